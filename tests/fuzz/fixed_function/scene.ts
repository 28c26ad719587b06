/** Random scenes of fixed-function state and primitives, as lists of calls. */
import type { GL } from "../../support/gl.ts";
import type { Random } from "../../support/random.ts";

/** An entry point's name without `gl`, and its arguments. A string stands for the constant of that name. */
export type Call = [name: string, ...args: unknown[]];

/** The width and height of a scene. */
export const SIZE = 32;

export function play(gl: GL, calls: readonly Call[]): void {
  const face = gl as unknown as Record<string, (...args: unknown[]) => void>;
  for (const [name, ...args] of calls) {
    face[`gl${name}`](...args.map((value) => typeof value === "string" ? face[`GL_${value}`] : value));
  }
}

const SWITCHES = "LIGHTING LIGHTING LIGHT0 LIGHT0 LIGHT1 LIGHT2 COLOR_MATERIAL NORMALIZE ALPHA_TEST BLEND " +
  "CLIP_PLANE0 CLIP_PLANE3 CULL_FACE TEXTURE_2D TEXTURE_2D TEXTURE_GEN_S TEXTURE_GEN_T";
const FORMATS = "ALPHA LUMINANCE LUMINANCE_ALPHA INTENSITY RGB RGBA";
const COMBINE = "REPLACE MODULATE ADD ADD_SIGNED INTERPOLATE SUBTRACT";
const MATERIALS = "EMISSION AMBIENT DIFFUSE SPECULAR AMBIENT_AND_DIFFUSE";
const FACES = "FRONT BACK FRONT_AND_BACK";

export function randomScene(random: Random): Call[] {
  const one = (words: string) => random.pick(words.split(" "));
  const between = (low: number, high: number) => Math.round((low + random.float() * (high - low)) * 64) / 64;
  const several = (length: number, low = -1, high = 1) => Array.from({ length }, () => between(low, high));
  const color = () => several(4, 0.05, 1);
  const light = () => one("LIGHT0 LIGHT1 LIGHT2");
  const environment = (pname: string, value: string | number): Call => ["TexEnvi", "TEXTURE_ENV", pname, value];
  const matrix = (
    mode: string,
    ...calls: Call[]
  ): Call[] => [["MatrixMode", mode], ...calls, ["MatrixMode", "MODELVIEW"]];

  // Mesa departs from the specification in two places, which are avoided: it does not clamp a colour sum before fog,
  // and it miscomputes a colour material for the back alone.
  const foggy = random.chance(0.5);
  const changes: (() => Call[])[] = [
    ...Array(8).fill(() => [[random.chance(0.85) ? "Enable" : "Disable", one(SWITCHES)]]),
    () => [["Enable", foggy ? "FOG" : "COLOR_SUM"]],
    () => [["Rotatef", between(-40, 40), ...several(2), 1]],
    () => [["Scalef", ...several(3, 0.7, 1.3)], ["Translatef", ...several(3, -0.2, 0.2)]],
    () => matrix("TEXTURE", ["Rotatef", between(-90, 90), 0, 0, 1]),
    () => matrix("PROJECTION", ["LoadIdentity"], ["Frustum", -0.4, 0.4, -0.4, 0.4, 1, 9]),
    () => [["Lightfv", light(), one("AMBIENT DIFFUSE SPECULAR"), color()]],
    () => [["Lightfv", light(), "POSITION", [...several(2, -2, 2), between(1, 3), random.int(0, 1)]]],
    () => [["Lightf", light(), one("SPOT_EXPONENT LINEAR_ATTENUATION QUADRATIC_ATTENUATION"), between(0, 1)]],
    () => [["Lightfv", "LIGHT1", "POSITION", [...several(2), 2, 1]], [
      "Lightf",
      "LIGHT1",
      "SPOT_CUTOFF",
      between(15, 80),
    ]],
    () => [["LightModeli", one("LIGHT_MODEL_TWO_SIDE LIGHT_MODEL_LOCAL_VIEWER"), 1]],
    () => [["LightModeli", "LIGHT_MODEL_COLOR_CONTROL", foggy ? "SINGLE_COLOR" : "SEPARATE_SPECULAR_COLOR"]],
    () => [["Materialfv", one(FACES), one(MATERIALS), color()], ["Materialf", one(FACES), "SHININESS", between(1, 9)]],
    () => [["ColorMaterial", one("FRONT FRONT_AND_BACK"), one(MATERIALS)]],
    () => [["ShadeModel", one("FLAT SMOOTH")]],
    () => [["Fogi", "FOG_MODE", one("LINEAR EXP EXP2")], ["Fogfv", "FOG_COLOR", color()]],
    () => [["Fogi", "FOG_COORD_SRC", one("FOG_COORD FRAGMENT_DEPTH")]],
    () => [["AlphaFunc", one("LESS GEQUAL ALWAYS"), between(0.2, 0.8) + 0.007]],
    () => [["ClipPlane", one("CLIP_PLANE0 CLIP_PLANE3"), [...several(3), 0.31]]],
    () => [["ActiveTexture", one("TEXTURE0 TEXTURE1")]],
    () => [environment("TEXTURE_ENV_MODE", one("REPLACE MODULATE BLEND ADD COMBINE COMBINE"))],
    () => [["TexEnvfv", "TEXTURE_ENV", "TEXTURE_ENV_COLOR", color()]],
    () => [
      environment("COMBINE_RGB", one(`${COMBINE} DOT3_RGB DOT3_RGBA`)),
      environment("COMBINE_ALPHA", one(COMBINE)),
    ],
    () => [environment(`SRC${random.int(0, 2)}_${one("RGB ALPHA")}`, one("TEXTURE CONSTANT PRIMARY_COLOR PREVIOUS"))],
    () => [environment(`OPERAND${random.int(0, 2)}_${one("RGB ALPHA")}`, one("SRC_ALPHA ONE_MINUS_SRC_ALPHA"))],
    () => [environment(one("RGB_SCALE ALPHA_SCALE"), 2)],
    () => [["TexGeni", one("S T"), "TEXTURE_GEN_MODE", one("OBJECT_LINEAR SPHERE_MAP NORMAL_MAP REFLECTION_MAP")]],
    () => [["TexGenfv", one("S T"), one("OBJECT_PLANE EYE_PLANE"), several(4)]],
  ];
  const attributes: (() => Call)[] = [
    () => ["Color4fv", color()],
    () => ["Color3ub", ...random.bytes(3)],
    () => ["SecondaryColor3fv", several(3, 0, 0.5)],
    () => ["Normal3f", ...several(2), 0.7],
    () => ["FogCoordf", between(0, 3)],
    () => ["MultiTexCoord2f", one("TEXTURE0 TEXTURE1"), ...several(2)],
  ];
  const repeat = (count: number, make: () => Call[]) => Array.from({ length: count }, make).flat();
  const someAttributes = () => repeat(random.int(0, 2), () => [random.pick(attributes)()]);

  // Four-sided shapes are left out: GL does not say along which diagonal their colours are interpolated.
  const primitive = (): Call[] => [
    ...someAttributes(),
    ["Begin", one("TRIANGLES TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN")],
    ...repeat(random.int(3, 6), () => [...someAttributes(), ["Vertex3f", ...several(2), between(-0.4, 0.4)]]),
    ["End"],
  ];
  const texture = (unit: number): Call[] => [
    ["ActiveTexture", `TEXTURE${unit}`],
    ["BindTexture", "TEXTURE_2D", unit + 1],
    ["TexParameteri", "TEXTURE_2D", "TEXTURE_MIN_FILTER", "LINEAR"],
    ["TexImage2D", "TEXTURE_2D", 0, one(FORMATS), 2, 2, 0, "RGBA", "UNSIGNED_BYTE", random.bytes(16)],
  ];
  return [
    ["Clear", "COLOR_BUFFER_BIT"],
    ...[1, 0].flatMap(texture),
    ...matrix("PROJECTION", ["Ortho", -1, 1, -1, 1, 1, 9]),
    ["Translatef", 0.013, 0.007, -3],
    ["BlendFunc", "SRC_ALPHA", "ONE_MINUS_SRC_ALPHA"],
    ["Fogf", "FOG_END", 6],
    ["Fogf", "FOG_DENSITY", 0.25],
    ...repeat(
      3,
      () => [...repeat(random.int(0, 14), () => random.pick(changes)()), ...repeat(random.int(1, 3), primitive)],
    ),
  ];
}
