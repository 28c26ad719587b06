/** The C face as one object, so that the same code can drive Glissade or real Mesa. */

/** Every `gl*` function and `GL_*` constant, with `createContext` and `makeCurrent`. */
export type GL = typeof import("../../mod.ts");

/** What `createContext` takes. */
export type GLOptions = Parameters<GL["createContext"]>[0];

/** What `createContext` gives. On Mesa it has no `device`. */
export type GLContext = Awaited<ReturnType<GL["createContext"]>>;

/** Loads one of the two implementations. */
export async function loadGL(name: "glissade" | "mesa"): Promise<GL> {
  return name === "mesa" ? (await import("./mesa.ts")).loadMesa() : await import("../../mod.ts");
}
