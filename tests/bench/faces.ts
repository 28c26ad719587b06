/** The WebGL face beside the C face, and what a steady frame allocates and creates on each. */
import { getHeapStatistics } from "node:v8";
import { createCanvas } from "../../mod.ts";
import { prepareFrame, requireSamePicture } from "./against_mesa.ts";
import { median, ms, printTable, ratio, timeInTurn } from "./timing.ts";
import { DRAWS, FLAT, PLACED, SIZE, spotX, spotY, textured } from "./workloads.ts";

function use(gl, fragment: string) {
  const program = gl.createProgram();
  for (const [type, source] of [[gl.VERTEX_SHADER, PLACED], [gl.FRAGMENT_SHADER, fragment]]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  return { program, place: gl.getUniformLocation(program, "place"), tint: gl.getUniformLocation(program, "tint") };
}

const WEBGL_WORKLOADS = {
  uniforms(gl) {
    const { place, tint } = use(gl, FLAT);
    return () => {
      for (let i = 0; i < DRAWS; i++) {
        const x = spotX(i), y = spotY(i);
        gl.uniform4f(place, x, y, 0.02, 0);
        gl.uniform4f(tint, i % 7 / 7, i % 5 / 5, 1, 1);
        gl.drawArrays(gl.TRIANGLES, 0, 3);
      }
    };
  },
  state(gl) {
    const programs = [1, 2, 3, 4].map((k) => use(gl, textured(k)));
    const textures = Array.from({ length: 16 }, (_, k) => {
      const texture = gl.createTexture();
      gl.bindTexture(gl.TEXTURE_2D, texture);
      const texels = new Uint8Array(32 * 32 * 4).fill(120 + 8 * k);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 32, 32, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
      gl.generateMipmap(gl.TEXTURE_2D);
      return texture;
    });
    gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
    return () => {
      for (let i = 0; i < 2000; i++) {
        const { program, place } = programs[i % 4];
        gl.useProgram(program);
        gl.bindTexture(gl.TEXTURE_2D, textures[i * 7 % 16]);
        if (i % 3) gl.enable(gl.BLEND);
        else gl.disable(gl.BLEND);
        gl.uniform4f(place, spotX(i), spotY(i), 0.04, 0);
        gl.drawArrays(gl.TRIANGLES, 0, 3);
      }
    };
  },
};

async function prepareWebGLFrame(workload: string) {
  const canvas = await createCanvas(SIZE, SIZE);
  const gl = canvas.getContext("webgl2", { antialias: false, stencil: true })!;
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([0, 0, 1, 0, 0, 1]), gl.STATIC_DRAW);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);
  const calls = WEBGL_WORKLOADS[workload](gl);
  const pixels = new Uint8Array(SIZE * SIZE * 4);
  const frame = () => {
    gl.clear(gl.COLOR_BUFFER_BIT);
    calls();
    gl.readPixels(0, 0, SIZE, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  };
  return { frame, pixels, [Symbol.dispose]: () => canvas.destroy() };
}

/** Heap bytes that a frame allocates, the workload's own included. A frame in which the collector ran shows less than none. */
function bytesAllocated(frame: () => void): number {
  const growths = Array.from({ length: 21 }, () => {
    const before = getHeapStatistics().used_heap_size;
    frame();
    return getHeapStatistics().used_heap_size - before;
  });
  return median(growths.filter((bytes) => bytes >= 0));
}

function objectsCreated(frame: () => void): number {
  const { createRenderPipeline, createBindGroup } = GPUDevice.prototype;
  let created = 0;
  for (const [name, create] of Object.entries({ createRenderPipeline, createBindGroup })) {
    GPUDevice.prototype[name] = function (descriptor) {
      created++;
      return create.call(this, descriptor);
    };
  }
  frame();
  Object.assign(GPUDevice.prototype, { createRenderPipeline, createBindGroup });
  return created;
}

export async function run(): Promise<void> {
  const rows = [];
  for (const [workload, draws] of [["uniforms", DRAWS], ["state", 2000]] as const) {
    using c = await prepareFrame("glissade", workload);
    using webgl = await prepareWebGLFrame(workload);
    const frames = [c.frame, webgl.frame];
    const [cTime, webglTime] = timeInTurn(frames, 45, 30);
    requireSamePicture(workload, webgl.pixels, c.pixels);
    const bytes = frames.map((frame) => (bytesAllocated(frame) / draws).toFixed(0)).join(", ");
    rows.push([
      `\`${workload}\``,
      ms(cTime),
      ms(webglTime),
      ratio(webglTime, cTime),
      bytes,
      frames.map(objectsCreated).join(", "),
    ]);
  }
  printTable(["Workload", "C face", "WebGL", "WebGL / C", "Heap bytes a draw", "Pipelines and bind groups made"], rows);
}
