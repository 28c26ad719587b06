/** The arguments of a draw call, in one object that each context reuses. */
export class DrawRequest {
  mode = 0;
  /** The first vertex of `glDrawArrays`; the byte offset into the element buffer of `glDrawElements`. */
  first = 0;
  count = 0;
  instances = 1;
  /** Called by an instanced entry point. */
  instanced = false;
  /** Bytes in an index, or 0 where there are none. */
  indexBytes = 0;
  /** The indices, where they are in client memory. */
  clientIndices: Uint8Array | null = null;
  baseVertex = 0;
  /** `gl_DrawID`. */
  drawId = 0;
}

/** The first word of each key in a `DerivedCache`. */
export const DERIVED = { indexRange: 1, indexList: 2, attribute: 3 } as const;
