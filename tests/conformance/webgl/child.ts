// The process that runs pages, one after another on one device. It hears of each page and answers with its record.
import process from "node:process";
import { createCanvas, installWebGL } from "../../../src/webgl/mod.ts";
import { openPage } from "./host/page.js";
import { Recorder } from "./record.ts";

const [suite, verbose] = Deno.args;
await installWebGL({ warnings: verbose === "true", frameRate: 250 });
const { device } = await createCanvas(1, 1);

let recorder = new Recorder();
process.on("uncaughtException", (error) => recorder.abort(error));
process.on("unhandledRejection", (error) => recorder.abort(error));

process.on("message", async (page: string) => {
  recorder = new Recorder();
  const closing = new AbortController();
  device.pushErrorScope("validation");
  openPage(suite, page, recorder, closing.signal).catch((error) => recorder.abort(error));
  await recorder.ended;
  closing.abort();
  const error = await device.popErrorScope();
  if (error) {
    recorder.record.failures++;
    recorder.record.failureMessages.unshift(`WebGPU validation error: ${error.message}`);
  }
  process.send!(recorder.record);
});
process.send!("ready");
