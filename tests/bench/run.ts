/** `./dev bench [PART...]`: times Glissade beside its peers, and prints the tables of docs/performance.md. */
import "./steady.ts";

const PARTS = {
  mesa: "./against_mesa.ts",
  faces: "./faces.ts",
  chromium: "./against_chromium.ts",
  start: "./start_up.ts",
  scaling: "./scaling.ts",
  translation: "./translation.ts",
};

if (Deno.args.some((part) => !(part in PARTS))) {
  console.error(`usage: ./dev bench [${Object.keys(PARTS).join(" | ")}]...`);
  Deno.exit(2);
}
for (const part of Deno.args.length ? Deno.args : Object.keys(PARTS)) await (await import(PARTS[part])).run();
