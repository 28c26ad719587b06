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

/**
 * Entry points that run for each draw or vertex. They call the state machine themselves, because V8 does not inline
 * through `invoke`'s rest arguments, and so would allocate a box for each float.
 */
const HOT = new RegExp(
  "^gl(Uniform(\\d|Matrix\\dfv)|Draw(Arrays|Elements)|Bind(Buffer|Texture|Sampler|VertexArray)|VertexAttrib(\\df$|Pointer)|" +
    "(UseProgram|BufferSubData|Enable|Disable|ActiveTexture|(Vertex|Color|Normal|TexCoord)\\df)$)",
);

function writeBody(entry: EntryPoint, values: string[]): string {
  const { name, es, file, result } = entry;
  const { failure } = mapResult(entry);
  if (!file) return `unsupported("${name}");${failure ? `\nreturn ${failure};` : ""}`;
  const implementation = implementationName(name);
  const call = `${es ? "invoke" : "invokeDesktop"}(${[`"${name}"`, implementation, ...values].join(", ")})`;
  if (failure) return result === "GLboolean" ? `return ${call} ? 1 : 0;` : `return ${call} ?? ${failure};`;
  if (!HOT.test(name)) return `${call};`;
  return `const gl = directState(${es ? "" : "true"});
    if (gl === null) return void ${call};
    try { ${implementation}(${
    ["gl", ...values].join(", ")
  }); } catch (thrown) { reportThrown(gl, "${name}", thrown); }`;
}

function writeFunction(entry: EntryPoint): string {
  const parameters = entry.parameters.map((parameter) => ({
    ...mapParameter(entry, parameter),
    // glBitmap's `bitmap` must not hide the function that it calls.
    name: parameter.name === implementationName(entry.name) ? "data" : parameter.name,
  }));
  const body = writeBody(entry, parameters.map(({ name, convert }) => convert.replace("$", name)));
  const signature = parameters.map(({ name, type }) => `${name}: ${type}`).join(", ");
  return `${writeComment(entry)}\nexport function ${entry.name}(${signature}): ${
    mapResult(entry).type
  } {\n${body}\n}\n`;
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
    'import { directState, invoke, invokeDesktop, reportThrown, unsupported } from "../dispatch.ts";',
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
