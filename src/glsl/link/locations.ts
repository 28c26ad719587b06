/** Hands out runs of locations, and finds those that overlap. */
import { refuse } from "./link_error.ts";

/** Something that takes `count` locations in a row, from `location` where the shader or the API has chosen one. */
export interface LocationRequest {
  readonly name: string;
  readonly count: number;
  readonly location?: number;
}

/** The requests, each with its first location. Those without a choice get the lowest free run, the largest first. */
export function assignLocations<T extends LocationRequest>(
  requests: readonly T[],
  limit: number,
  kind: string,
  mayAlias: boolean,
): (T & { location: number })[] {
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
  return requests.map((request) => ({ ...request, location: locations.get(request)! }));
}
