import { Refusal } from "../../errors.ts";
import type { Implementation } from "../../profile.ts";
import type { GLState } from "../../state.ts";
import { compatOf } from "../access.ts";
import type { CallKind } from "../call_kinds.ts";
import { execute } from "../interception.ts";
import { captureImageCall, copyArgument, isProxyCall } from "./captured_arguments.ts";
import { DisplayList } from "./display_list.ts";
import { expandDraw } from "./expanded_draws.ts";
import { GeometryBaker } from "./geometry_baker.ts";

/** Turns the calls between `glNewList` and `glEndList` into a list. */
export class ListCompiler {
  readonly name: number;
  /** `GL_COMPILE_AND_EXECUTE`. */
  readonly executes: boolean;
  readonly list: DisplayList = new DisplayList();
  readonly #gl: GLState;
  readonly #baker: GeometryBaker;

  constructor(gl: GLState, name: number, executes: boolean) {
    this.#gl = gl;
    this.name = name;
    this.executes = executes;
    this.#baker = new GeometryBaker(gl, this.list);
  }

  /** Adds a call to the list, or says that it is one that runs at once instead. */
  compile(name: string, kind: CallKind, implementation: Implementation, args: readonly unknown[]): boolean {
    const gl = this.#gl;
    if (kind === "unlisted" || (kind === "image" && isProxyCall(gl, name, args))) return false;
    try {
      if (kind === "vertex" || kind === "generic") this.#bake(() => execute(gl, kind, implementation, args));
      else if (kind === "draw") this.#bake(() => expandDraw(gl, name, args));
      else {
        const [call, copies] = kind === "image"
          ? captureImageCall(gl, implementation, args)
          : [implementation, args.map(copyArgument)];
        this.#append(name, (gl) => execute(gl, kind, call, copies));
      }
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      // GL gives the errors of a list when it runs.
      this.#append(name, () => {
        throw thrown;
      });
    }
    return true;
  }

  finish(): DisplayList {
    this.#baker.flush();
    return this.list;
  }

  #append(name: string, run: (gl: GLState) => void): void {
    this.#baker.flush();
    this.list.commands.push({ name, run });
  }

  #bake(makeVertexCalls: () => void): void {
    const compat = compatOf(this.#gl);
    compat.sink = this.#baker;
    try {
      makeVertexCalls();
    } finally {
      compat.sink = compat.immediate;
    }
  }
}
