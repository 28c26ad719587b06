/** The built-in variables, constants and structs of each version. A shader gets its own copy of each that it names. */
import type { Dialect } from "../dialect.ts";
import { type Availability, NEVER } from "../features.ts";
import type { ShaderLimits } from "../options.ts";
import type { Stage, Storage, Variable } from "../tree.ts";
import { arrayType, INT, keywordType, type StructType, type Type, UNSIZED } from "../types.ts";

type Condition = (dialect: Dialect) => boolean;

interface Row {
  /** The type, then the names without `gl_`. */
  readonly declares: string;
  readonly storage: Storage;
  readonly stage?: Stage;
  readonly when?: Condition;
  /** Makes each an array, whose length is this limit. */
  readonly length?: keyof ShaderLimits | ((dialect: Dialect) => number);
}

const since = (...availability: Availability): Condition => (dialect) => dialect.meets(availability);
const compatibility: Condition = (dialect) => dialect.compatibility;
const es100: Condition = (dialect) => dialect.es && dialect.version === 100;
const fragColor: Condition = (dialect) => dialect.compatibility || !dialect.since(420, 300);
const secondaryColor: Condition = (dialect) => es100(dialect) && dialect.enabled.has("GL_EXT_blend_func_extended");
const clipDistances = since(130, NEVER, "GL_ANGLE_clip_cull_distance");
const unsized = (): number => UNSIZED;

/** In ES 1.00 there is one draw buffer until the extension is on offer. */
function drawBuffers(dialect: Dialect): number {
  const single = es100(dialect) && !dialect.supportedExtensions().includes("GL_EXT_draw_buffers");
  return single ? 1 : dialect.limits.maxDrawBuffers;
}

function fragDataLength(dialect: Dialect): number {
  return dialect.webgl && !dialect.enabled.has("GL_EXT_draw_buffers") ? 1 : drawBuffers(dialect);
}

const each = (prefix: string, suffixes: string[]): string => suffixes.map((suffix) => prefix + suffix).join(" ");
const matrices = (...names: string[]): string =>
  names.map((name) => each(`${name}Matrix`, ["", "Inverse", "Transpose", "InverseTranspose"])).join(" ");

function variableRows(): Row[] {
  const vertexIn = { storage: "in", stage: "vertex" } as const;
  const vertexOut = { storage: "out", stage: "vertex" } as const;
  const fragmentIn = { storage: "in", stage: "fragment" } as const;
  const fragmentOut = { storage: "out", stage: "fragment" } as const;
  const when = compatibility;
  const state = { storage: "uniform", when } as const;
  return [
    { declares: "int VertexID", ...vertexIn, when: since(130, 300) },
    { declares: "int InstanceID", ...vertexIn, when: since(140, 300, "GL_ARB_draw_instanced") },
    { declares: "int DrawID", ...vertexIn, when: since(NEVER, NEVER, "GL_ANGLE_multi_draw") },
    { declares: `vec4 Vertex Color SecondaryColor ${each("MultiTexCoord", [..."01234567"])}`, ...vertexIn, when },
    { declares: "vec3 Normal", ...vertexIn, when },
    { declares: "float FogCoord", ...vertexIn, when },

    { declares: "vec4 Position", ...vertexOut },
    { declares: "float PointSize", ...vertexOut },
    { declares: "float ClipDistance", ...vertexOut, when: clipDistances, length: unsized },
    { declares: "vec4 ClipVertex FrontColor BackColor FrontSecondaryColor BackSecondaryColor", ...vertexOut, when },
    { declares: "vec4 TexCoord", ...vertexOut, when, length: unsized },
    { declares: "float FogFragCoord", ...vertexOut, when },

    { declares: "vec4 FragCoord", ...fragmentIn },
    { declares: "bool FrontFacing", ...fragmentIn },
    { declares: "vec2 PointCoord", ...fragmentIn },
    { declares: "int PrimitiveID", ...fragmentIn, when: since(150, NEVER) },
    { declares: "float ClipDistance", ...fragmentIn, when: clipDistances, length: unsized },
    { declares: "vec4 Color SecondaryColor", ...fragmentIn, when },
    { declares: "vec4 TexCoord", ...fragmentIn, when, length: unsized },
    { declares: "float FogFragCoord", ...fragmentIn, when },

    { declares: "vec4 FragColor", ...fragmentOut, when: fragColor },
    { declares: "vec4 FragData", ...fragmentOut, when: fragColor, length: fragDataLength },
    { declares: "float FragDepth", ...fragmentOut, when: since(110, 300) },
    { declares: "vec4 SecondaryFragColorEXT", ...fragmentOut, when: secondaryColor },
    { declares: "vec4 SecondaryFragDataEXT", ...fragmentOut, when: secondaryColor, length: "maxDualSourceDrawBuffers" },

    { declares: "gl_DepthRangeParameters DepthRange", storage: "uniform" },
    { declares: `mat4 ${matrices("ModelView", "Projection", "ModelViewProjection")}`, ...state },
    { declares: `mat4 ${matrices("Texture")}`, ...state, length: "maxTextureCoords" },
    { declares: "mat3 NormalMatrix", ...state },
    { declares: "float NormalScale", ...state },
    { declares: "vec4 ClipPlane", ...state, length: "maxClipDistances" },
    { declares: "gl_PointParameters Point", ...state },
    { declares: "gl_MaterialParameters FrontMaterial BackMaterial", ...state },
    { declares: "gl_LightSourceParameters LightSource", ...state, length: "maxLights" },
    { declares: "gl_LightModelParameters LightModel", ...state },
    { declares: "gl_LightModelProducts FrontLightModelProduct BackLightModelProduct", ...state },
    { declares: "gl_LightProducts FrontLightProduct BackLightProduct", ...state, length: "maxLights" },
    { declares: "vec4 TextureEnvColor", ...state, length: "maxTextureUnits" },
    {
      declares: `vec4 ${each("EyePlane", [..."STRQ"])} ${each("ObjectPlane", [..."STRQ"])}`,
      ...state,
      length: "maxTextureCoords",
    },
    { declares: "gl_FogParameters Fog", ...state },
  ];
}

/** The fields of the built-in structs, as lists of a type and its names. */
const STRUCTS = new Map([
  ["gl_DepthRangeParameters", "float near far diff"],
  [
    "gl_PointParameters",
    "float size sizeMin sizeMax fadeThresholdSize distanceConstantAttenuation distanceLinearAttenuation " +
    "distanceQuadraticAttenuation",
  ],
  ["gl_MaterialParameters", "vec4 emission ambient diffuse specular, float shininess"],
  [
    "gl_LightSourceParameters",
    "vec4 ambient diffuse specular position halfVector, vec3 spotDirection, " +
    "float spotExponent spotCutoff spotCosCutoff constantAttenuation linearAttenuation quadraticAttenuation",
  ],
  ["gl_LightModelParameters", "vec4 ambient"],
  ["gl_LightModelProducts", "vec4 sceneColor"],
  ["gl_LightProducts", "vec4 ambient diffuse specular"],
  ["gl_FogParameters", "vec4 color, float density start end scale"],
]);

type ConstantRow = readonly [value: keyof ShaderLimits | ((dialect: Dialect) => number), when?: Condition];

function constantRows(): Map<string, ConstantRow> {
  const components = (limit: keyof ShaderLimits) => (dialect: Dialect) => 4 * dialect.limits[limit];
  return new Map<string, ConstantRow>([
    ["gl_MaxVertexAttribs", ["maxVertexAttribs"]],
    ["gl_MaxVertexTextureImageUnits", ["maxVertexTextureImageUnits"]],
    ["gl_MaxCombinedTextureImageUnits", ["maxCombinedTextureImageUnits"]],
    ["gl_MaxTextureImageUnits", ["maxTextureImageUnits"]],
    ["gl_MaxDrawBuffers", [drawBuffers]],
    ["gl_MaxVertexUniformVectors", ["maxVertexUniformVectors", since(410, 100)]],
    ["gl_MaxFragmentUniformVectors", ["maxFragmentUniformVectors", since(410, 100)]],
    ["gl_MaxVaryingVectors", ["maxVaryingVectors", (dialect) => es100(dialect) || dialect.since(410, NEVER)]],
    ["gl_MaxVertexOutputVectors", ["maxVertexOutputVectors", since(NEVER, 300)]],
    ["gl_MaxFragmentInputVectors", ["maxFragmentInputVectors", since(NEVER, 300)]],
    ["gl_MaxDualSourceDrawBuffersEXT", ["maxDualSourceDrawBuffers", since(NEVER, NEVER, "GL_EXT_blend_func_extended")]],
    ["gl_MinProgramTexelOffset", ["minProgramTexelOffset", since(130, 300)]],
    ["gl_MaxProgramTexelOffset", ["maxProgramTexelOffset", since(130, 300)]],
    ["gl_MaxClipDistances", ["maxClipDistances", clipDistances]],
    ["gl_MaxCullDistances", [() => 0, since(NEVER, NEVER, "GL_ANGLE_clip_cull_distance")]],
    ["gl_MaxCombinedClipAndCullDistances", [() => 0, since(NEVER, NEVER, "GL_ANGLE_clip_cull_distance")]],
    ["gl_MaxVertexUniformComponents", [components("maxVertexUniformVectors"), since(110, NEVER)]],
    ["gl_MaxFragmentUniformComponents", [components("maxFragmentUniformVectors"), since(110, NEVER)]],
    ["gl_MaxVaryingFloats", [components("maxVaryingVectors"), since(110, NEVER)]],
    ["gl_MaxVaryingComponents", [components("maxVaryingVectors"), since(130, NEVER)]],
    ["gl_MaxVertexOutputComponents", [components("maxVertexOutputVectors"), since(150, NEVER)]],
    ["gl_MaxFragmentInputComponents", [components("maxFragmentInputVectors"), since(150, NEVER)]],
    ["gl_MaxLights", ["maxLights", compatibility]],
    ["gl_MaxClipPlanes", ["maxClipDistances", compatibility]],
    ["gl_MaxTextureUnits", ["maxTextureUnits", compatibility]],
    ["gl_MaxTextureCoords", ["maxTextureCoords", compatibility]],
    // GLSL 1.50 declares these in every stage, with the least values that it allows.
    ...Object.entries({
      InputComponents: 64,
      OutputComponents: 128,
      TextureImageUnits: 16,
      OutputVertices: 256,
      TotalOutputComponents: 1024,
      UniformComponents: 1024,
      VaryingComponents: 64,
    }).map(([name, value]): [string, ConstantRow] => [`gl_MaxGeometry${name}`, [() => value, since(150, NEVER)]]),
  ]);
}

/** The names that extensions give to variables which later became core. */
const ALIASES = new Map<string, readonly [name: string, when: Condition]>([
  ["gl_FragDepthEXT", ["gl_FragDepth", since(NEVER, NEVER, "GL_EXT_frag_depth")]],
  ["gl_InstanceIDARB", ["gl_InstanceID", since(NEVER, NEVER, "GL_ARB_draw_instanced")]],
]);

/** The variables of features that we lack. */
const MISSING: readonly (readonly [RegExp, string])[] = [
  [/^gl_(Layer|ViewportIndex)$/, "geometry shaders"],
  [/^gl_(Sample(ID|Position|Mask|MaskIn)|NumSamples)$/, "per-sample shading"],
  [/^gl_CullDistance$/, "cull distances"],
  [/^gl_HelperInvocation$/, "helper invocations"],
  [/^gl_(BaseVertex|BaseInstance|DrawID)$/, "shader draw parameters"],
];

let rowsByName: Map<string, Row[]> | undefined;
let constants: Map<string, ConstantRow> | undefined;
const structs = new Map<string, StructType>();

function rowsOf(name: string): Row[] {
  if (!rowsByName) {
    rowsByName = new Map();
    for (const row of variableRows()) {
      for (const word of row.declares.split(" ").slice(1)) {
        rowsByName.set(`gl_${word}`, [...rowsByName.get(`gl_${word}`) ?? [], row]);
      }
    }
  }
  return rowsByName.get(name) ?? [];
}

function measure(amount: ConstantRow[0], dialect: Dialect): number {
  return typeof amount === "string" ? dialect.limits[amount] : amount(dialect);
}

/** A built-in struct, such as `gl_DepthRangeParameters`. */
export function builtinStruct(name: string, dialect: Dialect): StructType | undefined {
  const description = STRUCTS.get(name);
  if (!description || !(dialect.compatibility || name === "gl_DepthRangeParameters")) return undefined;
  if (!structs.has(name)) {
    const fields = description.split(", ").flatMap((list) => {
      const [type, ...names] = list.split(" ");
      return names.map((name) => ({ name, type: keywordType(type)! }));
    });
    structs.set(name, { kind: "struct", name, fields });
  }
  return structs.get(name);
}

/** The name in the tree of the built-in variable that a shader calls `name`, if the dialect has one. */
export function canonicalBuiltinName(name: string, dialect: Dialect): string | undefined {
  const alias = ALIASES.get(name);
  if (alias) return alias[1](dialect) ? alias[0] : undefined;
  const constant = (constants ??= constantRows()).get(name);
  const when = constant ? constant[1] : rowInStage(name, dialect)?.when;
  return (when?.(dialect) ?? true) ? name : undefined;
}

function rowInStage(name: string, { stage }: Dialect): Row | undefined {
  return rowsOf(name).find((row) => (row.stage ?? stage) === stage);
}

/** A new copy of the built-in variable or constant with this canonical name, if the stage has one. */
export function createBuiltinVariable(name: string, dialect: Dialect): Variable | undefined {
  const constant = (constants ??= constantRows()).get(name);
  if (constant) {
    return {
      name,
      type: INT,
      storage: "global",
      builtin: true,
      readonly: true,
      value: [measure(constant[0], dialect)],
    };
  }
  const row = rowInStage(name, dialect);
  if (!row) return undefined;
  const [typeName] = row.declares.split(" ", 1);
  const element: Type = keywordType(typeName) ?? builtinStruct(typeName, dialect)!;
  const type = row.length ? arrayType(element, measure(row.length, dialect)) : element;
  return { name, type, storage: row.storage, builtin: true, readonly: false };
}

/** The greatest length of a built-in array that the shader sizes. */
export function builtinArrayLimit(name: string, limits: ShaderLimits): number {
  return name === "gl_TexCoord" ? limits.maxTextureCoords : limits.maxClipDistances;
}

/** Why a variable that GLSL has elsewhere is not here. Nothing for any other name. */
export function explainMissingVariable(name: string, dialect: Dialect): string | undefined {
  const feature = MISSING.find(([pattern]) => pattern.test(name))?.[1];
  if (feature && !(dialect.es && name === "gl_DrawID")) {
    return `'${name}' belongs to a feature that is not supported: ${feature}`;
  }
  if (rowInStage(name, dialect) || ALIASES.has(name)) return `'${name}' needs another version, profile or extension`;
  if (rowsOf(name).length) return `'${name}' is not available in a ${dialect.stage} shader`;
}

/** Whether the variable is a member of this stage's `gl_PerVertex` or `gl_PerFragment`. */
export function isInBuiltinBlock({ builtin, storage, name }: Variable, { stage }: Dialect): boolean {
  if (stage === "vertex") return builtin && storage === "out";
  return builtin && /^gl_(Color|SecondaryColor|TexCoord|FogFragCoord)$/.test(name);
}
