import { assert, assertEquals } from "@std/assert";
import { drawQuad, expectError, expectPixel, generate, getInteger, type GL, glTest } from "../../support/gl.ts";
import { GREEN, RED, solid } from "../draw/scene.ts";

function measure(gl: GL, target: number, work: () => void) {
  const query = generate(gl.glGenQueries);
  gl.glBeginQuery(target, query);
  work();
  gl.glEndQuery(target);
  return query;
}

const resultOf = (gl: GL, query: number) => getInteger(gl.glGetQueryObjectuiv, query, gl.GL_QUERY_RESULT);

glTest("a sample count spans passes and leaves clears out", (gl, _, api) => {
  solid(gl, api);
  drawQuad(gl);
  const query = measure(gl, gl.GL_SAMPLES_PASSED, () => {
    drawQuad(gl);
    gl.glFinish();
    gl.glEnable(gl.GL_SCISSOR_TEST);
    gl.glScissor(0, 0, 2, 1);
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    drawQuad(gl);
  });
  drawQuad(gl);
  assertEquals(resultOf(gl, query), 18);
});

glTest("more occlusion queries than the device has slots keep their own results", { api: "gles" }, (gl, _, api) => {
  solid(gl, api);
  const visible = Array.from({ length: 1100 }, (_, i) => +(i % 3 === 0));
  const queries = visible.map((seen) => measure(gl, gl.GL_ANY_SAMPLES_PASSED, () => drawQuad(gl, seen ? 0 : 2)));
  assertEquals(queries.map((query) => resultOf(gl, query)), visible);
});

glTest("conditional rendering drops draws and clears where no sample passed", (gl, _, api) => {
  const setColor = solid(gl, api, RED);
  const [seen, hidden] = [0, 2].map((z) => measure(gl, gl.GL_ANY_SAMPLES_PASSED, () => drawQuad(gl, z)));
  setColor(GREEN);
  for (const [query, pixel] of [[hidden, RED], [seen, GREEN]] as const) {
    gl.glBeginConditionalRender(query, gl.GL_QUERY_WAIT);
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    drawQuad(gl);
    gl.glEndConditionalRender();
    expectPixel(gl, 0, 0, pixel);
  }
});

glTest("a timer measures the draws inside it", (gl, _, api) => {
  solid(gl, api);
  const start = performance.now();
  const nanoseconds = resultOf(gl, measure(gl, gl.GL_TIME_ELAPSED, () => drawQuad(gl)));
  assert(nanoseconds > 0 && nanoseconds / 1e6 <= performance.now() - start, `${nanoseconds}`);
});

glTest("queries refuse calls out of order", { api: "gles" }, (gl) => {
  const refused = (call) => expectError(gl, gl.GL_INVALID_OPERATION, call);
  const [first, second] = [generate(gl.glGenQueries), generate(gl.glGenQueries)];
  refused(() => gl.glEndQuery(gl.GL_ANY_SAMPLES_PASSED));
  refused(() => gl.glBeginQuery(gl.GL_ANY_SAMPLES_PASSED, 99));
  gl.glBeginQuery(gl.GL_ANY_SAMPLES_PASSED, first);
  refused(() => gl.glBeginQuery(gl.GL_ANY_SAMPLES_PASSED_CONSERVATIVE, second));
  refused(() => resultOf(gl, first));
  gl.glEndQuery(gl.GL_ANY_SAMPLES_PASSED);
  refused(() => gl.glBeginQuery(gl.GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, first));
});

glTest("a fence is signaled after a wait", { api: "both" }, (gl) => {
  gl.glClear(gl.GL_COLOR_BUFFER_BIT);
  const fence = gl.glFenceSync(gl.GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
  const status = gl.glClientWaitSync(fence, gl.GL_SYNC_FLUSH_COMMANDS_BIT, 10_000_000_000n);
  assert(status === gl.GL_ALREADY_SIGNALED || status === gl.GL_CONDITION_SATISFIED);
  assertEquals(getInteger(gl.glGetSynciv, fence, gl.GL_SYNC_STATUS, 1, null), gl.GL_SIGNALED);
  gl.glWaitSync(fence, 0, 0xffffffffffffffffn);
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glWaitSync(fence, 0, 1n));
  gl.glDeleteSync(fence);
  assertEquals(gl.glIsSync(fence), gl.GL_FALSE);
});
