// XMLHttpRequest and fetch over the suite's folder. No request leaves the process.
import { join } from "node:path";

export const ORIGIN = "http://suite.invalid";

/** Reads addresses relative to the page at `location`; what is not there is null. */
export function openFiles(suite, location) {
  function read(address) {
    const base64 = address.match(/^data:[^,]*;base64,(.*)/s)?.[1];
    if (base64) return Uint8Array.fromBase64(base64);
    const { origin, pathname } = new URL(address, location);
    try {
      return origin === ORIGIN ? Deno.readFileSync(join(suite, pathname)) : null;
    } catch {
      return null;
    }
  }
  function readText(address) {
    const bytes = read(address);
    return bytes && new TextDecoder().decode(bytes);
  }
  return { read, readText };
}

/** The globals through which a page asks for files. */
export function requestGlobals({ read }, window) {
  class XMLHttpRequest extends EventTarget {
    readyState = 0;
    status = 0;
    responseType = "";
    responseText = "";
    response = null;
    #address = "";
    #async = true;

    open(_method, address, async = true) {
      this.#address = String(address);
      this.#async = async;
      this.readyState = 1;
    }
    overrideMimeType() {}
    setRequestHeader() {}
    send() {
      if (this.#async) window.setTimeout(() => this.#complete());
      else this.#complete();
    }
    #complete() {
      const bytes = read(this.#address);
      this.readyState = 4;
      this.status = bytes ? 200 : 404;
      if (this.responseType === "arraybuffer") this.response = new Uint8Array(bytes ?? []).buffer;
      else this.response = this.responseText = bytes ? new TextDecoder().decode(bytes) : "";
      for (const event of [new Event("readystatechange"), new Event("load")]) {
        this[`on${event.type}`]?.(event);
        this.dispatchEvent(event);
      }
    }
  }

  function fetch(address) {
    const bytes = read(String(address));
    return Promise.resolve(new Response(bytes, { status: bytes ? 200 : 404 }));
  }

  return { XMLHttpRequest, fetch };
}
