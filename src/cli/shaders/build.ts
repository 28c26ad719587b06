/** Compiles and links the user's files, without a GPU. */
import { compileShader, type LinkedProgram, linkProgram } from "../../glsl/mod.ts";
import { Failure } from "../command.ts";
import { type CompleteSource, completeSource, lacksVersion } from "./complete_source.ts";
import { formatMessage, locate, type Message } from "./messages.ts";
import type { ShaderFile } from "./shader_file.ts";

/** One program's files, and what the compiler made of them. */
export interface Build {
  readonly sources: readonly CompleteSource[];
  readonly messages: readonly Message[];
  /** Absent where a message is an error. */
  readonly program?: LinkedProgram;
}

const MOST_ERRORS = 1000;

function buildAs(files: readonly ShaderFile[], defaultVersion: number): Build {
  const sources = files.map((file) => completeSource(file, defaultVersion));
  const shaders = sources.map(({ file, source }) => compileShader(file.stage, source, { maxErrors: MOST_ERRORS }));
  const messages = shaders.flatMap(({ diagnostics }, index) => diagnostics.map((each) => locate(each, sources[index])));
  if (!shaders.every((shader) => shader.ok)) return { sources, messages };
  const { program, diagnostics } = linkProgram(shaders, { allowLoneStage: true });
  for (const diagnostic of diagnostics) {
    const source = sources.findLast(({ file }) => file.stage === (diagnostic.stage ?? "fragment")) ?? sources[0];
    messages.push(locate(diagnostic, source));
  }
  return { sources, messages, program };
}

/** A shader without `#version` is ES 1.00 to WebGL and 1.10 to desktop GL, so both are tried, the likelier first. */
export function build(files: readonly ShaderFile[]): Build {
  const looksLikeEs = files.some(({ code }) => /\b(precision|highp|mediump|lowp)\b|#\s*version\s+100/.test(code));
  const likelier = buildAs(files, looksLikeEs ? 100 : 110);
  if (likelier.program || !files.some(lacksVersion)) return likelier;
  const other = buildAs(files, looksLikeEs ? 110 : 100);
  return other.program ? other : likelier;
}

/** Builds a program that must be valid: prints its warnings, and fails with its errors. */
export function buildOrFail(files: readonly ShaderFile[]): Required<Build> {
  const { sources, messages, program } = build(files);
  const text = messages.map(formatMessage).join("\n");
  if (!program) throw new Failure(text);
  if (text) console.error(text);
  return { sources, messages, program };
}
