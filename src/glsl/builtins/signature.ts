/** One overload of a built-in function. */
import type { BasicType, Type } from "../types.ts";

/** What the checker needs to match a call of a built-in function and to build its node. */
export interface BuiltinSignature {
  /** The function's name in the tree, which for an older texture function is its modern one. */
  readonly name: string;
  readonly returnType: BasicType;
  readonly parameters: readonly { readonly type: Type; readonly direction?: "out" }[];
  /** The position of a texel offset, which must be constant. */
  readonly offsetArgument?: number;
}
