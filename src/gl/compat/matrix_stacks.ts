import * as GL from "../generated/constants.ts";
import { Refusal } from "../errors.ts";
import { MAX_TEXTURE_UNITS } from "./fixed_state.ts";
import { identityMatrix, type Matrix } from "./matrix.ts";

/** The depth of every matrix stack. */
export const MAX_MATRIX_DEPTH = 32;

/** A stack of matrices. Its storage is kept when it is popped. */
export class MatrixStack {
  readonly top: Matrix = identityMatrix();
  depth = 1;
  readonly #saved: Matrix[] = [];

  push(): void {
    if (this.depth === MAX_MATRIX_DEPTH) throw new Refusal(GL.GL_STACK_OVERFLOW, "the matrix stack is full");
    (this.#saved[this.depth++ - 1] ??= identityMatrix()).set(this.top);
  }

  pop(): void {
    if (this.depth === 1) throw new Refusal(GL.GL_STACK_UNDERFLOW, "no matrix was pushed");
    this.top.set(this.#saved[--this.depth - 1]);
  }
}

/** A context's matrix stacks. */
export class MatrixStacks {
  readonly modelView: MatrixStack = new MatrixStack();
  readonly projection: MatrixStack = new MatrixStack();
  readonly texture: readonly MatrixStack[] = Array.from({ length: MAX_TEXTURE_UNITS }, () => new MatrixStack());
}
