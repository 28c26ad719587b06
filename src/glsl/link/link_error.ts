/** How a link fails. */
import { fail, NOWHERE } from "../diagnostics.ts";

/** Ends the link with a message. */
export function refuse(message: string): never {
  fail(NOWHERE, message);
}

/** Ends the link where a program needs more of something than the implementation has. */
export function requireWithin(needed: number, limit: number, what: string): void {
  if (needed > limit) refuse(`too many ${what}: ${needed}, and the limit is ${limit}`);
}
