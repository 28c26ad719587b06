/** The C face, for the call fuzzer. */
import * as gl from "../../../mod.ts";
import { testDevice } from "../../support/device.ts";
import { buildProgram, createBuffer, expectPixel, generate } from "../../support/gl.ts";
import { type Arguments, registry } from "./arguments.ts";
import { type Face, type Session, SHADERS, vertexData } from "./face.ts";

function createObjects(): void {
  buildProgram(gl, SHADERS.vertex, SHADERS.fragment, (program) => {
    gl.glTransformFeedbackVaryings(program, 1, ["shade"], gl.GL_INTERLEAVED_ATTRIBS);
  });
  for (const target of [gl.GL_UNIFORM_BUFFER, gl.GL_TRANSFORM_FEEDBACK_BUFFER]) {
    gl.glBindBufferBase(target, 0, createBuffer(gl, target, new Float32Array(1024)));
  }
  createBuffer(gl, gl.GL_ELEMENT_ARRAY_BUFFER, new Uint16Array(256).map((_, i) => i % 4));
  createBuffer(gl, gl.GL_ARRAY_BUFFER, vertexData());
  gl.glVertexAttribPointer(0, 2, gl.GL_FLOAT, false, 0, 0);
  gl.glEnableVertexAttribArray(0);
  for (const target of [gl.GL_TEXTURE_2D, gl.GL_TEXTURE_CUBE_MAP, gl.GL_TEXTURE_3D, gl.GL_TEXTURE_2D_ARRAY]) {
    gl.glBindTexture(target, generate(gl.glGenTextures));
  }
  gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_RGBA, 8, 8, 0, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, new Uint8Array(256));
  gl.glGenerateMipmap(gl.GL_TEXTURE_2D);
  gl.glTexStorage3D(gl.GL_TEXTURE_2D_ARRAY, 2, gl.GL_RGBA8, 8, 8, 4);
  gl.glBindRenderbuffer(gl.GL_RENDERBUFFER, generate(gl.glGenRenderbuffers));
  gl.glRenderbufferStorage(gl.GL_RENDERBUFFER, gl.GL_RGBA8, 8, 8);
  gl.glBindFramebuffer(gl.GL_FRAMEBUFFER, generate(gl.glGenFramebuffers));
  gl.glFramebufferRenderbuffer(gl.GL_FRAMEBUFFER, gl.GL_COLOR_ATTACHMENT0, gl.GL_RENDERBUFFER, 1);
  gl.glBindFramebuffer(gl.GL_FRAMEBUFFER, 0);
  [gl.glGenSamplers, gl.glGenQueries, gl.glGenQueries, gl.glGenVertexArrays, gl.glGenTransformFeedbacks].map(generate);
  gl.glFenceSync(gl.GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
}

async function open(api: "gl" | "gles"): Promise<Session> {
  const context = await gl.createContext({ width: 8, height: 8, api, device: await testDevice() });
  createObjects();
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  expectPixel(gl, 1, 1, [0, 255, 0, 255]);
  let sinceBegin = -1;
  return {
    device: context.device,
    run(line) {
      // Left open, glBegin and glNewList would turn the rest of the round into one refusal.
      if (/^gl(Begin|NewList)\(/.test(line)) sinceBegin = 0;
      else if (sinceBegin >= 0 && ++sinceBegin === 12) [gl.glEnd(), gl.glEndList(), gl.glGetError()];
      new Function("gl", line.replace(/\b(GL_|gl(?=[A-Z]))/g, "gl.$1"))(gl);
      return gl.glGetError() === gl.GL_NO_ERROR;
    },
    finish: () => gl.glFinish(),
    [Symbol.dispose]: () => context.destroy(),
  };
}

/** Every exported entry point; for ES, those of desktop GL alone are left to a few calls of their own. */
export function cFace(api: "gl" | "gles", values: Arguments): Face {
  const { commands, versions } = registry();
  const inEs = new Set(versions.filter((version) => version.api === "gles2").flatMap((version) => version.commands));
  const names = Object.keys(gl).filter((name) => commands.has(name))
    .filter((name) => api === "gl" || inEs.has(name) || values.random.chance(0.02));
  return {
    calls: new Map(
      names.map((name) => [name, commands.get(name)!.parameters.map((each) => () => values.value(name, each))]),
    ),
    draws: ["glDrawArrays", "glDrawElements", "glDrawArraysInstanced", "glClear", "glReadPixels"],
    open: () => open(api),
    isDocumented: (error, line) =>
      (error instanceof TypeError || error instanceof RangeError) && error.message.startsWith(line.split("(")[0]),
  };
}
