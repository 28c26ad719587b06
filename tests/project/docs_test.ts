/** Runs every code block of the README and docs/, in order, in a folder that looks like the checkout. */
import { assert, assertEquals, fail } from "@std/assert";
import { existsSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { compileShader } from "../../src/glsl/mod.ts";
import { checkWGSL, loadNaga } from "../../src/wgsl/naga.ts";
import { type CodeBlock, readCodeBlocks } from "../support/markdown.ts";
import { ROOT, Scratch } from "../support/process.ts";

const PAGES = ["README.md", ...[...Deno.readDirSync(`${ROOT}docs`)].map(({ name }) => `docs/${name}`)]
  .filter((page) => page.endsWith(".md"));

/** Tasks that would run this test again, or take minutes. CI runs the first three itself. */
const LONG_TASK = /^(?:\w+=\S+ +)*\.\/dev (test|check|conformance|oracle|fuzz|soak|bench)\b.*$/gm;

/** Always the same path, so that Deno's cache of the compiled source serves each run. */
function layOutCheckout(): Scratch {
  const folder = `${ROOT}.dev/docs_test`;
  rmSync(folder, { recursive: true, force: true });
  const scratch = new Scratch(folder).write({ "bin/glissade": `#!/bin/sh\nexec deno run -A src/cli/main.ts "$@"\n` });
  Deno.chmodSync(scratch.path("bin/glissade"), 0o755);
  for (const name of ["deno.json", "dev", "examples", "mod.ts", "scripts", "src", "tests"]) {
    Deno.symlinkSync(ROOT + name, scratch.path(name));
  }
  return scratch;
}

async function runBlock({ language, file, code }: CodeBlock, scratch: Scratch): Promise<void> {
  if (file) return void scratch.write({ [file]: code });
  switch (language) {
    case "ts":
    case "js":
      scratch.write({ [`block.${language}`]: code });
      return void await scratch.succeed("deno", ["run", "-A", `block.${language}`]);
    case "sh": {
      for (const [, task] of code.matchAll(LONG_TASK)) assert(task in config.tasks, `there is no task ${task}`);
      const PATH = [scratch.path("bin"), dirname(Deno.execPath()), Deno.env.get("PATH")].join(":");
      const env = { PATH, DENO_INSTALL_ROOT: scratch.folder };
      return void await scratch.succeed("sh", ["-ec", code.replace(LONG_TASK, "")], env);
    }
    case "glsl": {
      const shaders = [compileShader("vertex", code), compileShader("fragment", code)];
      return assert(shaders.some((shader) => shader.ok), shaders[1].log);
    }
    case "wgsl":
      await loadNaga();
      return assertEquals(checkWGSL(code), null);
    case "json":
      return void JSON.parse(code);
    case "text":
      return;
    default:
      fail(`nothing runs a block of "${language}"`);
  }
}

for (const page of PAGES) {
  Deno.test(`the code in ${page} runs`, { sanitizeOps: false }, async (test) => {
    using scratch = layOutCheckout();
    const blocks = readCodeBlocks(page);
    for (const block of blocks) await test.step(`line ${block.line}`, () => runBlock(block, scratch));
    // porting_test.ts builds the one C program.
    for (const { file, line } of blocks.filter(({ file, language }) => file && language !== "c")) {
      assert(blocks.some((later) => later.line > line && later.code.includes(file!)), `nothing uses ${file}`);
    }
  });

  Deno.test(`the links in ${page} lead somewhere`, () => {
    const targets = [...Deno.readTextFileSync(ROOT + page).matchAll(/\]\((?!https?:|#)([^)#\s]+)[^)\s]*\)/g)];
    assertEquals(targets.map(([, path]) => path).filter((path) => !existsSync(join(ROOT, dirname(page), path))), []);
  });
}
