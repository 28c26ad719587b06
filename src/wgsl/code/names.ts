/** Gives WGSL names that keep the GLSL ones wherever WGSL allows it. */

/** Keywords and reserved words: no identifier may be one. */
const KEYWORDS = `
  NULL Self abstract active alias alignas alignof as asm asm_fragment async attribute auto await become binding_array
  break case cast catch class co_await co_return co_yield coherent column_major common compile compile_fragment concept
  const const_assert const_cast consteval constexpr constinit continue continuing crate debugger decltype default
  delete demote demote_to_helper diagnostic discard do dynamic_cast else enable enum explicit export extends extern
  external fallthrough false filter final finally fn for friend from fxgroup get goto groupshared highp if impl
  implements import inline instanceof interface layout let loop lowp macro macro_rules match mediump meta mod module
  move mut mutable namespace new nil noexcept noinline nointerpolation non_coherent noncoherent noperspective null
  nullptr of operator override package packoffset partition pass patch pixelfragment precise precision premerge priv
  protected pub public readonly ref regardless register reinterpret_cast require requires resource restrict return
  self set shared sizeof smooth snorm static static_assert static_cast std struct subroutine super switch target
  template this thread_local throw trait true try type typedef typeid typename typeof union unless unorm unsafe
  unsized use using var varying virtual volatile wgsl where while with writeonly yield`;

/** Predeclared names that the generated code may use, and that a declaration would therefore hide from it. */
const PREDECLARED = `
  abs acos acosh all any array asin asinh atan atan2 atanh atomic bitcast bool ceil clamp cos cosh countOneBits cross
  degrees determinant distance dot dpdx dpdxCoarse dpdxFine dpdy dpdyCoarse dpdyFine exp exp2 extractBits f16 f32 f64
  faceForward firstLeadingBit firstTrailingBit floor fma fract frexp function fwidth fwidthCoarse fwidthFine i16 i32 i64
  insertBits inverseSqrt ldexp length log log2 max min mix modf normalize pack2x16float pack2x16snorm pack2x16unorm
  pack4x8snorm pack4x8unorm pow private ptr radians read read_write reflect refract reverseBits round sampler
  sampler_comparison saturate select sign sin sinh smoothstep sqrt step storage tan tanh textureDimensions
  textureGather textureGatherCompare textureLoad textureNumLayers textureNumLevels textureNumSamples textureSample
  textureSampleBias textureSampleCompare textureSampleCompareLevel textureSampleGrad textureSampleLevel texture_2d
  texture_2d_array texture_3d texture_cube texture_depth_2d texture_depth_2d_array texture_depth_cube
  texture_multisampled_2d transpose trunc u16 u32 u64 uniform unpack2x16float unpack2x16snorm unpack2x16unorm
  unpack4x8snorm unpack4x8unorm workgroup write`;

const VECTOR_OR_MATRIX = /^(vec[234]|mat[234]x[234])[fhiu]?$/;

let keywords: Set<string> | undefined;
let predeclared: Set<string> | undefined;

function isKeyword(name: string): boolean {
  return (keywords ??= new Set(KEYWORDS.split(/\s+/))).has(name);
}

function isReserved(name: string): boolean {
  predeclared ??= new Set(PREDECLARED.split(/\s+/));
  return isKeyword(name) || predeclared.has(name) || VECTOR_OR_MATRIX.test(name);
}

/** `lights[0].colour` becomes `lights_0_colour`. WGSL forbids `_` and a leading `__`. */
function identifier(wanted: string): string {
  const name = /\W/.test(wanted) ? wanted.replace(/\W+$/, "").replace(/\W+/g, "_") : wanted;
  return name === "" || name === "_" || name.startsWith("__") ? `unnamed${name}` : name;
}

/** Finds free names by adding `_1`, `_2`..., and remembers how far it has counted for each stem. */
class Suffixes {
  readonly #last = new Map<string, number>();

  firstFree(wanted: string, isTaken: (name: string) => boolean): string {
    const stem = identifier(wanted);
    let name = stem;
    let suffix = this.#last.get(stem) ?? 0;
    while (isTaken(name)) name = `${stem}_${++suffix}`;
    if (name !== stem) this.#last.set(stem, suffix);
    return name;
  }
}

/** The members of one struct, which only have to avoid keywords and each other. */
export class MemberNames {
  readonly #taken = new Set<string>();
  readonly #suffixes = new Suffixes();

  claim(wanted: string): string {
    const name = this.#suffixes.firstFree(wanted, (name) => isKeyword(name) || this.#taken.has(name));
    this.#taken.add(name);
    return name;
  }
}

/**
 * The names of one module. Nothing ever hides anything: a module-scope name, which may be made at any time, avoids
 * every local so far, and a local avoids the module's names and the locals in scope.
 */
export class ModuleNames {
  readonly #globals = new Set<string>();
  readonly #everLocal = new Set<string>();
  readonly #suffixes = new Suffixes();

  claim(wanted: string): string {
    const name = this.#suffixes.firstFree(wanted, (name) => this.isTaken(name) || this.#everLocal.has(name));
    this.#globals.add(name);
    return name;
  }

  isTaken(name: string): boolean {
    return this.#globals.has(name) || isReserved(name);
  }

  noteLocal(name: string): void {
    this.#everLocal.add(name);
  }
}

/** The parameters and locals of one function. */
export class LocalNames {
  readonly #module: ModuleNames;
  readonly #taken = new Set<string>();
  readonly #inScope: string[] = [];
  readonly #suffixes = new Suffixes();

  constructor(module: ModuleNames) {
    this.#module = module;
  }

  /** A name that stays taken to the end of the function, so the line that declares it may go anywhere. */
  claim(wanted: string): string {
    const name = this.#suffixes.firstFree(wanted, (name) => this.#taken.has(name) || this.#module.isTaken(name));
    this.#taken.add(name);
    this.#module.noteLocal(name);
    return name;
  }

  /** A name that is free again when the current {@linkcode LocalNames.scope} ends. */
  claimInScope(wanted: string): string {
    const name = this.claim(wanted);
    this.#inScope.push(name);
    return name;
  }

  scope<T>(write: () => T): T {
    const start = this.#inScope.length;
    const result = write();
    for (const name of this.#inScope.splice(start)) this.#taken.delete(name);
    return result;
  }
}
