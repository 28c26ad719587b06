// Loads one page into a realm of its own, as a browser would.
import { Buffer } from "node:buffer";
import vm from "node:vm";
import * as dom from "npm:linkedom@0.18.15/worker";
import { PNG } from "npm:pngjs@7.0.0";
import { extendCanvasElements } from "./canvas.js";
import { openFiles, ORIGIN, requestGlobals } from "./files.js";
import { watchedCanvasClass } from "./hooks.js";
import { extendImageElements } from "./image.js";
import { createWindow, defineGlobals } from "./window.js";

const JAVASCRIPT = /^((text|application)\/(x-)?javascript)?$/i;

extendCanvasElements(dom, ({ width, height, data }) => PNG.sync.write({ width, height, data: Buffer.from(data) }));
extendImageElements(dom, (bytes) => PNG.sync.read(Buffer.from(bytes)));

function parse(html) {
  const source = html.replace(/\r\n?/g, "\n");
  // linkedom does not supply the tags that HTML lets a page leave out.
  const whole = /<html[\s>]/i.test(source) ? source : `<html>${source.replace(/<!doctype[^>]*>/i, "")}</html>`;
  const document = new dom.DOMParser().parseFromString(whole, "text/html");
  const body = document.querySelector("body") ?? document.body;
  return Object.defineProperties(document, { body: { value: body }, readyState: { value: "loading", writable: true } });
}

/** Runs `page` up to its load event. `signal` ends it: its timers stop and its canvases are destroyed. */
export async function openPage(suite, page, recorder, signal) {
  const location = new URL(`/${page}?webglVersion=${page.startsWith("conformance/") ? 1 : 2}&quiet=1`, ORIGIN);
  const files = openFiles(suite, location);
  const html = files.readText(location.href);
  if (html === null) throw new Error(`${page} is not in the suite`);
  const document = parse(html);
  const { window, dispatch } = createWindow(dom, document, location, signal);
  document.host = { window, files };

  const canvases = new Set();
  signal.addEventListener("abort", () => canvases.forEach((canvas) => canvas.destroy()));
  defineGlobals(window, {
    ...requestGlobals(files, window),
    OffscreenCanvas: watchedCanvasClass(window, recorder, canvases),
    webglTestHarness: recorder.harness,
  });
  for (const image of document.querySelectorAll("img[src]")) image.src = image.getAttribute("src");

  function run(script) {
    // Some pages give their shaders no type. A browser fails to run those as JavaScript and carries on.
    if (signal.aborted || !JAVASCRIPT.test(script.type) || (script.id && /void\s+main/.test(script.text))) return;
    const code = script.src ? files.readText(script.src) : script.text;
    if (code !== null) vm.runInContext(code, window, { filename: new URL(script.src, location).href });
    if (script.src) script.dispatchEvent(new dom.Event(code === null ? "error" : "load"));
  }

  const createElement = document.createElement.bind(document);
  document.createElement = (tag) => {
    const element = createElement(tag.toLowerCase());
    if (element.localName === "script") window.setTimeout(() => element.isConnected && run(element));
    return element;
  };

  // dEQP's pages load their modules by writing script tags, which run before the rest of the markup.
  let written = [];
  document.write = (markup) => void written.push(...parse(markup).querySelectorAll("script"));
  const scripts = [...document.querySelectorAll("script")];
  while (scripts.length > 0) {
    await run(scripts.shift());
    scripts.unshift(...written);
    written = [];
  }
  const inline = document.body.getAttribute("onload");
  if (inline) defineGlobals(window, { onload: new window.Function("event", inline) });
  document.readyState = "interactive";
  document.dispatchEvent(new dom.Event("DOMContentLoaded"));
  dispatch("DOMContentLoaded");
  await new Promise((resolve) => window.setTimeout(resolve)); // After the images of the markup.
  document.readyState = "complete";
  dispatch("load");
}
