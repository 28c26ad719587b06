/** The texture functions, whose overloads follow from the parts of their names and the shapes of the samplers. */
import type { Dialect } from "../dialect.ts";
import { NEVER } from "../features.ts";
import { basicType, FLOAT, INT, keywordType, type SamplerDimension, type SamplerType, type Type } from "../types.ts";
import type { BuiltinSignature } from "./signature.ts";

const MODERN = /^(?:texture(?:Proj)?(?:Lod|Grad)?(?:Offset)?|textureSize|texelFetch(?:Offset)?)$/;
const LEGACY = /^(texture|shadow)([123]D|Cube|2DRect|[12]DArray)(Proj)?(Lod|LodEXT|GradEXT|GradARB)?$/;
const SHAPES = ["1D", "2D", "3D", "Cube", "2DRect", "1DArray", "2DArray", "Buffer", "2DMS", "2DMSArray"];
const AXES: Record<SamplerDimension, number> = {
  "1D": 1,
  "2D": 2,
  "3D": 3,
  Cube: 3,
  "2DRect": 2,
  Buffer: 1,
  "2DMS": 2,
};

/** Keyed by the few names that match, by stage and by language. */
const cache = new Map<string, readonly BuiltinSignature[]>();

/** The overloads of a texture function in this dialect; none where the name is not one. */
export function textureSignatures(name: string, dialect: Dialect): readonly BuiltinSignature[] {
  const legacy = LEGACY.exec(name);
  if (!(legacy ? hasLegacyFunction(legacy, dialect) : MODERN.test(name) && dialect.since(130, 300))) return [];
  const bias = dialect.stage === "fragment";
  const key = `${name} ${bias} ${dialect.es}`;
  if (!cache.has(key)) {
    cache.set(
      key,
      legacy ? legacySignatures(legacy, bias) : samplersOf(name, dialect).flatMap((s) => signatures(name, s, bias)),
    );
  }
  return cache.get(key)!;
}

function samplersOf(name: string, { es }: Dialect): SamplerType[] {
  const names = SHAPES.flatMap((s) => [`sampler${s}`, `isampler${s}`, `usampler${s}`, `sampler${s}Shadow`]);
  const lacking = es && name === "textureOffset" ? "sampler2DArrayShadow" : "";
  return names.filter((each) => each !== lacking).map((each) => keywordType(each) as SamplerType).filter(Boolean);
}

function hasLegacyFunction([, family, shape, , level]: string[], dialect: Dialect): boolean {
  const { enabled, stage } = dialect;
  if (dialect.es) {
    if (dialect.version > 100 || family === "shadow" || (shape !== "2D" && shape !== "Cube")) return false;
    if (!level || level === "Lod") return !level || stage === "vertex";
    return level.endsWith("EXT") && enabled.has("GL_EXT_shader_texture_lod") &&
      (stage === "fragment" || level === "GradEXT");
  }
  if (dialect.since(420, NEVER) && !dialect.compatibility) return false;
  if (shape.endsWith("Array") && !enabled.has("GL_EXT_texture_array")) return false;
  if (!level) return true;
  if (level === "Lod" && (stage === "vertex" || dialect.version >= 130)) return true;
  return !level.endsWith("EXT") && enabled.has("GL_ARB_shader_texture_lod");
}

function legacySignatures([, family, shape, projective = "", level = ""]: string[], bias: boolean): BuiltinSignature[] {
  const sampler = keywordType(`sampler${shape}${family === "shadow" ? "Shadow" : ""}`) as SamplerType | undefined;
  if (!sampler || (sampler.shadow && shape === "Cube")) return [];
  return signatures(`texture${projective}${level.replace(/EXT|ARB/, "")}`, sampler, bias)
    .map((signature) => ({ ...signature, returnType: basicType("float", 4) }));
}

/** The overloads of a modern function for one type of sampler. */
function signatures(name: string, sampler: SamplerType, bias: boolean): BuiltinSignature[] {
  const { dimension, arrayed, shadow, scalar } = sampler;
  const axes = AXES[dimension];
  const layers = arrayed ? 1 : 0;
  const isCube = dimension === "Cube";
  const hasLevels = dimension !== "2DRect" && dimension !== "Buffer" && dimension !== "2DMS";
  const isFiltered = hasLevels || dimension === "2DRect";
  const offset = name.endsWith("Offset") ? [basicType("int", axes)] : [];
  const overload = (before: Type[], after: Type[] = []): BuiltinSignature => ({
    name,
    returnType: shadow ? FLOAT : basicType(scalar, 4),
    parameters: [sampler, ...before, ...offset, ...after].map((type) => ({ type })),
    offsetArgument: offset.length ? before.length + 1 : undefined,
  });

  if (name === "textureSize") {
    return [{ ...overload(hasLevels ? [INT] : []), returnType: basicType("int", (isCube ? 2 : axes) + layers) }];
  }
  if (offset.length && (isCube || !isFiltered)) return [];
  if (name.startsWith("texelFetch")) {
    const levelOrSample = hasLevels || dimension === "2DMS" ? [INT] : [];
    return shadow || isCube ? [] : [overload([basicType("int", axes + layers), ...levelOrSample])];
  }
  const [projective, lod, grad] = ["Proj", "Lod", "Grad"].map((part) => name.includes(part));
  const size = shadow ? Math.max(axes + layers + 1, 3) : axes + layers;
  const isArrayShadow2D = arrayed && size === 4;
  if (!isFiltered || (projective && (arrayed || isCube)) || (lod && (!hasLevels || size === 4))) return [];
  const level = lod ? [FLOAT] : grad ? [basicType("float", axes), basicType("float", axes)] : [];
  const takesBias = bias && !level.length && hasLevels && !isArrayShadow2D;
  return (!projective ? [size] : shadow || axes === 3 ? [4] : [axes + 1, 4]).flatMap((count) => {
    const before = [basicType("float", count), ...level];
    return takesBias ? [overload(before), overload(before, [FLOAT])] : [overload(before)];
  });
}
