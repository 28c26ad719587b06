/** Loaded before the script of `glissade run`. */
import { installWebGL } from "../../mod.ts";

await installWebGL();
