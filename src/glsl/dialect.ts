/** The language that one shader is written in. */
import { fail, type Position } from "./diagnostics.ts";
import {
  type Availability,
  type Extension,
  EXTENSIONS,
  type Feature,
  FEATURES,
  type LanguageFamily,
  NEVER,
} from "./features.ts";
import { type CompileOptions, DEFAULT_SHADER_LIMITS, type ShaderLimits } from "./options.ts";
import type { Stage } from "./tree.ts";

const DESKTOP_VERSIONS = [110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460];

/** A version as people write it, such as `GLSL ES 3.00`. */
export function versionName(version: number, es: boolean): string {
  return `GLSL ${es ? "ES " : ""}${(version / 100).toFixed(2)}`;
}

/** The version, profile and extensions of a shader. The preprocessor sets them; later steps ask. */
export class Dialect {
  version: number;
  es: boolean;
  /** Whether the fixed-function built-ins exist. */
  compatibility: boolean;
  /** `#pragma STDGL invariant(all)`. */
  invariantAll = false;
  readonly webgl: 0 | 1 | 2;
  readonly limits: ShaderLimits;
  readonly enabled: Set<Extension> = new Set();
  readonly #desktopApi: boolean;
  readonly #offered?: ReadonlySet<string>;

  constructor(readonly stage: Stage, options: CompileOptions) {
    this.webgl = options.webgl ?? 0;
    this.limits = { ...DEFAULT_SHADER_LIMITS, ...options.limits };
    this.#desktopApi = !this.webgl && options.api !== "gles";
    this.es = !this.#desktopApi || options.defaultsToES === true;
    this.version = this.es ? 100 : 110;
    this.compatibility = !this.es;
    const offered = options.extensions ?? (this.webgl ? [] : undefined);
    this.#offered = offered && new Set(Array.from(offered, (name) => name.startsWith("GL_") ? name : `GL_${name}`));
  }

  /** Applies `#version`. */
  setVersion(version: number, profile: string | undefined, at: Position): void {
    const es = version === 100 || profile === "es";
    if (version === 300 && !es) fail(at, "version 300 must be written '#version 300 es'");
    const known = es ? version === 100 || version === 300 : DESKTOP_VERSIONS.includes(version);
    if (!known || (!es && !this.#desktopApi) || (version === 300 && this.webgl === 1)) {
      const choices = this.#desktopApi ? "110 to 460, 100 or 300 es" : this.webgl === 1 ? "100" : "100 or 300 es";
      fail(at, `${versionName(version, es)} is not supported: the version must be ${choices}`);
    }
    const profiles = version === 300 ? ["es"] : version >= 150 ? ["core", "compatibility"] : [];
    if (profile && !profiles.includes(profile)) fail(at, `'${profile}' is not a profile of version ${version}`);
    this.version = version;
    this.es = es;
    this.compatibility = !es && (version <= 140 || profile === "compatibility");
  }

  /** The extensions that this shader may enable. */
  supportedExtensions(): Extension[] {
    const family = (this.es ? this.version : "desktop") as LanguageFamily;
    return (Object.keys(EXTENSIONS) as Extension[]).filter((name) =>
      (EXTENSIONS[name] as readonly LanguageFamily[]).includes(family) && (this.#offered?.has(name) ?? true)
    );
  }

  /** Whether the version is at least `desktop`, or for an ES shader at least `es`. */
  since(desktop: number, es: number): boolean {
    return this.version >= (this.es ? es : desktop);
  }

  /** Whether the version or an enabled extension satisfies this. */
  meets(availability: Availability): boolean {
    if (this.since(availability[0], availability[1])) return true;
    for (let i = 2; i < availability.length; i++) if (this.enabled.has(availability[i] as Extension)) return true;
    return false;
  }

  /** Whether the shader may use the feature. */
  has(feature: Feature): boolean {
    return this.meets(FEATURES[feature]);
  }

  /** Fails unless the shader may use the feature. */
  require(feature: Feature, at: Position): void {
    if (!this.has(feature)) fail(at, `${feature} are not in ${this.#alternatives(FEATURES[feature])}`);
  }

  /** Says that this version lacks `name`, and what would bring it. */
  lacks(name: string, availability: Availability): string {
    return `'${name}' is not in ${this.#alternatives(availability)}`;
  }

  /** Whether the loop and index rules of Appendix A of GLSL ES 1.00 apply, as WebGL demands. */
  get appendixA(): boolean {
    return this.webgl > 0 && this.version === 100;
  }

  /** Whether an ES 1.00 global may start from a uniform. Browsers allow it, so only a plain ES context holds to the text. */
  get lenientGlobals(): boolean {
    return this.version === 100 && (this.webgl > 0 || this.#desktopApi);
  }

  #alternatives([desktop, es, ...extensions]: Availability): string {
    const first = this.es ? es : desktop;
    const supported = this.supportedExtensions();
    const ways = [
      ...first === NEVER ? [] : [versionName(first, this.es)],
      ...extensions.filter((name) => supported.includes(name)).map((name) => `#extension ${name}`),
    ];
    return versionName(this.version, this.es) + (ways.length ? `; use ${ways.join(" or ")}` : "");
  }
}
