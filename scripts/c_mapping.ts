/** The one rule that maps C's types to TypeScript, and the coercion that C's calling convention would do. */
import type { Command, Parameter } from "./registry.ts";

/** A TypeScript type, and an expression in which `$` stands for the value to convert. */
export interface Mapping {
  type: string;
  convert: string;
}

const number = (convert: string): Mapping => ({ type: "number", convert });
const unchanged = (type: string): Mapping => ({ type, convert: "$" });

const PARAMETERS: Record<string, Mapping> = {
  "GLenum": number("$ >>> 0"),
  "GLbitfield": number("$ >>> 0"),
  "GLuint": number("$ >>> 0"),
  "GLint": number("$ | 0"),
  "GLsizei": number("$ | 0"),
  "GLshort": number("$ << 16 >> 16"),
  "GLushort": number("$ & 0xFFFF"),
  "GLbyte": number("$ << 24 >> 24"),
  "GLubyte": number("$ & 0xFF"),
  "GLfloat": number("+$"),
  "GLdouble": number("+$"),
  "GLboolean": { type: "CBoolean", convert: "!!$" },
  "GLintptr": { type: "CWideInteger", convert: "toSafeInteger($)" },
  "GLsizeiptr": { type: "CWideInteger", convert: "toSafeInteger($)" },
  "GLuint64": { type: "CWideInteger", convert: "Number($)" },
  "GLsync": { type: "number | null", convert: "($ ?? 0) >>> 0" },
  "GLDEBUGPROC": unchanged("CDebugCallback | null"),
  "const GLchar *": unchanged("CString"),
  "const GLchar *const*": unchanged("readonly CString[]"),
  "const void *": unchanged("CPointer"),
  "const void *const*": unchanged("ArrayLike<CPointer>"),
  "void *": unchanged("CPointer"),
  "void **": unchanged("CPointer[]"),
  "GLboolean *": unchanged("Uint8Array"),
  "GLchar *": unchanged("Uint8Array | Int8Array"),
  "GLubyte *": unchanged("Uint8Array"),
  "GLushort *": unchanged("Uint16Array"),
  "GLint *": unchanged("Int32Array"),
  "GLsizei *": unchanged("Int32Array"),
  "GLuint *": unchanged("Uint32Array"),
  "GLenum *": unchanged("Uint32Array"),
  "GLfloat *": unchanged("Float32Array"),
  "GLdouble *": unchanged("Float64Array"),
  "GLint64 *": unchanged("BigInt64Array"),
  "GLuint64 *": unchanged("BigUint64Array | BigInt64Array"),
};

/** The pointers that may be NULL, as `entryPoint.parameter`. gl.xml does not record this; the specification does. */
const NULLABLE =
  /\.(length|label|infoLog)$|^glGetAttachedShaders\.count|^glGetShaderSource\.|^glGetActive\w+\.(size|type|name|uniform\w*Name)$|^glGetTransformFeedbackVarying\.|^glGetDebugMessageLog\.|^glDebugMessageControl\./;

/** Maps one parameter of an entry point. */
export function mapParameter(command: Command, { name, type }: Parameter): Mapping {
  if (name === "userParam") return unchanged("unknown");
  const mapping = PARAMETERS[type] ?? (/^const GL\w+ \*$/.test(type) ? unchanged("CArray") : undefined);
  if (!mapping) throw new Error(`Cannot map ${command.name}: no rule for the C type ${type}`);
  const nullable = type.endsWith("*") && NULLABLE.test(`${command.name}.${name}`);
  return nullable ? { ...mapping, type: `${mapping.type} | null` } : mapping;
}

/** A returned value's type, and what a refused call returns. */
export interface Result {
  type: string;
  failure?: string;
}

const RESULTS: Record<string, Result> = {
  "void": { type: "void" },
  "GLboolean": { type: "number", failure: "0" },
  "GLenum": { type: "number", failure: "0" },
  "GLuint": { type: "number", failure: "0" },
  "GLsync": { type: "number", failure: "0" },
  "GLint": { type: "number", failure: "-1" },
  "const GLubyte *": { type: "string | null", failure: "null" },
  "void *": { type: "Uint8Array | null", failure: "null" },
};

const SPECIAL_FAILURES: Record<string, string> = {
  glClientWaitSync: "GL_WAIT_FAILED",
  glGetProgramResourceIndex: "GL_INVALID_INDEX",
  glGetUniformBlockIndex: "GL_INVALID_INDEX",
  glRenderMode: "0",
};

/** Maps what an entry point returns. */
export function mapResult({ name, result }: Command): Result {
  return name in SPECIAL_FAILURES ? { type: "number", failure: SPECIAL_FAILURES[name] } : RESULTS[result];
}
