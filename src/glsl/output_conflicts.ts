/** Outputs that exclude each other, in one shader or among the shaders of a stage. */
import type { Dialect } from "./dialect.ts";
import type { Variable } from "./tree.ts";

const OWN_OUTPUT = "an 'out' variable";

const EXCLUSIVE_PAIRS = [
  ["gl_FragColor", "gl_FragData"],
  ["gl_FragColor", "gl_SecondaryFragDataEXT"],
  ["gl_SecondaryFragColorEXT", "gl_FragData"],
  ["gl_SecondaryFragColorEXT", "gl_SecondaryFragDataEXT"],
  ["gl_FragColor", OWN_OUTPUT],
  ["gl_FragData", OWN_OUTPUT],
];
/** Drivers compile a shader that writes these, and refuse to link it. */
const EXCLUSIVE_AT_LINK = [...EXCLUSIVE_PAIRS, ["gl_ClipVertex", "gl_ClipDistance"]];

/** A pair of written outputs that cannot go together. WebGL counts any use of a built-in output. */
export function findOutputConflict(
  step: "compile" | "link",
  dialect: Dialect,
  written: Iterable<Variable>,
  used: Iterable<Variable>,
): { variable: Variable; message: string } | undefined {
  const outputs = new Map<string, Variable>();
  for (const variable of dialect.webgl ? used : written) {
    if (variable.storage === "out") outputs.set(variable.builtin ? variable.name : OWN_OUTPUT, variable);
  }
  const pair = (step === "link" ? EXCLUSIVE_AT_LINK : EXCLUSIVE_PAIRS).find((names) =>
    names.every((name) => outputs.has(name))
  );
  return pair && { variable: outputs.get(pair[1])!, message: `a shader cannot write both ${pair[0]} and ${pair[1]}` };
}
