/** What the call fuzzer needs of a face. */

/** A context with objects of each kind, in which lines of source run. */
export interface Session extends Disposable {
  readonly device: GPUDevice;
  /** Runs one call, and tells whether GL took it. */
  run(line: string): boolean;
  finish(): void;
}

export interface Face {
  /** Each function, as the source that names it, with a maker for each of its arguments. */
  readonly calls: ReadonlyMap<string, readonly (() => string)[]>;
  /** Calls that draw what the rest have set up. */
  readonly draws: readonly string[];
  /** Fails unless the new context draws as it should, whatever earlier ones were put through. */
  open(): Promise<Session>;
  isDocumented(error: unknown, line: string): boolean;
}

/** A program that reads an attribute of each sort, uniforms, a block and a texture, and that feedback can record. */
export const SHADERS = {
  vertex: `#version 300 es
    in vec4 position, extra;
    uniform mat4 transform;
    uniform float weights[2];
    out vec4 shade;
    void main() { shade = extra * weights[1]; gl_PointSize = 2.0; gl_Position = position + transform * position; }`,
  fragment: `#version 300 es
    precision highp float;
    uniform vec4 tint;
    uniform sampler2D image;
    uniform Block { vec4 offset; };
    in vec4 shade;
    out vec4 color;
    void main() { color = vec4(0, 1, 0, 1) + shade + tint + offset + texture(image, shade.xy); }`,
};

/** Enough for a strip that covers the viewport, and for whatever else small counts ask. */
export function vertexData(): Float32Array {
  const data = new Float32Array(1024);
  data.set([-1, -1, 1, -1, -1, 1, 1, 1]);
  return data;
}
