/** The fixed-function vertex stage, as GLSL that reads GL's state through the built-in uniforms. */
import { GL_EYE_LINEAR, GL_NORMAL_MAP, GL_OBJECT_LINEAR, GL_SPHERE_MAP } from "../../generated/constants.ts";
import { LINE_STIPPLE_UNIFORM } from "../builtin_values.ts";
import { type LightingKey, lightingSource } from "./lighting_source.ts";

/** A texture coordinate set that the fragment stage reads. */
export interface TexCoordKey {
  readonly set: number;
  /** The generation mode of s, t, r and q; 0 where the vertex gives the coordinate. */
  readonly generation: readonly number[];
}

/** All the state that changes the text of the vertex stage. */
export interface VertexKey {
  readonly lighting: LightingKey | null;
  readonly normals: "as-is" | "normalize" | "rescale";
  readonly secondaryColor: boolean;
  readonly texCoords: readonly TexCoordKey[];
  readonly fog: "depth" | "coordinate" | null;
  readonly clipPlanes: boolean;
  readonly pointAttenuation: boolean;
  readonly lineStipple: boolean;
  /** Declarations of the outputs that a program's own fragment shader reads. Their values are undefined. */
  readonly unwrittenOutputs: readonly string[];
}

const EYE_NORMAL = {
  "as-is": "gl_NormalMatrix * gl_Normal",
  "normalize": "unit(gl_NormalMatrix * gl_Normal)",
  "rescale": "gl_NormalMatrix * gl_Normal * gl_NormalScale",
};

const UNIT = "vec3 unit(vec3 v) { return v * inversesqrt(max(dot(v, v), 1e-37)); }";

/** Declares the values that several parts share, where one of them is needed. */
function sharedValues(key: VertexKey): string[] {
  const modes = new Set(key.texCoords.flatMap((coordinates) => coordinates.generation));
  modes.delete(0);
  modes.delete(GL_OBJECT_LINEAR);
  const eyeLinear = modes.delete(GL_EYE_LINEAR);
  const normal = key.lighting !== null || modes.size > 0;
  modes.delete(GL_NORMAL_MAP);
  const lines = [];
  if (normal || eyeLinear || key.fog === "depth" || key.clipPlanes || key.pointAttenuation) {
    lines.push("vec4 eye = gl_ModelViewMatrix * gl_Vertex;");
  }
  if (normal) lines.push(`vec3 normal = ${EYE_NORMAL[key.normals]};`);
  if (modes.size > 0) lines.push("vec3 reflection = reflect(unit(eye.xyz), normal);");
  if (modes.has(GL_SPHERE_MAP)) lines.push("vec2 sphere = unit(reflection + vec3(0.0, 0.0, 1.0)).xy * 0.5 + 0.5;");
  return lines;
}

function texCoordSource({ set, generation }: TexCoordKey): string {
  const given = `gl_MultiTexCoord${set}`;
  const components = generation.map((mode, axis) => {
    if (mode === 0) return `${given}.${"xyzw"[axis]}`;
    if (mode === GL_OBJECT_LINEAR) return `dot(gl_Vertex, gl_ObjectPlane${"STRQ"[axis]}[${set}])`;
    if (mode === GL_EYE_LINEAR) return `dot(eye, gl_EyePlane${"STRQ"[axis]}[${set}])`;
    return `${mode === GL_SPHERE_MAP ? "sphere" : mode === GL_NORMAL_MAP ? "normal" : "reflection"}.${"xyz"[axis]}`;
  });
  const coordinates = generation.some((mode) => mode !== 0) ? `vec4(${components.join(", ")})` : given;
  return `gl_TexCoord[${set}] = gl_TextureMatrix[${set}] * ${coordinates};`;
}

const POINT_SIZE = [
  "float range = length(eye.xyz);",
  "float falloff = gl_Point.distanceConstantAttenuation +",
  "  range * (gl_Point.distanceLinearAttenuation + range * gl_Point.distanceQuadraticAttenuation);",
  "gl_PointSize = clamp(gl_Point.size * inversesqrt(falloff), gl_Point.sizeMin, gl_Point.sizeMax);",
];

/** What the two stages share to stipple a line: a point of it and its end, in pixels. */
export function lineStippleDeclarations(direction: "in" | "out"): string[] {
  return [
    `uniform vec4 ${LINE_STIPPLE_UNIFORM};`,
    `noperspective ${direction} vec2 linePoint;`,
    `flat ${direction} vec2 lineEnd;`,
  ];
}

/** The attribute that gives a corner of a pixel rectangle its place in the image. */
export const IMAGE_POSITION_LOCATION = 1;

/** The vertex shader of bitmaps and pixel rectangles, whose attributes have been through fixed function already. */
export function rasterVertexSource(texCoordSets: readonly number[]): string {
  return `#version 440 compatibility
layout(location = ${IMAGE_POSITION_LOCATION}) in vec2 corner;
out vec2 imagePosition;
void main() {
  gl_Position = gl_Vertex;
  imagePosition = corner;
  gl_FrontColor = gl_Color;
  gl_FrontSecondaryColor = gl_SecondaryColor;
  gl_FogFragCoord = gl_FogCoord;
${texCoordSets.map((set) => `  gl_TexCoord[${set}] = gl_MultiTexCoord${set};\n`).join("")}}
`;
}

/** Writes the vertex shader for this state. */
export function vertexSource(key: VertexKey): string {
  const lighting = key.lighting && lightingSource(key.lighting, key.secondaryColor);
  const body = ["gl_Position = ftransform();", ...sharedValues(key)];
  if (lighting) body.push(...lighting.body);
  else body.push("gl_FrontColor = gl_Color;");
  if (!lighting && key.secondaryColor) body.push("gl_FrontSecondaryColor = gl_SecondaryColor;");
  body.push(...key.texCoords.map(texCoordSource));
  if (key.fog) body.push(`gl_FogFragCoord = abs(${key.fog === "depth" ? "eye.z" : "gl_FogCoord"});`);
  if (key.clipPlanes) body.push("gl_ClipVertex = eye;");
  if (key.pointAttenuation) body.push(...POINT_SIZE);
  if (key.lineStipple) body.push(`linePoint = lineEnd = gl_Position.xy / gl_Position.w * ${LINE_STIPPLE_UNIFORM}.zw;`);
  return [
    "#version 440 compatibility",
    ...key.unwrittenOutputs,
    ...lighting?.declarations ?? [],
    ...key.lineStipple ? lineStippleDeclarations("out") : [],
    UNIT,
    "void main() {",
    ...body.map((line) => `  ${line}`),
    "}\n",
  ].join("\n");
}
