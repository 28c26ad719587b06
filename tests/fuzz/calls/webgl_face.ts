/** The WebGL face, for the call fuzzer. Its signatures are C's, less the lengths and the outputs. */
// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import { createCanvas, createContext } from "../../../mod.ts";
import type { Parameter } from "../../../scripts/registry.ts";
import * as constants from "../../../src/gl/generated/constants.ts";
import { testDevice } from "../../support/device.ts";
import { type Arguments, registry } from "./arguments.ts";
import { type Face, type Session, SHADERS, vertexData } from "./face.ts";

type Kind = "webgl" | "webgl2";

const WEBGL1_SHADERS = {
  vertex: SHADERS.vertex.replace("#version 300 es", "").replace("in vec4", "attribute vec4").replace(
    "out ",
    "varying ",
  ),
  fragment: `precision highp float;
    uniform vec4 tint;
    uniform sampler2D image;
    varying vec4 shade;
    void main() { gl_FragColor = vec4(0, 1, 0, 1) + shade + tint + texture2D(image, shade.xy); }`,
};

/** From a method's name to the entry point whose parameters are most like its own. */
const RENAMES: [RegExp, string][] = [
  [/(ANGLE|EXT|OES|WEBGL)$/, ""],
  [/^getTranslatedShaderSource$/, "isShader"],
  [/^getParameter$/, "getIntegerv"],
  [/^getIndexedParameter$/, "getIntegeri_v"],
  [/^get(Shader|Program|Sync|ActiveUniformBlock|Internalformat)Parameter$/, "get$1iv"],
  [/^getQueryParameter$/, "getQueryObjectiv"],
  [/^(get(\w+Parameter|Uniform|VertexAttrib|Query|QueryObject|ActiveUniforms))$/, "$1iv"],
  [/^getVertexAttribOffset$/, "getVertexAttribPointerv"],
  [/^delete(Buffer|Texture|\w+buffer|Sampler|VertexArray|TransformFeedback|Query)$/, "is$1"],
];

/** Each list of WEBGL_multi_draw is followed by an offset into it. */
function multiDrawParameters(method: string): Parameter[] {
  const list = [{ name: "", type: "const GLint *" }, { name: "level", type: "GLint" }];
  return [
    { name: "mode", type: "GLenum", group: "PrimitiveType" },
    ...list,
    ...method.includes("Elements") ? [{ name: "type", type: "GLenum", group: "DrawElementsType" }] : [],
    ...list,
    ...method.includes("Instanced") ? list : [],
    { name: "drawcount", type: "GLsizei" },
  ];
}

function parametersOf(method: string, length: number): Parameter[] {
  if (method.startsWith("multiDraw")) return multiDrawParameters(method);
  const name = RENAMES.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), method);
  const inC = registry().commands.get(`gl${name[0].toUpperCase()}${name.slice(1)}`)?.parameters ?? [];
  const takesArray = inC.some(({ type }) => type.includes("*")) && !/^draw.*Elements/.test(name);
  const parameters = inC.filter(({ name, type }) =>
    !(takesArray && /^(n|count|bufSize|length|imageSize|num[A-Z]\w+|uniformCount|maxCount)$/.test(name)) &&
    !(name === "size" && /^(get)?buffer(Sub)?Data$/i.test(method)) &&
    (!type.includes("*") || /const|void \*$/.test(type))
  );
  while (parameters.length < length) parameters.push({ name: "", type: "GLint" });
  return parameters;
}

function argumentMaker(values: Arguments, method: string, parameter: Parameter): () => string {
  const { random } = values;
  const kind = parameter.name === "location" ? "uniformlocation" : parameter.objectClass?.replace(" ", "");
  return () => {
    if (kind) return random.chance(0.1) ? "null" : `objects.${kind}?.[${random.int(0, 3)}] ?? null`;
    if (parameter.name === "pixels" && random.chance(0.1)) return random.pick(["new ImageData(4, 4)", "gl.canvas"]);
    return values.value(method, parameter);
  };
}

function createObjects(gl: any, kind: Kind, keep: <T>(object: T) => T): void {
  const shaders = kind === "webgl" ? WEBGL1_SHADERS : SHADERS;
  const program = keep(gl.createProgram());
  for (const [type, source] of [[gl.VERTEX_SHADER, shaders.vertex], [gl.FRAGMENT_SHADER, shaders.fragment]]) {
    const shader = keep(gl.createShader(type));
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.bindAttribLocation(program, 0, "position");
  gl.transformFeedbackVaryings?.(program, ["shade"], gl.INTERLEAVED_ATTRIBS);
  gl.linkProgram(program);
  gl.useProgram(program);
  for (const name of ["tint", "transform", "image", "weights"]) keep(gl.getUniformLocation(program, name));
  const fill = (target: number, data: ArrayBufferView) => {
    const buffer = keep(gl.createBuffer());
    gl.bindBuffer(target, buffer);
    gl.bufferData(target, data, gl.STATIC_DRAW);
    return buffer;
  };
  fill(gl.ARRAY_BUFFER, vertexData());
  fill(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array(256).map((_, i) => i % 4));
  for (const target of kind === "webgl2" ? [gl.UNIFORM_BUFFER, gl.TRANSFORM_FEEDBACK_BUFFER] : []) {
    gl.bindBufferBase(target, 0, fill(target, new Float32Array(1024)));
  }
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);
  for (const target of [gl.TEXTURE_2D, gl.TEXTURE_CUBE_MAP, gl.TEXTURE_3D, gl.TEXTURE_2D_ARRAY]) {
    if (target) gl.bindTexture(target, keep(gl.createTexture()));
  }
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 8, 8, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  gl.generateMipmap(gl.TEXTURE_2D);
  const renderbuffer = keep(gl.createRenderbuffer());
  gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
  gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA4, 8, 8);
  gl.bindFramebuffer(gl.FRAMEBUFFER, keep(gl.createFramebuffer()));
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, renderbuffer);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  for (const name of ["Sampler", "Query", "VertexArray", "TransformFeedback"]) keep(gl[`create${name}`]?.());
  keep(gl.fenceSync?.(gl.SYNC_GPU_COMMANDS_COMPLETE, 0));
}

async function open(kind: Kind): Promise<Session & { targets: Record<string, any> }> {
  using probe = await createContext({ width: 1, height: 1, device: await testDevice() });
  const canvas = await createCanvas(8, 8, { device: probe.device });
  const gl: any = canvas.getContext(kind, { stencil: true });
  const extensions = Object.fromEntries(
    gl.getSupportedExtensions().map((name: string) => [name, gl.getExtension(name)]),
  );
  const objects: Record<string, unknown[]> = {};
  const keep = <T>(object: T): T => {
    const objectClass = /^WebGL(\w+?)(Object|ObjectOES|EXT)?$/.exec(object?.constructor.name ?? "")?.[1];
    if (objectClass) (objects[objectClass.toLowerCase()] ??= []).push(object);
    return object;
  };
  createObjects(gl, kind, keep);
  gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  const pixel = new Uint8Array(4);
  gl.readPixels(1, 1, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  assertEquals([...pixel], [0, 255, 0, 255]);
  let calls = 0;
  return {
    device: probe.device,
    targets: { gl, ...Object.fromEntries(Object.entries(extensions).map(([name, each]) => [`ext.${name}`, each])) },
    run(line) {
      // Any earlier, a loss would turn most of the round into nothing.
      if (++calls < 400 && line.includes(".loseContext(")) return false;
      const call = new Function("gl", "ext", "objects", "C", `return ${line.replace(/\bGL_/g, "C.GL_")}`);
      keep(call(gl, extensions, objects, constants));
      return gl.getError() === gl.NO_ERROR;
    },
    finish: () => gl.finish(),
    [Symbol.dispose]: () => canvas.destroy(),
  };
}

function* methodsOf(target: object): Generator<[string, number]> {
  for (let level = target; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (typeof value === "function" && name !== "constructor") yield [name, value.length];
    }
  }
}

/** Every method of the context and of its extensions. */
export async function webGLFace(kind: Kind, values: Arguments): Promise<Face> {
  using sample = await open(kind);
  const calls = new Map<string, (() => string)[]>();
  for (const [owner, target] of Object.entries(sample.targets)) {
    for (const [method, length] of methodsOf(target)) {
      calls.set(`${owner}.${method}`, parametersOf(method, length).map((each) => argumentMaker(values, method, each)));
    }
  }
  return {
    calls,
    draws: ["gl.drawArrays", "gl.drawElements", "gl.clear", "gl.readPixels"],
    open: () => open(kind),
    // Web IDL throws TypeError, but never in the words of the JavaScript engine.
    isDocumented: (error) =>
      error instanceof TypeError && !/Cannot (read|set|destructure)|is not (a function|iterable)/.test(error.message),
  };
}
