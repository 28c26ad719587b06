/** The inputs of the vertex stage. */
import { NEVER } from "../features.ts";
import type { Attribute } from "../linked_program.ts";
import type { ShaderLimits } from "../options.ts";
import type { Variable } from "../tree.ts";
import { locationCount } from "../types.ts";
import { assignLocations } from "./locations.ts";
import type { ReachedStage } from "./reach.ts";

/** The generic locations that the fixed-function attributes alias. */
export const BUILTIN_ATTRIBUTE_LOCATIONS: ReadonlyMap<string, number> = new Map([
  ["gl_Vertex", 0],
  ["gl_Normal", 2],
  ["gl_Color", 3],
  ["gl_SecondaryColor", 4],
  ["gl_FogCoord", 5],
  ...[0, 1, 2, 3, 4, 5, 6, 7].map((unit) => [`gl_MultiTexCoord${unit}`, 8 + unit] as const),
]);

function isSystemInput({ builtin, name }: Variable): boolean {
  return builtin && !BUILTIN_ATTRIBUTE_LOCATIONS.has(name);
}

/** The inputs that the draw itself supplies, such as `gl_VertexID`. */
export function linkSystemInputs(vertex: ReachedStage): Variable[] {
  return vertex.declared("in").filter((variable) => isSystemInput(variable) && vertex.reads.has(variable));
}

/** The active attributes, with their locations. */
export function linkAttributes(
  vertex: ReachedStage,
  bindings: ReadonlyMap<string, number> | undefined,
  limits: ShaderLimits,
): Attribute[] {
  const { dialect, used } = vertex.merged;
  const mayAlias = !dialect.webgl && !dialect.since(NEVER, 300);
  const declared = vertex.declared("in").filter((variable) => !isSystemInput(variable)).map((variable) => {
    const { name, type, location } = variable;
    const chosen = location ?? BUILTIN_ATTRIBUTE_LOCATIONS.get(name) ?? bindings?.get(name);
    return { variable, name, count: locationCount(type), location: chosen };
  });
  // Where aliasing is an error, an attribute that is not active still holds the location that it was given.
  const requests = declared.filter(({ variable, location }) =>
    vertex.reads.has(variable) ||
    (!mayAlias && location !== undefined && (dialect.version >= 300 || used.has(variable)))
  );
  return assignLocations(requests, limits.maxVertexAttribs, "attribute", mayAlias)
    .filter(({ variable }) => vertex.reads.has(variable))
    .map(({ variable, location, count }) => {
      const { name, type, builtin } = variable;
      return { name, type, location, locationCount: count, builtin, variable };
    });
}
