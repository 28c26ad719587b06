/** Checks a whole shader: its declarations in order, then the rules that need all of them. */
import { orderByCalls } from "../call_graph.ts";
import type { ShaderUnit } from "../compiled_shader.ts";
import { fail, type Position } from "../diagnostics.ts";
import { findOutputConflict } from "../output_conflicts.ts";
import type { Cursor } from "../parse/cursor.ts";
import type { DeclarationSyntax } from "../parse/syntax.ts";
import { locationCount } from "../types.ts";
import { Checker } from "./checker.ts";
import { checkDeclaration } from "./statements.ts";
import { predeclarePrecisions } from "./type_specifiers.ts";

/** Checks the declarations that `cursor` has read. */
export function checkShader(declarations: readonly DeclarationSyntax[], cursor: Cursor): ShaderUnit {
  const { dialect, reporter, token: end } = cursor;
  const checker = new Checker(dialect, reporter, cursor.skippedNames);
  predeclarePrecisions(checker);
  for (const syntax of declarations) {
    const statements = checker.recovering(() => checkDeclaration(checker, syntax)) ?? [];
    for (const statement of statements) if (statement.kind === "declare") checker.addGlobal(statement);
  }
  for (const [array, length] of checker.unsizedArrays) Object.assign(array, { length: length || 1, implicit: true });
  const position = checker.builtins.get("gl_Position");
  if (position && dialect.invariantAll) position.invariant = true;

  const functions = [...checker.functions.keys()];
  const conflict = findOutputConflict("compile", dialect, checker.written.keys(), checker.used);
  if (conflict) reporter.error(checker.written.get(conflict.variable) ?? end, conflict.message);
  if (!reporter.failed) {
    orderByCalls(functions, (caller) => checker.calls.get(caller) ?? [], (callee) => checker.functions.get(callee)!);
    if (dialect.es && dialect.stage === "fragment") checkOutputLocations(checker, end);
    if (dialect.webgl && !functions.some(({ name, body }) => name === "main" && body)) fail(end, "'main' is missing");
    if (dialect.es && !declarations.length) fail(end, "the shader is empty");
  }
  const { globals, used, fragCoordLayout, builtinBlock } = checker;
  return { dialect, globals, functions, used, written: new Set(checker.written.keys()), fragCoordLayout, builtinBlock };
}

/** In GLSL ES several outputs need a location each, and the compiler sees any overlap. */
function checkOutputLocations({ globals, dialect }: Checker, at: Position): void {
  const outputs = globals.map(({ variable }) => variable).filter(({ storage, builtin }) =>
    storage === "out" && !builtin
  );
  const taken = new Set<string>();
  for (const { name, type, location, index = 0 } of outputs) {
    if (location === undefined) {
      if (outputs.length === 1 || dialect.enabled.has("GL_EXT_blend_func_extended")) continue;
      fail(at, `output '${name}' needs a location, because there are several outputs`);
    }
    for (let slot = location; slot < location + locationCount(type); slot++) {
      if (taken.has(`${slot} ${index}`)) fail(at, `output '${name}' overlaps another at location ${slot}`);
      taken.add(`${slot} ${index}`);
    }
  }
}
