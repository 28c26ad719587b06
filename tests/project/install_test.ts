/** From outside the checkout, with no import map and `--allow-read` alone, a program draws. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import { cpSync, existsSync } from "node:fs";
import config from "../../deno.json" with { type: "json" };
import { isInstalled, ROOT, Scratch } from "../support/process.ts";

const program = (specifier: string) =>
  `import * as gl from "${specifier}";
  using context = await gl.createContext({ width: 2, height: 2, api: "gles" });
  const program = gl.glCreateProgram();
  for (const [type, source] of [
    [gl.GL_VERTEX_SHADER, "void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 2.0; }"],
    [gl.GL_FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(0, 1, 0, 1); }"],
  ]) {
    const shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, 1, [source], null);
    gl.glCompileShader(shader);
    gl.glAttachShader(program, shader);
  }
  gl.glLinkProgram(program);
  gl.glUseProgram(program);
  gl.glDrawArrays(gl.GL_POINTS, 0, 1);
  const pixel = new Uint8Array(4);
  gl.glReadPixels(0, 0, 1, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixel);
  console.log(pixel.join(), String.fromCharCode(...(await context.toPNG()).subarray(1, 4)));`;

async function expectDraws(scratch: Scratch, specifier: string, ...flags: string[]) {
  scratch.write({ "draw.js": program(specifier) });
  const output = await scratch.succeed("deno", ["run", "--no-prompt", "--allow-read", ...flags, "draw.js"]);
  assertEquals(output, "0,255,0,255 PNG\n");
}

/** The working tree's files, so that what is not committed yet is tested too. */
function copyProject(target: string) {
  for (const name of ["LICENSE", "README.md", "deno.json", "mod.ts", "src", "tests/support"]) {
    cpSync(ROOT + name, `${target}/${name}`, { recursive: true });
  }
}

const options = (...needs: string[]) => ({ sanitizeOps: false, ignore: !needs.every(isInstalled) });

Deno.test("a program imports mod.ts from a URL", options(), async () => {
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const body = Deno.readFileSync(ROOT + new URL(request.url).pathname);
    return new Response(body, { headers: { "content-type": "application/typescript" } });
  });
  using scratch = new Scratch();
  const host = `127.0.0.1:${server.addr.port}`;
  // Deno asks for leave to import from any host but a few public ones; the program itself gets none.
  await expectDraws(scratch, `http://${host}/mod.ts`, `--allow-import=${host}`, `--reload=http://${host}`);
});

Deno.test("a program imports a clone, and deno install makes a command of it", options("git"), async () => {
  using origin = new Scratch();
  using scratch = new Scratch();
  copyProject(origin.folder);
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Test"]]) await origin.succeed("git", args);
  await scratch.succeed("git", ["clone", `file://${origin.folder}`, "glissade"]);
  await expectDraws(scratch, "./glissade/mod.ts");
  await scratch.succeed("deno", ["install", "-gA", "--root=.", "--name=glissade", "glissade/src/cli/main.ts"]);
  assertEquals(await scratch.succeed(scratch.path("bin/glissade"), ["--version"]), `glissade ${config.version}\n`);
});

Deno.test("a program imports the packed tarball, which holds no tests", options("npm"), async () => {
  using origin = new Scratch();
  using scratch = new Scratch().write({ "package.json": '{ "type": "module" }' });
  copyProject(origin.folder);
  await origin.succeed("deno", ["pack", "--allow-dirty", "--output", scratch.path("glissade.tgz")]);
  await scratch.succeed("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", "./glissade.tgz"]);
  await expectDraws(scratch, config.name);
  const installed = scratch.path(`node_modules/${config.name}`);
  assert(existsSync(`${installed}/mod.d.ts`) && !existsSync(`${installed}/tests`));
  assertMatch(await scratch.succeed("deno", ["run", "-R", `${installed}/src/cli/main.js`, "--help"]), /render/);
});

Deno.test("the package is ready to publish, and its documentation is whole", options(), async () => {
  const project = new Scratch(ROOT);
  const { code, stderr } = await project.run("deno", ["publish", "--dry-run", "--allow-dirty"]);
  assertEquals([code, stderr.match(/^warning.*|\/tests\/.*/gim)], [0, null], stderr);
  await project.succeed("deno", ["doc", "--lint", ...Object.values(config.exports)]);
});
