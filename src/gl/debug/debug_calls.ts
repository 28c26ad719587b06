/**
 * The message and group calls of `KHR_debug`.
 * @module
 */
import {
  BadArgument,
  lengthWithNul,
  type NumberOutput,
  type Numbers,
  readText,
  requireArray,
  requireOptionalArray,
  type Text,
} from "../arguments.ts";
import type { CDebugCallback } from "../c_types.ts";
import { invalidOperation, invalidValue, Refusal, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { StateTable } from "../state_table.ts";
import { DEBUG_LIMITS } from "./debug_output.ts";

const USER_SOURCES = [GL.GL_DEBUG_SOURCE_THIRD_PARTY, GL.GL_DEBUG_SOURCE_APPLICATION];
const SOURCES = [
  ...USER_SOURCES,
  GL.GL_DEBUG_SOURCE_API,
  GL.GL_DEBUG_SOURCE_WINDOW_SYSTEM,
  GL.GL_DEBUG_SOURCE_SHADER_COMPILER,
  GL.GL_DEBUG_SOURCE_OTHER,
];
const TYPES = [
  GL.GL_DEBUG_TYPE_ERROR,
  GL.GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR,
  GL.GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR,
  GL.GL_DEBUG_TYPE_PORTABILITY,
  GL.GL_DEBUG_TYPE_PERFORMANCE,
  GL.GL_DEBUG_TYPE_OTHER,
  GL.GL_DEBUG_TYPE_MARKER,
  GL.GL_DEBUG_TYPE_PUSH_GROUP,
  GL.GL_DEBUG_TYPE_POP_GROUP,
];
const SEVERITIES = [
  GL.GL_DEBUG_SEVERITY_HIGH,
  GL.GL_DEBUG_SEVERITY_MEDIUM,
  GL.GL_DEBUG_SEVERITY_LOW,
  GL.GL_DEBUG_SEVERITY_NOTIFICATION,
];

function requireAmong(what: string, value: number, allowed: readonly number[]): void {
  if (!allowed.includes(value)) throw unknownEnum(`debug ${what}`, value);
}

function readMessage(name: string, text: Text, length: number): string {
  const message = readText(name, text, length);
  if (lengthWithNul(message) > DEBUG_LIMITS.messageLength) throw invalidValue("the message is too long");
  return message;
}

/** `glDebugMessageCallback`. */
export function debugMessageCallback(gl: GLState, callback: CDebugCallback | null, userParam: unknown): void {
  if (callback && typeof callback !== "function") throw new BadArgument(TypeError, "callback must be a function");
  gl.debug.callback = callback || null;
  gl.debug.userParam = userParam;
}

/** `glDebugMessageControl`. */
export function debugMessageControl(
  gl: GLState,
  source: number,
  type: number,
  severity: number,
  count: number,
  ids: Numbers | null,
  enabled: boolean,
): void {
  requireNonNegative("the count", count);
  requireAmong("source", source, [...SOURCES, GL.GL_DONT_CARE]);
  requireAmong("type", type, [...TYPES, GL.GL_DONT_CARE]);
  requireAmong("severity", severity, [...SEVERITIES, GL.GL_DONT_CARE]);
  if (count > 0 && (source === GL.GL_DONT_CARE || type === GL.GL_DONT_CARE || severity !== GL.GL_DONT_CARE)) {
    throw invalidOperation("ids need a source and a type, and no severity");
  }
  requireArray("ids", ids, count);
  if (count === 0) gl.debug.addRule({ source, type, severity, id: undefined, enabled });
  for (let i = 0; i < count; i++) gl.debug.addRule({ source, type, severity, id: ids![i], enabled });
}

/** `glDebugMessageInsert`. */
export function debugMessageInsert(
  gl: GLState,
  source: number,
  type: number,
  id: number,
  severity: number,
  length: number,
  buf: Text,
): void {
  requireAmong("source", source, USER_SOURCES);
  requireAmong("type", type, TYPES);
  requireAmong("severity", severity, SEVERITIES);
  gl.debug.emit({ source, type, id, severity, text: readMessage("buf", buf, length) });
}

/** `glGetDebugMessageLog`. */
export function getDebugMessageLog(
  gl: GLState,
  count: number,
  bufSize: number,
  sources: NumberOutput | null,
  types: NumberOutput | null,
  ids: NumberOutput | null,
  severities: NumberOutput | null,
  lengths: NumberOutput | null,
  messageLog: NumberOutput | null,
): number {
  if (messageLog) requireNonNegative("the buffer size", bufSize);
  let bytes = 0;
  const messages = gl.debug.log.slice(0, count).map((m) => ({ ...m, encoded: new TextEncoder().encode(`${m.text}\0`) }))
    .filter(({ encoded }) => (bytes += encoded.length) <= bufSize || !messageLog);
  const text = messages.flatMap(({ encoded }) => [...encoded]);
  const outputs: [string, NumberOutput | null, number[]][] = [
    ["sources", sources, messages.map(({ source }) => source)],
    ["types", types, messages.map(({ type }) => type)],
    ["ids", ids, messages.map(({ id }) => id)],
    ["severities", severities, messages.map(({ severity }) => severity)],
    ["lengths", lengths, messages.map(({ encoded }) => encoded.length)],
    ["messageLog", messageLog, text],
  ];
  for (const [name, output, values] of outputs) requireOptionalArray(name, output, values.length);
  for (const [, output, values] of outputs) if (output) values.forEach((value, i) => output[i] = value);
  return gl.debug.log.splice(0, messages.length).length;
}

/** `glPushDebugGroup`. */
export function pushDebugGroup(gl: GLState, source: number, id: number, length: number, message: Text): void {
  const { debug } = gl;
  requireAmong("source", source, USER_SOURCES);
  const text = readMessage("message", message, length);
  if (debug.groups.length >= DEBUG_LIMITS.groupDepth) {
    throw new Refusal(GL.GL_STACK_OVERFLOW, "too many groups are open");
  }
  const opening = { source, type: GL.GL_DEBUG_TYPE_PUSH_GROUP, id, severity: GL.GL_DEBUG_SEVERITY_NOTIFICATION, text };
  debug.groups.push({ opening, rules: new Map(debug.groups.at(-1)!.rules) });
  debug.emit(opening);
}

/** `glPopDebugGroup`. */
export function popDebugGroup(gl: GLState): void {
  const { debug } = gl;
  if (debug.groups.length === 1) throw new Refusal(GL.GL_STACK_UNDERFLOW, "no group is open");
  debug.emit({ ...debug.groups.pop()!.opening!, type: GL.GL_DEBUG_TYPE_POP_GROUP });
}

/** By `pname`. */
export const DEBUG_VARIABLES: StateTable = {
  [GL.GL_DEBUG_LOGGED_MESSAGES]: { read: ({ debug }) => debug.log.length },
  [GL.GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH]: { read: ({ debug }) => lengthWithNul(debug.log[0]?.text ?? "") },
  [GL.GL_DEBUG_GROUP_STACK_DEPTH]: { read: ({ debug }) => debug.groups.length },
};
