import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectError, getInteger, type GL, glTest } from "../../support/gl.ts";

function get(getter, pname: number, array) {
  getter(pname, array);
  return [...array];
}

glTest("glGet converts a variable to the type that is asked for", { api: "both" }, (gl) => {
  gl.glLineWidth(1.6);
  gl.glBlendColor(1, 0, 0.5, 0);
  gl.glColorMask(true, false, true, false);
  assertEquals(getInteger(gl.glGetIntegerv, gl.GL_LINE_WIDTH), 2);
  assertEquals(get(gl.glGetIntegerv, gl.GL_BLEND_COLOR, new Int32Array(4)), [2 ** 31 - 1, 0, 2 ** 30 - 1, 0]);
  assertEquals(get(gl.glGetBooleanv, gl.GL_BLEND_COLOR, new Uint8Array(4)), [1, 0, 1, 0]);
  assertEquals(get(gl.glGetFloatv, gl.GL_COLOR_WRITEMASK, new Float32Array(4)), [1, 0, 1, 0]);
  assertEquals(get(gl.glGetInteger64v, gl.GL_VIEWPORT, new BigInt64Array(4)), [0n, 0n, 4n, 4n]);
  assertEquals(getInteger(gl.glGetIntegerv, gl.GL_DITHER), 1);
});

glTest("ES has none of desktop GL's variables and capabilities", { api: "gles" }, (gl) => {
  expectError(gl, gl.GL_INVALID_ENUM, () => getInteger(gl.glGetIntegerv, gl.GL_POLYGON_MODE));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glEnable(gl.GL_PRIMITIVE_RESTART));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glHint(gl.GL_FOG_HINT, gl.GL_NICEST));
});

glTest("each draw buffer has its own blend switch and mask", (gl) => {
  gl.glEnable(gl.GL_BLEND);
  gl.glDisablei(gl.GL_BLEND, 1);
  gl.glColorMaski(2, false, true, false, false);
  assertEquals([0, 1, 2].map((i) => gl.glIsEnabledi(gl.GL_BLEND, i)), [1, 0, 1]);
  const mask = new Uint8Array(4);
  gl.glGetBooleani_v(gl.GL_COLOR_WRITEMASK, 2, mask);
  assertEquals([...mask], [0, 1, 0, 0]);
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glEnablei(gl.GL_BLEND, 99));
});

glTest("glGetError gives the first error alone", { api: "both" }, (gl) => {
  gl.glDepthFunc(0);
  gl.glLineWidth(0);
  assertEquals([gl.glGetError(), gl.glGetError()], [gl.GL_INVALID_ENUM, gl.GL_NO_ERROR]);
});

glTest("the extensions are the same by string and by index", { api: "both" }, (gl) => {
  const count = getInteger(gl.glGetIntegerv, gl.GL_NUM_EXTENSIONS);
  const names = Array.from({ length: count }, (_, i) => gl.glGetStringi(gl.GL_EXTENSIONS, i));
  assertEquals(gl.glGetString(gl.GL_EXTENSIONS).trim().split(" ").sort(), names.sort());
  expectError(gl, gl.GL_INVALID_VALUE, () => assertEquals(gl.glGetStringi(gl.GL_EXTENSIONS, count), null));
});

glTest("an array that is too short throws, and stays as it was", { mesa: false }, (gl) => {
  const short = new Int32Array([7, 7]);
  assertThrows(() => gl.glGetIntegerv(gl.GL_VIEWPORT, short), RangeError, "glGetIntegerv: data holds 2");
  assertEquals([...short], [7, 7]);
});

function listen(gl: GL) {
  const messages: string[] = [];
  gl.glDebugMessageCallback((_source, _type, _id, _severity, _length, text, user) => user.push(text), messages);
  return messages;
}

glTest("the debug callback says why a call was refused", { mesa: false }, (gl) => {
  const messages = listen(gl);
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glViewport(0, 0, -1, 1));
  assertEquals(messages, ["GL_INVALID_VALUE in glViewport: the width is negative"]);
});

glTest("a debug group's filter ends with the group", (gl) => {
  const [source, type, severity] = [gl.GL_DEBUG_SOURCE_APPLICATION, gl.GL_DEBUG_TYPE_MARKER, gl.GL_DEBUG_SEVERITY_HIGH];
  gl.glEnable(gl.GL_DEBUG_OUTPUT);
  gl.glPushDebugGroup(source, 9, -1, "in");
  gl.glDebugMessageControl(source, type, gl.GL_DONT_CARE, 1, [1], false);
  gl.glDebugMessageInsert(source, type, 1, severity, -1, "hidden");
  gl.glDebugMessageInsert(source, type, 2, severity, 3, "shown");
  gl.glPopDebugGroup();
  gl.glDebugMessageInsert(source, type, 1, severity, -1, "back");
  const [ids, log] = [new Uint32Array(8), new Uint8Array(15)];
  assertEquals(gl.glGetDebugMessageLog(8, log.length, null, null, ids, null, null, log), 4);
  assertEquals([new TextDecoder().decode(log), ...ids.subarray(0, 4)], ["in\0sho\0in\0back\0", 9, 2, 9, 1]);
  expectError(gl, gl.GL_STACK_UNDERFLOW, () => gl.glPopDebugGroup());
});

glTest("an object keeps its label", (gl) => {
  const [program, length, text] = [gl.glCreateProgram(), new Int32Array(1), new Uint8Array(4)];
  gl.glObjectLabel(gl.GL_PROGRAM, program, -1, "water");
  gl.glGetObjectLabel(gl.GL_PROGRAM, program, 4, length, text);
  assert(new TextDecoder().decode(text) === "wat\0");
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glObjectLabel(gl.GL_BUFFER, 99, -1, "none"));
});
