/** The lighting equation of OpenGL 3.3 (compatibility), section 2.13.1, as GLSL. */
import { MATERIAL_LOCATIONS, MATERIAL_SLOTS, type MaterialProperty, materialSlot } from "../material_slots.ts";

/** An enabled light. */
export interface LightKey {
  readonly index: number;
  readonly positional: boolean;
  readonly spot: boolean;
}

/** The lighting state that changes the text of the vertex stage. */
export interface LightingKey {
  readonly lights: readonly LightKey[];
  readonly twoSided: boolean;
  readonly localViewer: boolean;
  readonly separateSpecular: boolean;
  /** A bit for each material slot that follows the vertex's colour. */
  readonly colorMaterials: number;
  /** A bit for each material slot that changed between `glBegin` and `glEnd`, and so is an attribute. */
  readonly vertexMaterials: number;
}

const SIDES = ["Front", "Back"];

function material(key: LightingKey, side: number, property: MaterialProperty): string {
  const slot = materialSlot(side, property);
  if (key.colorMaterials & 1 << slot) return "gl_Color";
  if (key.vertexMaterials & 1 << slot) return `material${slot}${property === "shininess" ? ".x" : ""}`;
  return `gl_${SIDES[side]}Material.${property}`;
}

/** Declares `toLight`, `halfway` and `strength` for one light. */
function lightGeometry({ index, positional, spot }: LightKey, localViewer: boolean): string[] {
  const light = `gl_LightSource[${index}]`;
  const lines = positional
    ? [
      `vec3 toLight = ${light}.position.xyz / ${light}.position.w - position;`,
      "float range = length(toLight);",
      `float strength = 1.0 / (${light}.constantAttenuation +`,
      `  range * (${light}.linearAttenuation + range * ${light}.quadraticAttenuation));`,
      "toLight = unit(toLight);",
    ]
    : [`vec3 toLight = unit(${light}.position.xyz);`, "float strength = 1.0;"];
  if (spot) {
    lines.push(
      `float aim = dot(-toLight, unit(${light}.spotDirection));`,
      `strength *= aim >= ${light}.spotCosCutoff ? power(aim, ${light}.spotExponent) : 0.0;`,
    );
  }
  return [...lines, `vec3 halfway = unit(toLight + ${localViewer ? "unit(-position)" : "vec3(0.0, 0.0, 1.0)"});`];
}

/** Adds one light to the sums of one side. */
function lightSide(key: LightingKey, { index }: LightKey, side: number): string[] {
  const light = `gl_LightSource[${index}]`, name = SIDES[side], normal = side ? "-normal" : "normal";
  return [
    `float facing${name} = max(dot(${normal}, toLight), 0.0);`,
    `diffuse${name} += strength * facing${name} * ${light}.diffuse.rgb;`,
    `if (facing${name} > 0.0) {`,
    `  specular${name} += strength * power(dot(${normal}, halfway), ${material(key, side, "shininess")}) *`,
    `    ${light}.specular.rgb;`,
    "}",
  ];
}

function sideColors(key: LightingKey, side: number, secondaryColor: boolean): string[] {
  const name = SIDES[side], of = (property: MaterialProperty): string => material(key, side, property);
  const matte = `${of("emission")}.rgb + ambient * ${of("ambient")}.rgb + diffuse${name} * ${of("diffuse")}.rgb`;
  const shine = `specular${name} * ${of("specular")}.rgb`;
  const lines = [
    `gl_${name}Color = vec4(${key.separateSpecular ? matte : `${matte} + ${shine}`}, ${of("diffuse")}.a);`,
  ];
  if (secondaryColor) {
    lines.push(`gl_${name}SecondaryColor = vec4(${key.separateSpecular ? shine : "vec3(0.0)"}, 1.0);`);
  }
  return lines;
}

/** Writes the statements that light a vertex from `eye` and `normal`, and what they need at file scope. */
export function lightingSource(key: LightingKey, secondaryColor: boolean): { declarations: string[]; body: string[] } {
  const sides = key.twoSided ? [0, 1] : [0];
  // GL defines 0 to the power of 0 as 1; GLSL's pow() does not.
  const declarations = ["float power(float x, float y) { return y == 0.0 ? 1.0 : x > 0.0 ? pow(x, y) : 0.0; }"];
  for (let slot = 0; slot < MATERIAL_SLOTS; slot++) {
    if (!(key.vertexMaterials & 1 << slot)) continue;
    declarations.push(`layout(location = ${MATERIAL_LOCATIONS[slot]}) in vec4 material${slot};`);
  }
  const body = [
    "vec3 position = eye.xyz / eye.w;",
    "vec3 ambient = gl_LightModel.ambient.rgb;",
    ...sides.map((side) => `vec3 diffuse${SIDES[side]} = vec3(0.0), specular${SIDES[side]} = vec3(0.0);`),
  ];
  for (const light of key.lights) {
    const lines = [
      ...lightGeometry(light, key.localViewer),
      `ambient += strength * gl_LightSource[${light.index}].ambient.rgb;`,
      ...sides.flatMap((side) => lightSide(key, light, side)),
    ];
    body.push("{", ...lines.map((line) => `  ${line}`), "}");
  }
  body.push(...sides.flatMap((side) => sideColors(key, side, secondaryColor)));
  return { declarations, body };
}
