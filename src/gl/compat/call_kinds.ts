/**
 * How each entry point behaves between `glBegin` and `glEnd` and in a display list, told from its name.
 * @module
 */

/** What the interceptor does with a call. */
export type CallKind =
  /** Goes to the vertex sink. Allowed between `glBegin` and `glEnd`. */
  | "vertex"
  /** `glVertexAttrib*`: the core's own, so its effect is passed on to the sink. */
  | "generic"
  /** `glCallList` and `glCallLists`: kept as they are, and allowed between `glBegin` and `glEnd`. */
  | "call"
  /** A draw from arrays, whose vertices a list copies. */
  | "draw"
  /** Reads an image under the unpack state, which a list copies too. */
  | "image"
  /** Never put in a list: it runs at once. */
  | "unlisted"
  /** Any other: a list keeps it, with copies of its arguments. */
  | "listed";

const UNLISTED = [
  "Get.*|Is.*|Gen.*|Delete.*|Create.*|AreTexturesResident|NewList|EndList|Flush|Finish|ReadPixels",
  "FeedbackBuffer|SelectBuffer|RenderMode|Debug.*|(Push|Pop)DebugGroup|Object.*Label|FenceSync|ClientWaitSync",
  // Client state
  ".*Pointer|InterleavedArrays|(En|Dis)able(ClientState|VertexAttribArray)|ClientActiveTexture|(Push|Pop)ClientAttrib",
  "PixelStore.|BindVertexArray|VertexAttribDivisor|PrimitiveRestartIndex",
  // Buffers and framebuffers
  "BindBuffer.*|Buffer.*|MapBuffer.*|UnmapBuffer|FlushMappedBufferRange|CopyBufferSubData|TexBuffer|TexStorage.*",
  "TexImage.DMultisample|Bind(Frame|Render)buffer|Framebuffer.*|Renderbuffer.*|(Blit|Invalidate|Check).*Framebuffer.*",
  // Programs
  "(Attach|Detach|Compile)Shader|Shader.*|ReleaseShaderCompiler|(Link|Validate)Program|Program(Binary|Parameteri)",
  "Bind(Attrib|FragData)Location.*|TransformFeedbackVaryings",
];

const PATTERNS: readonly (readonly [CallKind, string])[] = [
  ["vertex", "Begin|End|(Vertex|Normal|(Secondary)?Color|(Multi)?TexCoord)P?\\d.*|FogCoord[fd]v?|EdgeFlagv?"],
  ["vertex", "Material[fi]v?|ArrayElement|Rect[dfis]v?"],
  ["generic", "VertexAttrib[IP]?\\d.*"],
  ["call", "CallLists?"],
  ["draw", "(Multi)?Draw(Arrays|(Range)?Elements).*"],
  ["image", "(Compressed)?Tex(Sub)?Image\\dD|DrawPixels|Bitmap|PolygonStipple"],
  ["unlisted", UNLISTED.join("|")],
];

/** At most one entry for each entry point. */
const kinds = new Map<string, CallKind>();

/** The kind of an entry point, such as `glVertex3f`. */
export function callKind(name: string): CallKind {
  let kind = kinds.get(name);
  if (kind === undefined) {
    kind = PATTERNS.find(([, pattern]) => new RegExp(`^gl(${pattern})$`).test(name))?.[0] ?? "listed";
    kinds.set(name, kind);
  }
  return kind;
}
