// The host's only hooks on a context: it notes extensions, and turns elements into sources that Deno knows.

/** The method by which an element gives its `ImageData` or `OffscreenCanvas`. */
export const TEXTURE_SOURCE = Symbol("texture source");

const UPLOADS = ["texImage2D", "texSubImage2D", "texImage3D", "texSubImage3D"];
const ARRAY_GETTERS = ["getAttachedShaders", "getParameter", "getUniform"];

const toSource = (argument) => argument?.[TEXTURE_SOURCE]?.() ?? argument;

function wrap(owner, name, around) {
  const original = owner[name];
  if (typeof original !== "function") return;
  function value(...args) {
    return around((actual) => original.apply(this, actual), args);
  }
  Object.defineProperty(owner, name, { value, writable: true, configurable: true, enumerable: true });
}

/** A page's own `OffscreenCanvas` class: it reports to `recorder`, and adds to `canvases` each one that gets a context. */
export function watchedCanvasClass(window, recorder, canvases) {
  return class OffscreenCanvas extends globalThis.OffscreenCanvas {
    getContext(type, ...attributes) {
      const gl = super.getContext(type, ...attributes);
      if (!gl || !/webgl/.test(type) || canvases.has(this)) return gl;
      canvases.add(this);
      recorder.record.contexts++;
      wrap(gl, "getExtension", (call, args) => {
        const extension = call(args);
        recorder.noteExtension(args[0], extension);
        return extension;
      });
      // Pages add methods of their own to Array.prototype, and compare constructors with their own Array.
      for (const name of ARRAY_GETTERS) {
        wrap(gl, name, (call, args) => {
          const result = call(args);
          return Array.isArray(result) ? window.Array.from(result) : result;
        });
      }
      for (const name of UPLOADS) wrap(gl, name, (call, args) => call(args.map(toSource)));
      return gl;
    }
  };
}
