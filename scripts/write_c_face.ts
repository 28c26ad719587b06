/** Writes the `gl*` functions, and the list of what they cover. */
import { mapParameter, mapResult } from "./c_mapping.ts";
import { findImplementations, implementationName } from "./find_implementations.ts";
import { type Command, commandVersions, type Registry } from "./registry.ts";

/** An entry point that the C face exports. */
export interface EntryPoint extends Command {
  /** The first desktop version that has it. */
  desktop?: number;
  /** The first ES version that has it. */
  es?: number;
  /** Where in src/gl it is implemented. */
  file?: string;
}

const inDesktop33 = ({ desktop = Infinity }: EntryPoint): boolean => desktop <= 3.3;
const inEs30 = ({ es = Infinity }: EntryPoint): boolean => es <= 3;

/** All of OpenGL 3.3 and ES 3.0, and whatever the state machine implements of later versions. */
export function listEntryPoints(registry: Registry, stateMachine: URL): EntryPoint[] {
  const desktop = commandVersions(registry, "gl");
  const es = commandVersions(registry, "gles2");
  const names = new Set([...desktop.keys(), ...es.keys()].sort());
  const files = findImplementations(stateMachine, names);
  return [...names]
    .map((name) => ({
      ...registry.commands.get(name)!,
      desktop: desktop.get(name),
      es: es.get(name),
      file: files.get(name),
    }))
    .filter((entry) => entry.file || inDesktop33(entry) || inEs30(entry));
}

function writeComment({ name, result, parameters, desktop, es, file }: EntryPoint): string {
  const declare = (type: string, name: string): string => type.endsWith("*") ? type + name : `${type} ${name}`;
  const prototype = `${declare(result, name)}(${parameters.map((p) => declare(p.type, p.name)).join(", ")})`;
  const versions = [desktop && `OpenGL ${desktop.toFixed(1)}`, es && `ES ${es.toFixed(1)}`].filter(Boolean).join(", ");
  return `/** \`${prototype}\`: ${versions}.${file ? "" : " Not supported: gives `GL_INVALID_OPERATION`."} */`;
}

function writeFunction(entry: EntryPoint): string {
  const implementation = implementationName(entry.name);
  const parameters = entry.parameters.map((parameter) => ({
    ...mapParameter(entry, parameter),
    // glBitmap's `bitmap` must not hide the function that it calls.
    name: parameter.name === implementation ? "data" : parameter.name,
  }));
  const values = parameters.map(({ name, convert }) => convert.replace("$", name));
  const call = `${entry.es ? "invoke" : "invokeDesktop"}(${[`"${entry.name}"`, implementation, ...values].join(", ")})`;
  const { type, failure } = mapResult(entry);
  let body = `return ${call} ?? ${failure};`;
  if (!entry.file) body = `unsupported("${entry.name}");${failure ? `\nreturn ${failure};` : ""}`;
  else if (!failure) body = `${call};`;
  else if (entry.result === "GLboolean") body = `return ${call} ? 1 : 0;`;
  const signature = parameters.map(({ name, type }) => `${name}: ${type}`).join(", ");
  return `${writeComment(entry)}\nexport function ${entry.name}(${signature}): ${type} {\n${body}\n}\n`;
}

/** The source of c_face.ts. */
export function writeCFace(entries: EntryPoint[]): string {
  const byFile = Map.groupBy(entries.filter((entry) => entry.file), (entry) => entry.file!);
  const imports = [...byFile.keys()].sort().map((file) =>
    `import { ${byFile.get(file)!.map((entry) => implementationName(entry.name)).join(", ")} } from "../${file}";`
  );
  return [
    "// deno-lint-ignore-file no-unused-vars",
    'import type { CArray, CBoolean, CDebugCallback, CPointer, CString, CWideInteger } from "../c_types.ts";',
    'import { toSafeInteger } from "../c_types.ts";',
    'import { invoke, invokeDesktop, unsupported } from "../dispatch.ts";',
    'import { GL_INVALID_INDEX, GL_WAIT_FAILED } from "./constants.ts";',
    ...imports,
    "",
    ...entries.map(writeFunction),
  ].join("\n");
}

/** The source of unsupported.json: what is exported and not implemented. The docs list the same names. */
export function writeUnsupportedList(entries: EntryPoint[]): string {
  return `${JSON.stringify(entries.filter((entry) => !entry.file).map((entry) => entry.name), null, 2)}\n`;
}
