import type { GLState } from "../../state.ts";
import type { Geometry } from "../vertices/geometry.ts";

/** One step of a display list. */
export interface Command {
  /** The entry point that its errors are blamed on. */
  readonly name: string;
  run(gl: GLState): void;
}

/** A display list. */
export class DisplayList {
  readonly commands: Command[] = [];
  /** What its commands draw. */
  readonly geometries: Geometry[] = [];

  /** A refused command gives its error, and the next one runs. */
  run(gl: GLState): void {
    for (const command of this.commands) {
      try {
        command.run(gl);
      } catch (thrown) {
        gl.report(command.name, thrown);
      }
    }
  }

  destroy(): void {
    for (const geometry of this.geometries) geometry.destroy();
  }
}
