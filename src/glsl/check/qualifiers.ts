/** Reads a list of qualifiers, and checks their order and their number. */
import { fail, type Position } from "../diagnostics.ts";
import type { LayoutSyntax, QualifierSyntax } from "../parse/syntax.ts";
import type { Token } from "../preprocess/lexer.ts";
import type { Interpolation, Precision } from "../types.ts";
import type { Checker } from "./checker.ts";
import { checkIntegerConstant } from "./expressions.ts";

/** The kinds of qualifier, in the order that GLSL demands before 4.20. `layout` may stand anywhere before `centroid`. */
const KINDS = ["precise", "invariant", "interpolation", "layout", "centroid", "const", "storage", "precision"] as const;

/** A kind of qualifier; a declaration has at most one of each. */
export type QualifierKind = typeof KINDS[number];

const KIND_OF_WORD = new Map<string, QualifierKind>([
  ...["flat", "smooth", "noperspective"].map((word) => [word, "interpolation"] as const),
  ...["in", "out", "inout", "attribute", "varying", "uniform"].map((word) => [word, "storage"] as const),
  ...["lowp", "mediump", "highp"].map((word) => [word, "precision"] as const),
]);

/** The layout qualifiers that take a value. */
const VALUED_LAYOUTS = ["location", "index", "binding"];

/** The layout qualifiers of features that we lack. */
const MISSING_LAYOUTS: readonly (readonly [RegExp, string])[] = [
  [/^(component|offset|align|xfb_\w+)$/, "enhanced layouts"],
  [/^(std430)$/, "shader storage buffers"],
  [/^(early_fragment_tests)$/, "early fragment tests"],
  [/^(set|push_constant|constant_id|input_attachment_index)$/, "Vulkan's GLSL"],
];

/** The qualifiers of one declaration. */
export interface Qualifiers {
  readonly storage?: "in" | "out" | "inout" | "attribute" | "varying" | "uniform";
  readonly isConst: boolean;
  readonly invariant: boolean;
  readonly centroid: boolean;
  readonly interpolation?: Interpolation;
  readonly precision?: Precision;
  /** Each layout qualifier with its value, if it takes one; the last written comes last. */
  readonly layout: ReadonlyMap<string, { readonly at: Token; readonly value?: number }>;
}

const NO_QUALIFIERS: Qualifiers = { isConst: false, invariant: false, centroid: false, layout: new Map() };

/** Reads the qualifiers of `subject`, which may have only the `allowed` kinds. */
export function readQualifiers(
  checker: Checker,
  list: readonly QualifierSyntax[],
  subject: string,
  allowed: readonly QualifierKind[] = KINDS,
): Qualifiers {
  if (!list.length) return NO_QUALIFIERS;
  const anyOrder = checker.dialect.has("qualifiers in any order");
  const words = new Map<QualifierKind, string>();
  const layout = new Map<string, { at: Token; value?: number }>();
  let latest = { rank: 0, text: "" };
  for (const { at, layout: entries = [] } of list) {
    const kind = KIND_OF_WORD.get(at.text) ?? at.text as QualifierKind;
    if (!allowed.includes(kind)) fail(at, `${subject} cannot be '${at.text}'`);
    if (words.has(kind) && !(kind === "layout" && anyOrder)) {
      fail(at, `'${at.text}' cannot follow '${words.get(kind)}'`);
    }
    const rank = KINDS.indexOf(kind);
    if (rank < latest.rank && !anyOrder) fail(at, `'${at.text}' must come before '${latest.text}'`);
    if (kind !== "layout") latest = { rank, text: at.text };
    words.set(kind, at.text);
    for (const entry of entries) {
      const name = checker.dialect.es ? entry.name.text : entry.name.text.toLowerCase();
      layout.delete(name);
      layout.set(name, { at: entry.name, value: layoutValue(checker, name, entry) });
    }
  }
  return {
    storage: words.get("storage") as Qualifiers["storage"],
    isConst: words.has("const"),
    invariant: words.has("invariant"),
    centroid: words.has("centroid"),
    interpolation: words.get("interpolation") as Interpolation | undefined,
    precision: words.get("precision") as Precision | undefined,
    layout,
  };
}

function layoutValue(checker: Checker, name: string, { name: at, value }: LayoutSyntax): number | undefined {
  const missing = MISSING_LAYOUTS.find(([pattern]) => pattern.test(name))?.[1];
  if (missing) fail(at, `layout '${name}' belongs to a feature that is not supported: ${missing}`);
  if (VALUED_LAYOUTS.includes(name) !== !!value) fail(at, `layout '${name}' ${value ? "takes no" : "needs a"} value`);
  if (!value) return undefined;
  const number = checkIntegerConstant(checker, value, `layout '${name}'`);
  if (number < 0) fail(at, `layout '${name}' cannot be negative`);
  if (value.kind !== "literal") checker.dialect.require("constant expressions in layout qualifiers", at);
  return number;
}

/** Fails where there is a layout qualifier other than the allowed ones. */
export function restrictLayout({ layout }: Qualifiers, allowed: readonly string[], subject: string): void {
  for (const [name, { at }] of layout) if (!allowed.includes(name)) fail(at, `${subject} cannot have layout '${name}'`);
}

/** The last written of some layout qualifiers that exclude each other. */
export function lastLayout<T extends string>({ layout }: Qualifiers, choices: readonly T[]): T | undefined {
  return [...layout.keys()].findLast((name): name is T => choices.includes(name as T));
}

/** Fails where a variable that is not a varying has a qualifier of interpolation. */
export function forbidInterpolation({ interpolation, centroid }: Qualifiers, subject: string, at: Position): void {
  if (interpolation || centroid) fail(at, `${subject} cannot be '${interpolation ?? "centroid"}'`);
}
