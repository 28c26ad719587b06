// Canvas elements, each backed by an OffscreenCanvas of the implementation.
import { TEXTURE_SOURCE } from "./hooks.js";
import { Scratch2D } from "./scratch_2d.js";

const DEFAULT_SIZE = { width: 300, height: 150 };
const backings = new WeakMap();

function backingOf(element) {
  if (!backings.has(element)) {
    const offscreen = new element.ownerDocument.host.window.OffscreenCanvas(element.width, element.height);
    backings.set(element, { offscreen, gl: null, scratch: null });
  }
  return backings.get(element);
}

/** Teaches the DOM library's canvas elements to give contexts. */
export function extendCanvasElements(dom, encodePNG) {
  const element = dom.HTMLElement.prototype;
  const canvas = dom.HTMLCanvasElement.prototype;

  for (const [name, fallback] of Object.entries(DEFAULT_SIZE)) {
    Object.defineProperty(canvas, name, {
      get() {
        const value = parseInt(this.getAttribute(name));
        return value >= 0 && value < 2 ** 31 ? value : fallback;
      },
      set(value) {
        this.setAttribute(name, value >>> 0);
      },
    });
  }

  // Context events are the implementation's own objects, heard where it sends them.
  canvas.addEventListener = function (type, listener, ...options) {
    if (!/^webglcontext/.test(type)) return element.addEventListener.call(this, type, listener, ...options);
    backingOf(this).offscreen.addEventListener(type, listener, ...options);
  };
  canvas.removeEventListener = function (type, ...rest) {
    if (!/^webglcontext/.test(type)) return element.removeEventListener.call(this, type, ...rest);
    backingOf(this).offscreen.removeEventListener(type, ...rest);
  };

  canvas.setAttribute = function (name, value) {
    element.setAttribute.call(this, name, String(value));
    const backing = backings.get(this);
    if (!backing || !Object.hasOwn(DEFAULT_SIZE, name)) return;
    backing.offscreen[name] = this[name];
    backing.scratch?.reset();
  };

  canvas.getContext = function (type, ...attributes) {
    const backing = backingOf(this);
    if (type === "2d") return backing.gl ? null : backing.scratch ??= new Scratch2D(this);
    const name = type === "experimental-webgl" ? "webgl" : type;
    if (backing.scratch || (name !== "webgl" && name !== "webgl2")) return null;
    const gl = backing.offscreen.getContext(name, ...attributes);
    if (!gl) return null;
    return backing.gl = Object.defineProperty(gl, "canvas", { value: this, enumerable: true, configurable: true });
  };

  // Listed pages call this on a WebGL canvas only to illustrate their log, so that case gives no image.
  canvas.toDataURL = function () {
    const pixels = backingOf(this).scratch?.[TEXTURE_SOURCE]();
    return pixels ? `data:image/png;base64,${encodePNG(pixels).toBase64()}` : "data:,";
  };

  canvas[TEXTURE_SOURCE] = function () {
    const { gl, offscreen, scratch } = backingOf(this);
    return gl ? offscreen : (scratch ?? new Scratch2D(this))[TEXTURE_SOURCE]();
  };
}
