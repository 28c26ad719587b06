/** The types and the names of generated shaders. */
import type { Random } from "../../support/random.ts";

export type Scalar = "float" | "int" | "uint" | "bool";
export interface Basic {
  kind: "basic";
  name: string;
  scalar: Scalar;
  rows: number;
  columns: number;
}
export type Type =
  | Basic
  | { kind: "array"; name: string; element: Type; length: number }
  | { kind: "struct"; name: string; fields: Variable[] };

export interface Variable {
  name: string;
  type: Type;
  writable?: boolean;
  local?: boolean;
}

export const SCALARS: Scalar[] = ["float", "int", "uint", "bool"];

export function basic(scalar: Scalar, rows = 1, columns = 1): Basic {
  const vector = `${scalar === "float" ? "" : scalar[0]}vec${rows}`;
  return {
    kind: "basic",
    name: columns > 1 ? `mat${columns}x${rows}` : rows > 1 ? vector : scalar,
    scalar,
    rows,
    columns,
  };
}

export const MATRICES: Basic[] = [2, 3, 4].flatMap((rows) => [2, 3, 4].map((columns) => basic("float", rows, columns)));

export function randomBasic(random: Random): Basic {
  return random.chance(0.12) ? random.pick(MATRICES) : basic(random.pick(SCALARS), random.pick([1, 1, 2, 3, 4]));
}

export function randomType(random: Random, structs: Type[]): Type {
  const element = structs.length > 0 && random.chance(0.2) ? random.pick(structs) : randomBasic(random);
  if (!random.chance(0.2)) return element;
  const length = random.int(1, 3);
  return { kind: "array", name: `${element.name}[${length}]`, element, length };
}

/** Plain names in GLSL that mean something to WGSL, to JavaScript or to the code that the back end adds. */
const AWKWARD_NAMES = `fn let var loop select array f32 vec3f ptr self target override constructor toString tmp tmp_1 i
  i_1 uniforms Uniforms draws draw_index vertex_main fragment_main VertexOutput pending entered parts result stored a b
  mod_f32 equal_mat2x2f load_mat2x2f bitcast saturate function private unused _ clip_position alias continuing`;

/** Hands out each name once. */
export function nameSource(random: Random): () => string {
  const awkward = AWKWARD_NAMES.split(/\s+/);
  let count = 0;
  return () =>
    awkward.length > 0 && random.chance(0.3) ? awkward.splice(random.int(0, awkward.length - 1), 1)[0] : `n${count++}`;
}
