/** The colour outputs of the fragment stage. */
import type { FragmentOutput } from "../linked_program.ts";
import type { LinkOptions, ShaderLimits } from "../options.ts";
import type { Variable } from "../tree.ts";
import { locationCount } from "../types.ts";
import { refuse } from "./link_error.ts";
import { assignLocations, type LocationRequest } from "./locations.ts";
import type { ReachedStage } from "./reach.ts";

interface OutputRequest extends LocationRequest {
  readonly variable: Variable;
  readonly index: number;
}

/** Where the shader, or else the API, wants an output. */
function requestOf(variable: Variable, bindings: LinkOptions["outputBindings"]): OutputRequest {
  const { name, builtin, location, index = 0, type } = variable;
  const request = { variable, name, count: locationCount(type), location, index };
  if (builtin) return { ...request, location: 0, index: name.startsWith("gl_Secondary") ? 1 : 0 };
  if (location !== undefined) return request;
  return { ...request, ...bindings?.get(name) ?? (type.kind === "array" ? bindings?.get(`${name}[0]`) : undefined) };
}

function isActiveColour({ writes, kept }: ReachedStage, variable: Variable): boolean {
  return variable.builtin ? variable.name !== "gl_FragDepth" && writes.has(variable) : kept.has(variable);
}

/** The active outputs, with their locations. */
export function linkOutputs(
  fragment: ReachedStage,
  bindings: LinkOptions["outputBindings"],
  limits: ShaderLimits,
): FragmentOutput[] {
  const { dialect } = fragment.merged;
  const active = fragment.declared("out").filter((variable) => isActiveColour(fragment, variable));
  const requests = active.map((variable) => requestOf(variable, bindings));
  if (dialect.es && requests.length > 1 && requests.some(({ location }) => location === undefined)) {
    refuse("each of several fragment outputs needs a location");
  }
  const broadcasts = !dialect.es || dialect.enabled.has("GL_EXT_draw_buffers");
  return [limits.maxDrawBuffers, limits.maxDualSourceDrawBuffers].flatMap((limit, index) => {
    const ofIndex = requests.filter((request) => request.index === index);
    return assignLocations(ofIndex, limit, "fragment output", false).map(({ variable, location }) => {
      const { name, type, builtin } = variable;
      return { name, type, location, index, builtin, broadcast: broadcasts && name === "gl_FragColor", variable };
    });
  });
}
