/**
 * The system's real OpenGL (Mesa, over EGL and FFI) behind the C face: the oracle for "what does GL do here?", and the
 * native peer in benchmarks. Needs Debian's libegl1, libgl1, libgl1-mesa-dri and khronos-api.
 */
// deno-lint-ignore-file no-explicit-any
import { encode } from "npm:fast-png@8.0.0";
import { type Command, readRegistry } from "../../scripts/registry.ts";
import type { GL, GLOptions } from "./c_face.ts";
import { createEglContext } from "./egl.ts";

const SCALARS: Record<string, Deno.NativeResultType> = {
  GLfloat: "f32",
  GLdouble: "f64",
  GLint: "i32",
  GLsizei: "i32",
  GLshort: "i16",
  GLbyte: "i8",
  GLushort: "u16",
  GLubyte: "u8",
  GLboolean: "u8",
  GLintptr: "isize",
  GLsizeiptr: "isize",
  GLint64: "i64",
  GLuint64: "u64",
  GLsync: "pointer",
  GLDEBUGPROC: "function",
  void: "void",
};
const ARRAYS: Record<string, any> = {
  GLfloat: Float32Array,
  GLdouble: Float64Array,
  GLint: Int32Array,
  GLsizei: Int32Array,
  GLshort: Int16Array,
  GLushort: Uint16Array,
  GLbyte: Int8Array,
  GLubyte: Uint8Array,
  GLboolean: Uint8Array,
};

const cString = (text: string | Uint8Array) =>
  typeof text === "string" ? new TextEncoder().encode(text + "\0") : new Uint8Array([...text, 0]);
const address = (value: any) =>
  ArrayBuffer.isView(value) ? Deno.UnsafePointer.value(Deno.UnsafePointer.of(value as any)) : BigInt(value ?? 0);

/** Turns one argument into what FFI takes. An array of pointers keeps its targets alive through `targets`. */
function marshal(value: any, type: string): unknown {
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "string") return cString(value);
  if (type === "GLsync") return value || null;
  if (!Array.isArray(value)) return value;
  if (!type.endsWith("const*")) return new (ARRAYS[type.split(" ")[1]] ?? Uint32Array)(value);
  const targets = type.includes("GLchar") ? value.map(cString) : value;
  return Object.assign(new BigUint64Array(targets.map(address)), { targets });
}

function bind({ name, result, parameters }: Command): (...args: any[]) => any {
  const native = (type: string) => type.includes("*") ? "buffer" : SCALARS[type] ?? "u32";
  const types = parameters.map((parameter) => parameter.type);
  const untyped = types.findIndex((type) => type.endsWith("void *"));
  const returns = result.includes("*") ? "pointer" : native(result);
  const { direct, offset } = Deno.dlopen("libGL.so.1", {
    direct: { name, parameters: types.map(native), result: returns },
    offset: { name, parameters: types.map((type, i) => i === untyped ? "usize" : native(type)), result: returns },
  } as any).symbols as any;
  if (!types.some((type) => type.includes("*") || type === "GLboolean" || type === "GLsync")) return direct;
  if (/^glUniform\dfv$/.test(name)) { // Hot in benchmarks: keep it free of the general marshalling.
    return (at, count, value) => direct(at, count, Array.isArray(value) ? new Float32Array(value) : value);
  }
  const call = (...args: any[]): any => {
    call.alive = args.map((value, i) => marshal(value, types[i])); // GL reads these after their names are gone.
    return (typeof args[untyped] === "number" ? offset : direct)(...call.alive);
  };
  call.alive = [] as unknown[];
  return call;
}

/** Gives results and callbacks the shapes that the C face gives them. */
function adapt(gl: any, command: Command): (...args: any[]) => unknown {
  const call = bind(command);
  if (command.result === "const GLubyte *") {
    return (...args) => {
      const text = call(...args);
      return text && Deno.UnsafePointerView.getCString(text);
    };
  }
  if (command.result === "void *") {
    return (target, ...args) => {
      const [start, length] = [call(target, ...args), new Int32Array(1)];
      if (start) gl.glGetBufferParameteriv(target, gl.GL_BUFFER_MAP_LENGTH, length);
      return start && new Uint8Array(Deno.UnsafePointerView.getArrayBuffer(start, length[0]));
    };
  }
  if (command.name !== "glDebugMessageCallback") return call;
  return (callback, userParam) => {
    const signature = { parameters: ["u32", "u32", "u32", "u32", "i32", "pointer"], result: "void" } as const;
    const forward = (...args: any[]) =>
      callback(...args.slice(0, 5), Deno.UnsafePointerView.getCString(args[5]), userParam);
    call(callback && new Deno.UnsafeCallback(signature, forward).pointer, null);
  };
}

function createContext(gl: GL, options: GLOptions) {
  const { width, height } = options;
  const context = createEglContext(options);
  gl.glClear(gl.GL_COLOR_BUFFER_BIT | gl.GL_DEPTH_BUFFER_BIT | gl.GL_STENCIL_BUFFER_BIT); // A new surface holds garbage.
  const toPNG = () => {
    const data = new Uint8Array(width * height * 4);
    for (let y = 0; y < height; y++) {
      gl.glReadPixels(0, height - 1 - y, width, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, data.subarray(y * width * 4));
    }
    return Promise.resolve(encode({ width, height, data }));
  };
  return Promise.resolve({ ...context, width, height, toPNG, [Symbol.dispose]: context.destroy });
}

/** Mesa, with `createContext`, `makeCurrent`, and every constant and function of the registry. */
export function loadMesa(): GL {
  Deno.env.set("MESA_SHADER_CACHE_DISABLE", "true"); // A cache hit skips the compile, and leaves a stale info log.
  const { constants, commands } = readRegistry();
  const gl: any = {
    createContext: (options: GLOptions) => createContext(gl, options),
    makeCurrent: (context: any) => context?.makeCurrent(),
  };
  for (const [name, value] of constants) gl[name] = Number.isSafeInteger(+value) ? +value : BigInt(value);
  for (const [name, command] of commands) {
    const get = () => Object.defineProperty(gl, name, { value: adapt(gl, command) })[name];
    Object.defineProperty(gl, name, { get, configurable: true });
  }
  return gl;
}
