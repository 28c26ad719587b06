/** What the tests of the WebGL face share. */
import { assert, assertEquals } from "@std/assert";
import { type CanvasOptions, type ContextAttributes, createCanvas } from "../../mod.ts";
import { testDevice, withoutValidationErrors } from "../support/device.ts";

// deno-lint-ignore no-explicit-any
export type Loose = any;

interface Setup extends CanvasOptions {
  versions?: (1 | 2)[];
  size?: number;
  attributes?: ContextAttributes;
}

/** A context on a canvas of its own, which the caller disposes of. */
export async function createGL(version: 1 | 2, { size = 4, attributes, ...options }: Setup = {}): Promise<Loose> {
  const canvas = await createCanvas(size, size, { device: await testDevice(), ...options });
  return canvas.getContext(version === 1 ? "webgl" : "webgl2", { antialias: false, ...attributes });
}

/** A test in each WebGL version. It fails on a WebGPU validation error, and on a GL error that it leaves behind. */
export function webglTest(name: string, setup: Setup, body: (gl: Loose, version: 1 | 2) => unknown): void {
  for (const version of setup.versions ?? [1, 2] as const) {
    Deno.test(`WebGL ${version}: ${name}`, async () => {
      const gl = await createGL(version, setup);
      using canvas = gl.canvas;
      await withoutValidationErrors(canvas.device, async () => {
        await body(gl, version);
        assertEquals(gl.getError(), gl.NO_ERROR);
        gl.finish();
      });
    });
  }
}

/** Expects `call` to give this one error, and returns what it returned. */
export function expectError(gl: Loose, error: number, call: () => unknown): unknown {
  assertEquals(gl.getError(), gl.NO_ERROR, "an earlier error");
  const result = call();
  assertEquals([gl.getError(), gl.getError()], [error, gl.NO_ERROR], `${call}`);
  return result;
}

export const QUAD_VERTEX = "attribute vec2 at; void main() { gl_Position = vec4(at, 0, 1); }";
export const TINT_FRAGMENT = "precision mediump float; uniform vec4 tint; void main() { gl_FragColor = tint; }";

/** Links a program, with `at` at location 0, and puts it in use. */
export function useProgram(gl: Loose, fragment = TINT_FRAGMENT, vertex = QUAD_VERTEX): Loose {
  const program = gl.createProgram();
  for (const [type, source] of [[gl.VERTEX_SHADER, vertex], [gl.FRAGMENT_SHADER, fragment]]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    assert(gl.getShaderParameter(shader, gl.COMPILE_STATUS), gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  gl.bindAttribLocation(program, 0, "at");
  gl.linkProgram(program);
  assert(gl.getProgramParameter(program, gl.LINK_STATUS), gl.getProgramInfoLog(program));
  gl.useProgram(program);
  return program;
}

/** Points attribute 0 at a strip of four vertices that covers the viewport. */
export function bindQuad(gl: Loose): void {
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 1, -1, -1, 1, 1, 1]), gl.STATIC_DRAW);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);
}

export function readPixels(gl: Loose, x = 0, y = 0, width = 1, height = 1): number[] {
  const pixels = new Uint8Array(width * height * 4);
  gl.readPixels(x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return [...pixels];
}

/** The RGBA texels of a 2D texture, row 0 first. */
export function readTexture(gl: Loose, texture: unknown, width: number, height: number): number[] {
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  const texels = readPixels(gl, 0, 0, width, height);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  return texels;
}

export function clearTo(gl: Loose, ...rgba: number[]): void {
  gl.clearColor(...rgba.map((byte) => byte / 255));
  gl.clear(gl.COLOR_BUFFER_BIT);
}

export function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

export function nextEvent(target: EventTarget, type: string): Promise<Loose> {
  return new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
}
