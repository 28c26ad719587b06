/**
 * Debug output: where the words for each error go.
 * @module
 */
import type { CDebugCallback } from "../c_types.ts";
import { errorName, type Refusal } from "../errors.ts";
import * as GL from "../generated/constants.ts";

/** What `glGet*` reports of debug output. */
export const DEBUG_LIMITS = { messageLength: 4096, loggedMessages: 64, groupDepth: 64, labelLength: 256 } as const;

/** One message. */
export interface DebugMessage {
  readonly source: number;
  readonly type: number;
  readonly id: number;
  readonly severity: number;
  readonly text: string;
}

/** One call of `glDebugMessageControl`. A field that is `GL_DONT_CARE`, or undefined, matches all. */
export interface DebugRule extends Omit<DebugMessage, "id" | "text"> {
  readonly id: number | undefined;
  readonly enabled: boolean;
}

/** A level of the group stack. Its rules are keyed by what they match, the latest last. */
export interface DebugGroup {
  readonly opening: DebugMessage | null;
  readonly rules: Map<string, DebugRule>;
}

const encoder = new TextEncoder();

/** One for each context. */
export class DebugOutput {
  /** On from the start, as in a debug context, so that setting a callback is enough. */
  enabled = true;
  /** Messages always come during the call that causes them. */
  synchronous = false;
  callback: CDebugCallback | null = null;
  userParam: unknown = null;
  readonly log: DebugMessage[] = [];
  readonly groups: DebugGroup[] = [{ opening: null, rules: new Map() }];
  readonly labels: WeakMap<object, string> = new WeakMap();
  /** Hears of each refusal, whatever GL's own debug state is. */
  listener: ((call: string, refusal: Refusal) => void) | null = null;

  reportRefusal(call: string, refusal: Refusal): void {
    this.listener?.(call, refusal);
    const text = `GL_${errorName(refusal.code)} in ${call}: ${refusal.reason}`;
    this.#fromApi(GL.GL_DEBUG_TYPE_ERROR, refusal.code, GL.GL_DEBUG_SEVERITY_HIGH, text);
  }

  /** Says what happened where GL has no error and no defined result. */
  reportUndefined(text: string): void {
    this.#fromApi(GL.GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR, 0, GL.GL_DEBUG_SEVERITY_MEDIUM, text);
  }

  /** Passes a message to the callback, or without one to the log. */
  emit(message: DebugMessage): void {
    if (!this.enabled || (!this.callback && this.log.length >= DEBUG_LIMITS.loggedMessages)) return;
    if (!this.#passes(message)) return;
    const { source, type, id, severity, text } = message;
    if (this.callback) this.callback(source, type, id, severity, encoder.encode(text).length, text, this.userParam);
    else this.log.push(message);
  }

  addRule(rule: DebugRule): void {
    const { rules } = this.groups.at(-1)!;
    const key = `${rule.source} ${rule.type} ${rule.severity} ${rule.id}`;
    rules.delete(key);
    rules.set(key, rule);
  }

  #fromApi(type: number, id: number, severity: number, text: string): void {
    this.emit({ source: GL.GL_DEBUG_SOURCE_API, type, id, severity, text });
  }

  #passes(message: DebugMessage): boolean {
    const matches = (rule: DebugRule) =>
      (rule.id ?? message.id) === message.id &&
      (["source", "type", "severity"] as const).every((f) => rule[f] === GL.GL_DONT_CARE || rule[f] === message[f]);
    const rule = [...this.groups.at(-1)!.rules.values()].findLast(matches);
    return rule?.enabled ?? message.severity !== GL.GL_DEBUG_SEVERITY_LOW;
  }
}
