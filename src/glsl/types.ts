/** GLSL's types. All but arrays are unique objects, so `===` compares them; `sameType` compares any two. */

/** The type of one component. */
export type ScalarKind = "float" | "int" | "uint" | "bool";
/** A precision qualifier. It takes part in link rules only: every value is computed in 32 bits. */
export type Precision = "lowp" | "mediump" | "highp";
/** How a varying changes across a primitive. */
export type Interpolation = "smooth" | "flat" | "noperspective";

/** A scalar, vector or matrix. `vec3` has 1 column and 3 rows; `mat2x3` has 2 columns and 3 rows. */
export interface BasicType {
  readonly kind: "scalar" | "vector" | "matrix";
  /** As GLSL spells it; square matrices are `mat2`, `mat3` and `mat4`. */
  readonly name: string;
  readonly scalar: ScalarKind;
  readonly columns: number;
  readonly rows: number;
}

/** The shape of the texture that a sampler reads. */
export type SamplerDimension = "1D" | "2D" | "3D" | "Cube" | "2DRect" | "Buffer" | "2DMS";

/** A sampler, such as `usampler2DArray`. */
export interface SamplerType {
  readonly kind: "sampler";
  readonly name: string;
  readonly scalar: "float" | "int" | "uint";
  readonly dimension: SamplerDimension;
  readonly arrayed: boolean;
  readonly shadow: boolean;
}

/** An array. In a linked program every array has its size. */
export interface ArrayType {
  readonly kind: "array";
  readonly element: Type;
  /** `UNSIZED` until an initialiser, a redeclaration or the linker gives the size. */
  readonly length: number;
  /** The length comes from the highest index in use, so linking with another shader may raise it. */
  readonly implicit?: boolean;
}

/** A member of a struct or an interface block. */
export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly precision?: Precision;
  /** In a uniform block: the matrices in this member are stored row by row. */
  readonly rowMajor?: boolean;
  /** In an `in` or `out` block. */
  readonly interpolation?: Interpolation;
  readonly centroid?: boolean;
  readonly invariant?: boolean;
}

/** A struct, or the members of an interface block. Structs of different scopes may share a name. */
export interface StructType {
  readonly kind: "struct";
  /** Empty for a struct without a name. */
  readonly name: string;
  readonly fields: readonly Field[];
}

/** What a function without a result returns. */
export interface VoidType {
  readonly kind: "void";
  readonly name: "void";
}

/** Any GLSL type. */
export type Type = BasicType | SamplerType | ArrayType | StructType | VoidType;

/** The length of an array whose size is not known yet. */
export const UNSIZED = 0;

const VECTOR_PREFIX: Record<ScalarKind, string> = { float: "", int: "i", uint: "u", bool: "b" };
const SCALAR_INDEX: Record<ScalarKind, number> = { float: 0, int: 1, uint: 2, bool: 3 };
const basicTypes: BasicType[] = [];

/** The scalar (1 row), vector (1 column) or matrix of this shape. */
export function basicType(scalar: ScalarKind, rows = 1, columns = 1): BasicType {
  return basicTypes[SCALAR_INDEX[scalar] * 16 + (columns - 1) * 4 + rows - 1] ??= {
    kind: columns > 1 ? "matrix" : rows > 1 ? "vector" : "scalar",
    name: basicName(scalar, rows, columns),
    scalar,
    columns,
    rows,
  };
}

function basicName(scalar: ScalarKind, rows: number, columns: number): string {
  if (columns > 1) return columns === rows ? `mat${rows}` : `mat${columns}x${rows}`;
  return rows > 1 ? `${VECTOR_PREFIX[scalar]}vec${rows}` : scalar;
}

/** `void`. */
export const VOID: VoidType = { kind: "void", name: "void" };
/** `float`. */
export const FLOAT: BasicType = basicType("float");
/** `int`. */
export const INT: BasicType = basicType("int");
/** `uint`. */
export const UINT: BasicType = basicType("uint");
/** `bool`. */
export const BOOL: BasicType = basicType("bool");

/** An array of `length` elements. */
export function arrayType(element: Type, length: number): ArrayType {
  return { kind: "array", element, length };
}

let keywordTypes: Map<string, Type> | undefined;

/** The type that a keyword such as `mat2x3` or `isampler2D` names, in any version of the language. */
export function keywordType(name: string): Type | undefined {
  return (keywordTypes ??= listKeywordTypes()).get(name);
}

function listKeywordTypes(): Map<string, Type> {
  const types = new Map<string, Type>([["void", VOID]]);
  const add = (type: BasicType | SamplerType) => types.set(type.name, type);
  for (const rows of [1, 2, 3, 4]) {
    for (const scalar of ["float", "int", "uint", "bool"] as const) add(basicType(scalar, rows));
    for (const columns of rows > 1 ? [2, 3, 4] : []) {
      add(basicType("float", rows, columns)).set(`mat${columns}x${rows}`, basicType("float", rows, columns));
    }
  }
  for (const dimension of ["1D", "2D", "3D", "Cube", "2DRect", "Buffer", "2DMS"] as const) {
    for (const arrayed of ["1D", "2D", "2DMS"].includes(dimension) ? [false, true] : [false]) {
      const name = `sampler${dimension}${arrayed ? "Array" : ""}`;
      for (const scalar of ["float", "int", "uint"] as const) {
        add({ kind: "sampler", name: VECTOR_PREFIX[scalar] + name, scalar, dimension, arrayed, shadow: false });
      }
      if (["1D", "2D", "Cube", "2DRect"].includes(dimension)) {
        add({ kind: "sampler", name: `${name}Shadow`, scalar: "float", dimension, arrayed, shadow: true });
      }
    }
  }
  return types;
}

/** Whether the type is a scalar, vector or matrix. */
export function isBasic(type: Type): type is BasicType {
  return type.kind === "scalar" || type.kind === "vector" || type.kind === "matrix";
}

/** Whether two types of one shader, or of one linked stage, are the same. */
export function sameType(a: Type, b: Type): boolean {
  return a === b ||
    (a.kind === "array" && b.kind === "array" && a.length === b.length && sameType(a.element, b.element));
}

/** The type as a message spells it, such as `vec3[4]`. */
export function typeName(type: Type): string {
  if (type.kind !== "array") return type.name || "struct";
  let sizes = "";
  for (; type.kind === "array"; type = type.element) sizes += `[${type.length || ""}]`;
  return typeName(type) + sizes;
}

/** The type without its array dimensions. */
export function baseType(type: Type): Exclude<Type, ArrayType> {
  return type.kind === "array" ? baseType(type.element) : type;
}

/** How many values `value[i]` can pick from; nothing for a type that cannot be indexed. */
export function elementCount(type: Type): number | undefined {
  if (type.kind === "array") return type.length;
  return type.kind === "matrix" ? type.columns : type.kind === "vector" ? type.rows : undefined;
}

/** The type of `value[i]`: an array's element, a matrix's column or a vector's component. */
export function elementType(type: ArrayType | BasicType): Type {
  if (type.kind === "array") return type.element;
  return basicType(type.scalar, type.kind === "matrix" ? type.rows : 1);
}

const structSizes = new WeakMap<StructType, number>();

/** How many scalars a value of the type holds. A sampler counts as one. */
export function componentCount(type: Type): number {
  if (isBasic(type)) return type.columns * type.rows;
  if (type.kind === "array") return type.length * componentCount(type.element);
  if (type.kind !== "struct") return type.kind === "sampler" ? 1 : 0;
  let size = structSizes.get(type);
  if (size === undefined) {
    size = type.fields.reduce((sum, field) => sum + componentCount(field.type), 0);
    // A block's member may wait for its size until the end of the shader.
    if (type.fields.every((field) => field.type.kind !== "array" || field.type.length !== UNSIZED)) {
      structSizes.set(type, size);
    }
  }
  return size;
}

/** Where a field starts among the flattened components of its struct. */
export function fieldOffset(type: StructType, index: number): number {
  let offset = 0;
  for (let i = 0; i < index; i++) offset += componentCount(type.fields[i].type);
  return offset;
}

/** Whether the type, or any type inside it, passes the test. */
export function containsType(type: Type, test: (type: Type) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === "array") return containsType(type.element, test);
  return type.kind === "struct" && type.fields.some((field) => containsType(field.type, test));
}

const structsWithSamplers = new WeakMap<StructType, boolean>();

/** Whether the type is a sampler or holds one. */
export function containsSampler(type: Type): boolean {
  const base = baseType(type);
  if (base.kind !== "struct") return base.kind === "sampler";
  if (!structsWithSamplers.has(base)) structsWithSamplers.set(base, base.fields.some((f) => containsSampler(f.type)));
  return structsWithSamplers.get(base)!;
}

/** How many attribute, varying or output locations the type takes: one for each column of each element. */
export function locationCount(type: Type): number {
  if (type.kind === "array") return type.length * locationCount(type.element);
  if (type.kind === "struct") return type.fields.reduce((sum, field) => sum + locationCount(field.type), 0);
  return type.kind === "matrix" ? type.columns : 1;
}
