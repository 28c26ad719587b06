/** The geometry that `render` draws: one quad over the whole picture. */
import * as gl from "../../../mod.ts";
import { type Attribute, isBasic, type LinkedProgram, type Varying } from "../../glsl/mod.ts";

/** The four corners of a triangle strip, as `vec4`s. */
const CORNERS = {
  position: [-1, -1, 0, 1, 1, -1, 0, 1, -1, 1, 0, 1, 1, 1, 0, 1],
  uv: [0, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 1, 1, 0, 1],
  normal: [0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0],
  color: Array<number>(16).fill(1),
};

/** What a name such as `aTexCoord` or `v_color` asks for. */
function meaningOf(name: string): keyof typeof CORNERS | undefined {
  if (/colou?r/i.test(name)) return "color";
  if (/norm/i.test(name)) return "normal";
  if (/(?<!ver)tex|uv/i.test(name)) return "uv";
  return /pos|vert/i.test(name) ? "position" : undefined;
}

function writeVarying({ name, type, interpolation }: Varying, qualifier: string): [string, string] {
  if (name === "gl_Color") return ["", "gl_FrontColor = vec4(1.0);"];
  if (name === "gl_TexCoord") return ["", "gl_TexCoord[0] = quad_uv;"];
  if (!isBasic(type) || type.columns > 1 || /^gl_|\./.test(name)) return ["", ""];
  const values = { position: "quad_position", uv: "quad_uv", normal: "vec4(0.0, 0.0, 1.0, 0.0)", color: "vec4(1.0)" };
  return [
    `${interpolation === "smooth" ? "" : interpolation} ${qualifier} ${type.name} ${name};`,
    `${name} = ${type.name}(${values[meaningOf(name) ?? "uv"]});`,
  ];
}

/** The vertex shader of a lone fragment shader: it fills each input by its name, with 0 to 1 across by default. */
export function vertexShaderFor({ fragment, varyings }: LinkedProgram): string {
  const { version, es } = fragment!;
  const [input, output] = version >= 130 ? ["in", "out"] : ["attribute", "varying"];
  const lines = varyings.map((varying) => {
    const [declaration, assignment] = writeVarying(varying, output);
    const layout = declaration && varying.location !== undefined ? `layout(location = ${varying.location}) ` : "";
    return [layout + declaration, assignment];
  });
  const needsLocations = !es && version < 410 && varyings.some(({ location }) => location !== undefined);
  return `#version ${version}${es && version > 100 ? " es" : ""}
${needsLocations ? "#extension GL_ARB_separate_shader_objects : enable" : ""}
${input} vec4 quad_position;
${lines.map(([declaration]) => declaration).join("\n")}
void main() {
  vec4 quad_uv = vec4(quad_position.xy * 0.5 + 0.5, 0.0, 1.0);
  ${lines.map(([, assignment]) => assignment).join("\n  ")}
  gl_Position = quad_position;
}`;
}

function bindCorners(meaning: keyof typeof CORNERS): void {
  const [name, data] = [new Uint32Array(1), new Float32Array(CORNERS[meaning])];
  gl.glGenBuffers(1, name);
  gl.glBindBuffer(gl.GL_ARRAY_BUFFER, name[0]);
  gl.glBufferData(gl.GL_ARRAY_BUFFER, data.byteLength, data, gl.GL_STATIC_DRAW);
}

function feedBuiltin(name: string): void {
  if (name === "gl_Vertex") {
    gl.glVertexPointer(4, gl.GL_FLOAT, 0, 0);
    gl.glEnableClientState(gl.GL_VERTEX_ARRAY);
  } else if (name.startsWith("gl_MultiTexCoord")) {
    gl.glClientActiveTexture(gl.GL_TEXTURE0 + Number(name.at(-1)));
    gl.glTexCoordPointer(4, gl.GL_FLOAT, 0, 0);
    gl.glEnableClientState(gl.GL_TEXTURE_COORD_ARRAY);
  }
}

/** Fills each attribute by its name. Where none names a position, the first of no known meaning is it. */
export function feedAttributes(program: number, attributes: readonly Pick<Attribute, "name" | "type">[]): void {
  let needsPosition = attributes.every(({ name }) => meaningOf(name) !== "position");
  for (const { name, type } of attributes) {
    if (!isBasic(type) || type.scalar !== "float" || type.columns > 1) continue;
    const meaning = meaningOf(name) ?? (needsPosition ? "position" : "uv");
    needsPosition &&= meaning !== "position";
    bindCorners(meaning);
    if (name.startsWith("gl_")) {
      feedBuiltin(name);
      continue;
    }
    const location = gl.glGetAttribLocation(program, name);
    gl.glVertexAttribPointer(location, 4, gl.GL_FLOAT, false, 0, 0);
    gl.glEnableVertexAttribArray(location);
  }
}
