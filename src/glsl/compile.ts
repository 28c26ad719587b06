/** The steps from source text to a checked shader. */
import { checkShader } from "./check/shader.ts";
import type { CompiledShader } from "./compiled_shader.ts";
import { checkLimit, formatLog, Reporter } from "./diagnostics.ts";
import { Dialect } from "./dialect.ts";
import type { CompileOptions } from "./options.ts";
import { Cursor } from "./parse/cursor.ts";
import { parseShader } from "./parse/declarations.ts";
import { preprocess } from "./preprocess/preprocessor.ts";
import type { Stage } from "./tree.ts";

const DEFAULT_MAX_ERRORS = 20;

/** Compiles one shader from its source strings. Bad source gives a log, never an exception. */
export function compileShader(
  stage: Stage,
  source: string | readonly string[],
  options: CompileOptions = {},
): CompiledShader {
  const dialect = new Dialect(stage, options);
  const reporter = new Reporter(options.maxErrors ?? DEFAULT_MAX_ERRORS, stage);
  const unit = reporter.run(() => {
    const strings = typeof source === "string" ? [source] : source;
    const length = strings.reduce((sum, text) => sum + text.length, 0);
    checkLimit("sourceLength", length, { file: 0, line: 1, column: 1, offset: 0 });
    const cursor = new Cursor(preprocess(strings.join(""), dialect, reporter), dialect, reporter);
    return checkShader(parseShader(cursor), cursor);
  });
  const { diagnostics } = reporter;
  return {
    stage,
    ok: !!unit,
    diagnostics,
    log: formatLog(diagnostics),
    version: dialect.version,
    es: dialect.es,
    unit,
  };
}
