// A new realm that passes for a browser's window.
import vm from "node:vm";

/** What a page takes from our realm, so that its `instanceof` holds for what the implementation makes and throws. */
const SHARED = new RegExp(
  "^(WebGL.*|(Big)?(Int|Uint|Float)\\d+(Clamped)?Array|(Shared)?ArrayBuffer|DataView|(Type|Range)Error|DOMException|" +
    "Image(Data|Bitmap)|createImageBitmap|Event(Target)?|URL(SearchParams)?|Text(En|De)coder|Blob|Response|" +
    "MessageChannel|WebAssembly|atob|btoa|performance|navigator|structuredClone|queueMicrotask)$",
);

/** Plain writable globals, whatever accessors the target has there. */
export function defineGlobals(target, values) {
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}

/** Timers that fall silent once the page is over, as the process goes on to the next. */
function timerGlobals(signal) {
  const guarded = (start, stop) => (callback, ...rest) => {
    const id = start((...args) => signal.aborted ? stop(id) : callback(...args), ...rest);
    return id;
  };
  return {
    setTimeout: guarded(setTimeout, clearTimeout),
    setInterval: guarded(setInterval, clearInterval),
    requestAnimationFrame: guarded(requestAnimationFrame, cancelAnimationFrame),
    clearTimeout,
    clearInterval,
    cancelAnimationFrame,
  };
}

/** Gives the realm's global object, and a function that sends it an event. */
export function createWindow(dom, document, location, signal) {
  const window = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  const listeners = {};

  function dispatch(type, fields = {}) {
    const event = { type, target: window, preventDefault() {}, stopPropagation() {}, ...fields };
    for (const listener of [...listeners[type] ?? [], window[`on${type}`]]) listener?.call(window, event);
  }

  const shared = Object.getOwnPropertyNames(globalThis).filter((name) => SHARED.test(name));
  defineGlobals(window, {
    ...Object.fromEntries(shared.map((name) => [name, globalThis[name]])),
    ...timerGlobals(signal),
    console: { ...console },
    window,
    self: window,
    parent: window,
    top: window,
    document,
    location,
    name: "",
    devicePixelRatio: 1,
    screen: { width: 800, height: 600 },
    onload: null,
    Node: dom.Node,
    Element: dom.Element,
    HTMLElement: dom.HTMLElement,
    HTMLCanvasElement: dom.HTMLCanvasElement,
    HTMLImageElement: dom.HTMLImageElement,
    HTMLVideoElement: { [Symbol.hasInstance]: (value) => value?.localName === "video" },
    Image: function () {
      return document.createElement("img");
    },
    addEventListener: (type, listener) => void (listeners[type] ??= new Set()).add(listener),
    removeEventListener: (type, listener) => void listeners[type]?.delete(listener),
    postMessage: (data) => void setImmediate(() => signal.aborted || dispatch("message", { data, source: window })),
  });
  Object.defineProperty(window.Array, Symbol.hasInstance, { value: Array.isArray });
  // A page may compare prototypes with its own Object.prototype.
  for (const name of ["WebGLRenderingContext", "WebGL2RenderingContext"]) {
    Object.setPrototypeOf(globalThis[name].prototype, window.Object.prototype);
  }

  // Elements go by their ids, behind the page's own variables.
  for (const element of document.querySelectorAll("[id]")) {
    if (!(element.id in window)) defineGlobals(Object.getPrototypeOf(window), { [element.id]: element });
  }
  return { window, dispatch };
}
