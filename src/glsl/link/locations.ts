/** Hands out runs of attribute or output locations. */
import { refuse } from "./link_error.ts";

/** Something that takes `count` locations in a row, from `location` where the shader or the API has chosen one. */
export interface LocationRequest {
  readonly name: string;
  readonly count: number;
  readonly location?: number;
}

/** The first location of each request. Those without a choice get the lowest free run, the largest first. */
export function assignLocations(
  requests: readonly LocationRequest[],
  limit: number,
  kind: string,
  mayAlias: boolean,
): number[] {
  const owners: (string | undefined)[] = new Array(limit).fill(undefined);
  const locations = new Map<LocationRequest, number>();
  const take = (request: LocationRequest, location: number): void => {
    const { name, count } = request;
    if (location < 0 || location + count > limit) refuse(`${kind} '${name}' does not fit in the ${limit} locations`);
    const other = owners.slice(location, location + count).find(Boolean);
    if (other && !mayAlias) refuse(`${kind}s '${other}' and '${name}' share a location`);
    owners.fill(name, location, location + count);
    locations.set(request, location);
  };
  for (const request of requests) if (request.location !== undefined) take(request, request.location);
  for (const request of requests.filter((each) => !locations.has(each)).sort((a, b) => b.count - a.count)) {
    take(request, owners.findIndex((_, start) => !owners.slice(start, start + request.count).some(Boolean)));
  }
  return requests.map((request) => locations.get(request)!);
}
