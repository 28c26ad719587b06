import { assertEquals } from "@std/assert";
import { bindQuad, expectError, nextTask, useProgram, webglTest } from "./support.ts";

webglTest("a fence is signalled only after a return to the event loop", { versions: [2] }, async (gl) => {
  const sync = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.finish();
  await Promise.resolve();
  assertEquals(gl.getSyncParameter(sync, gl.SYNC_STATUS), gl.UNSIGNALED);
  assertEquals(gl.clientWaitSync(sync, gl.SYNC_FLUSH_COMMANDS_BIT, 0), gl.TIMEOUT_EXPIRED);
  assertEquals(expectError(gl, gl.INVALID_OPERATION, () => gl.clientWaitSync(sync, 0, 1)), gl.WAIT_FAILED);
  await nextTask();
  assertEquals(gl.clientWaitSync(sync, 0, 0), gl.ALREADY_SIGNALED);
});

webglTest("a query's result comes only after a return to the event loop", { versions: [2] }, async (gl) => {
  useProgram(gl);
  bindQuad(gl);
  const query = gl.createQuery();
  const read = () => [gl.QUERY_RESULT_AVAILABLE, gl.QUERY_RESULT].map((pname) => gl.getQueryParameter(query, pname));
  for (const vertices of [4, 0]) {
    gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, vertices);
    gl.endQuery(gl.ANY_SAMPLES_PASSED);
    gl.finish();
    assertEquals(read(), [false, 0]);
    await nextTask();
    assertEquals(read(), [true, vertices ? 1 : 0]);
  }
});
