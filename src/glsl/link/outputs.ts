/** The colour outputs of the fragment stage. */
import type { FragmentOutput } from "../linked_program.ts";
import type { LinkOptions, ShaderLimits } from "../options.ts";
import type { Variable } from "../tree.ts";
import { locationCount } from "../types.ts";
import { refuse } from "./link_error.ts";
import { assignLocations } from "./locations.ts";
import type { ReachedStage } from "./reach.ts";

interface Placement {
  readonly location?: number;
  readonly index: number;
}

function placementOf(variable: Variable, bindings: LinkOptions["outputBindings"]): Placement {
  const { name, builtin, location, index = 0, type } = variable;
  if (builtin) return { location: 0, index: name.startsWith("gl_Secondary") ? 1 : 0 };
  if (location !== undefined) return { location, index };
  return bindings?.get(name) ?? (type.kind === "array" ? bindings?.get(`${name}[0]`) : undefined) ?? { index };
}

/** The active outputs, with their locations. */
export function linkOutputs(
  fragment: ReachedStage,
  bindings: LinkOptions["outputBindings"],
  limits: ShaderLimits,
): FragmentOutput[] {
  const { dialect } = fragment.merged;
  const active = fragment.declared("out")
    .filter((variable) =>
      variable.name !== "gl_FragDepth" && (variable.builtin ? fragment.writes : fragment.kept).has(variable)
    )
    .map((variable) => ({
      variable,
      name: variable.name,
      count: locationCount(variable.type),
      ...placementOf(variable, bindings),
    }));
  if (dialect.es && active.length > 1 && active.some(({ location }) => location === undefined)) {
    refuse("each of several fragment outputs needs a location");
  }
  const broadcasts = !dialect.es || dialect.enabled.has("GL_EXT_draw_buffers");
  return [limits.maxDrawBuffers, limits.maxDualSourceDrawBuffers].flatMap((limit, index) => {
    const requests = active.filter((output) => output.index === index);
    const locations = assignLocations(requests, limit, "fragment output", false);
    return requests.map(({ variable, name }, i) => {
      const { type, builtin } = variable;
      return {
        name,
        type,
        location: locations[i],
        index,
        builtin,
        broadcast: broadcasts && name === "gl_FragColor",
        variable,
      };
    });
  });
}
