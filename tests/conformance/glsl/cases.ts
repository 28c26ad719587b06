/** Lists the cases of dEQP's and piglit's GLSL suites. */
import { readdirSync } from "node:fs";
import { deqpCases } from "./deqp.ts";
import { piglitCases } from "./piglit.ts";
import type { Case } from "./program.ts";

/** Every case below `folder`, but those of its not_counted.txt, which Mesa itself fails under this runner. */
export function listCases(folder: string): Case[] {
  const read = (file: string) => Deno.readTextFileSync(`${folder}/${file}`);
  const files = (readdirSync(folder, { recursive: true }) as string[]).sort();
  const notCounted = new Set(files.includes("not_counted.txt") ? read("not_counted.txt").split("\n") : []);
  return files.flatMap((file) => {
    if (file.endsWith(".test")) return deqpCases(file, read(file));
    return /\.(shader_test|vert|frag)$/.test(file) ? piglitCases(file, read(file)) : [];
  }).filter(({ name }) => !notCounted.has(name));
}
