// Image elements, for PNG only. The implementation receives them as ImageData.
import { TEXTURE_SOURCE } from "./hooks.js";

const decoded = new WeakMap();

/** Teaches the DOM library's image elements to load. */
export function extendImageElements(dom, decodePNG) {
  function load(image) {
    const { src } = image;
    const { window, files } = image.ownerDocument.host;
    decoded.delete(image);
    window.setTimeout(() => {
      if (image.src !== src) return;
      const bytes = files.read(src);
      if (bytes && String.fromCharCode(...bytes.subarray(1, 4)) === "PNG") {
        const { data, width, height } = decodePNG(bytes);
        decoded.set(image, new ImageData(new Uint8ClampedArray(data), width, height));
      }
      image.dispatchEvent(new dom.Event(decoded.has(image) ? "load" : "error"));
    });
  }

  const fromPixels = (get) => ({
    get() {
      return get(decoded.get(this));
    },
    set() {},
  });

  Object.defineProperties(dom.HTMLImageElement.prototype, {
    src: {
      get() {
        return this.getAttribute("src") ?? "";
      },
      set(value) {
        this.setAttribute("src", String(value));
        load(this);
      },
    },
    width: fromPixels((pixels) => pixels?.width ?? 0),
    height: fromPixels((pixels) => pixels?.height ?? 0),
    complete: fromPixels(Boolean),
  });

  // An image or a video with nothing in it is still a legal argument: it goes as one transparent pixel.
  dom.HTMLElement.prototype[TEXTURE_SOURCE] = function () {
    return /^(img|video)$/.test(this.localName) ? decoded.get(this) ?? new ImageData(1, 1) : this;
  };
}
