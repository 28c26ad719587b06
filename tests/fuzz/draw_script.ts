/**
 * Random sequences of uploads, state changes, draws, deletes and reads, whose results GL defines exactly: rectangles on
 * pixel boundaries, colours that eight bits hold, and blending that only adds or picks.
 */
import { buildProgram, createBuffer, generate, type GL, readPixels } from "../support/gl.ts";
import { Random } from "../support/random.ts";

export const SIZE = 16;
const RECTANGLES = 12;

const HEAD = "#version 300 es\nprecision highp float;\n";
const VERTEX = (flat: string, extra: string) =>
  `${HEAD}layout(location = 0) in vec2 position; layout(location = 1) in vec4 tint;
  uniform mat3 place; uniform float depth; ${flat} out vec4 shade;
  void main() {
    shade = tint; ${extra}
    gl_Position = vec4((place * vec3(position, 1)).xy / ${SIZE / 2}.0 - 1.0, depth, 1);
  }`;
const FRAGMENT = (flat: string, declaration: string) =>
  `${HEAD}${flat} in vec4 shade; ${declaration} uniform float gain[2]; out vec4 result;
  void main() { result = mod(round(shade * 255.0) + color * gain[1], 64.0) / 255.0; }`;

const PROGRAMS = [
  [VERTEX("", ""), FRAGMENT("", "uniform vec4 color;")],
  [
    VERTEX("flat", "shade.xy += vec2(gl_VertexID % 7, gl_InstanceID) / 255.0;"),
    FRAGMENT("flat", "uniform vec4 color;"),
  ],
  [VERTEX("", ""), FRAGMENT("", "layout(std140) uniform Look { vec4 color; };")],
];

class Script {
  readonly observed: unknown[] = [];
  readonly #gl: GL;
  readonly #random: Random;
  readonly #programs: number[];
  #program = 0;
  #positions = 0;
  #tints = 0;
  #indexType = 0;
  #indexBytes = 0;

  constructor(gl: GL, seed: number) {
    this.#gl = gl;
    this.#random = new Random(seed);
    this.#programs = PROGRAMS.map(([vertex, fragment]) => {
      this.#program = buildProgram(gl, vertex, fragment);
      gl.glUniform1fv(this.#location("gain"), 2, [0, 1]);
      this.setUniforms();
      return this.#program;
    });
    gl.glBindVertexArray(generate(gl.glGenVertexArrays));
    gl.glBindBufferBase(gl.GL_UNIFORM_BUFFER, 0, createBuffer(gl, gl.GL_UNIFORM_BUFFER, new Float32Array(4)));
    gl.glClear(gl.GL_COLOR_BUFFER_BIT | gl.GL_DEPTH_BUFFER_BIT | gl.GL_STENCIL_BUFFER_BIT);
    this.replacePositions();
    this.replaceTints();
    this.replaceIndices();
  }

  run(steps: number) {
    const actions = [this.draw, this.draw, this.draw, this.drawRun, this.drawRun, this.drawStreamed, this.setUniforms]
      .concat(this.changeState, this.changeState, this.rewriteBlock, this.rewritePositions, this.useProgram)
      .concat(this.replacePositions, this.replaceTints, this.replaceIndices, this.read, this.misuse);
    for (let i = 0; i < steps; i++) {
      this.#random.pick(actions).call(this);
      this.observed.push(this.#gl.glGetError());
    }
    this.observed.push([...readPixels(this.#gl, 0, 0, SIZE, SIZE)].join());
    return this.observed;
  }

  useProgram() {
    this.#gl.glUseProgram(this.#program = this.#random.pick(this.#programs));
  }

  setUniforms() {
    const [gl, random] = [this.#gl, this.#random];
    const mirror = random.pick([1, 1, -1]);
    const matrix = [mirror, 0, 0, 0, 1, 0, random.int(-2, 10) + (mirror < 0 ? 8 : 0), random.int(-2, 10), 1];
    gl.glUniformMatrix3fv(this.#location("place"), 1, false, matrix);
    gl.glUniform1f(this.#location("depth"), random.int(-3, 3) / 4);
    gl.glUniform4fv(this.#location("color"), 1, this.#color());
  }

  rewriteBlock() {
    this.#gl.glBufferSubData(this.#gl.GL_UNIFORM_BUFFER, 0, 16, new Float32Array(this.#color()));
  }

  replacePositions() {
    const gl = this.#gl;
    gl.glDeleteBuffers(1, [this.#positions]);
    const corners = Array.from({ length: RECTANGLES }, () => this.#rectangle()).flat();
    this.#positions = createBuffer(gl, gl.GL_ARRAY_BUFFER, new Float32Array(corners));
    gl.glVertexAttribPointer(0, 2, gl.GL_FLOAT, false, 0, 0);
    gl.glEnableVertexAttribArray(0);
  }

  rewritePositions(rectangle = this.#random.int(0, RECTANGLES - 1)) {
    const gl = this.#gl;
    gl.glBindBuffer(gl.GL_ARRAY_BUFFER, this.#positions);
    gl.glBufferSubData(gl.GL_ARRAY_BUFFER, rectangle * 48, 48, new Float32Array(this.#rectangle()));
  }

  replaceTints() {
    const [gl, random] = [this.#gl, this.#random];
    gl.glDeleteBuffers(1, [this.#tints]);
    const [size, offset, stride] = [random.int(1, 4), random.pick([0, 0, 1, 4]), random.pick([4, 4, 5, 8])];
    const bytes = new Uint8Array(offset + RECTANGLES * 6 * stride);
    for (let i = 0; i < RECTANGLES * 6; i += 6) {
      const tint = this.#color();
      for (let vertex = i; vertex < i + 6; vertex++) bytes.set(tint, offset + vertex * stride);
    }
    this.#tints = createBuffer(gl, gl.GL_ARRAY_BUFFER, bytes);
    gl.glVertexAttribPointer(1, size, gl.GL_UNSIGNED_BYTE, true, stride, offset);
    gl.glVertexAttribDivisor(1, random.pick([0, 0, 0, 1, 2]));
    gl.glVertexAttrib4fv(1, this.#color().map((value) => value / 255));
    (random.chance(0.7) ? gl.glEnableVertexAttribArray : gl.glDisableVertexAttribArray)(1);
  }

  replaceIndices() {
    const gl = this.#gl;
    const [type, array] = this.#random.pick(
      [["BYTE", Uint8Array], ["SHORT", Uint16Array], ["INT", Uint32Array]] as const,
    );
    const firsts = Array.from({ length: RECTANGLES }, () => this.#random.int(0, RECTANGLES - 1) * 6);
    createBuffer(
      gl,
      gl.GL_ELEMENT_ARRAY_BUFFER,
      new array(firsts.flatMap((i) => [0, 1, 2, 3, 4, 5].map((k) => i + k))),
    );
    [this.#indexType, this.#indexBytes] = [gl[`GL_UNSIGNED_${type}`], array.BYTES_PER_ELEMENT];
  }

  changeState() {
    const [gl, random] = [this.#gl, this.#random];
    const pick = (...names: string[]) => gl[`GL_${random.pick(names)}`];
    const comparison = () => pick("LESS", "LEQUAL", "GREATER", "NOTEQUAL", "EQUAL", "ALWAYS");
    const operation = () => pick("KEEP", "REPLACE", "INCR", "INVERT", "DECR_WRAP");
    const capability = () => pick("BLEND", "DEPTH_TEST", "STENCIL_TEST", "SCISSOR_TEST", "CULL_FACE");
    random.pick([
      () => gl.glEnable(capability()),
      () => gl.glEnable(capability()),
      () => gl.glDisable(capability()),
      () => (gl.glBlendFunc(gl.GL_ONE, gl.GL_ONE), gl.glBlendEquation(pick("FUNC_ADD", "FUNC_SUBTRACT", "MAX", "MIN"))),
      () => (gl.glDepthFunc(comparison()), gl.glDepthMask(random.chance(0.7))),
      () => (gl.glStencilFunc(comparison(), random.int(0, 3), random.pick([1, 255])),
        gl.glStencilMask(random.int(1, 7))),
      () => gl.glStencilOpSeparate(pick("FRONT", "BACK", "FRONT_AND_BACK"), operation(), operation(), operation()),
      () => gl.glScissor(random.int(-2, 6), random.int(-2, 6), random.int(0, 20), random.int(0, 20)),
      () => gl.glViewport(random.int(-4, 4), random.int(-4, 4), SIZE * random.int(1, 2), SIZE),
      () => (gl.glCullFace(pick("FRONT", "BACK")), gl.glFrontFace(pick("CW", "CCW"))),
      () => gl.glColorMask(...[0, 1, 2, 3].map(() => random.chance(0.8))),
      () => gl.glClear(pick("COLOR_BUFFER_BIT", "DEPTH_BUFFER_BIT", "STENCIL_BUFFER_BIT")),
      () => gl.glFlush(),
    ])();
  }

  draw() {
    this.#chooseDraw()(this.#random.int(0, RECTANGLES - 2));
  }

  /** Draws that differ only in their uniforms, or only in their range. */
  drawRun() {
    const draw = this.#chooseDraw();
    if (this.#random.chance(0.3)) { for (let i = 0; i < RECTANGLES - 1; i++) draw(i); }
    else {
      for (let i = this.#random.pick([3, 20, 300]); i > 0; i--) {
        this.setUniforms();
        draw(1);
      }
    }
  }

  drawStreamed() {
    const draw = this.#chooseDraw();
    for (let i = this.#random.int(2, 12); i > 0; i--) {
      this.rewritePositions(0);
      draw(0);
    }
  }

  read() {
    this.observed.push([...readPixels(this.#gl, this.#random.int(0, 12), this.#random.int(0, 12), 4, 4)].join());
  }

  misuse() {
    const gl = this.#gl;
    this.#random.pick([
      () => gl.glDrawArrays(gl.GL_TRIANGLES, 0, -1),
      () => gl.glDrawElements(gl.GL_TRIANGLES, 6, gl.GL_FLOAT, 0),
      () => gl.glBufferSubData(gl.GL_UNIFORM_BUFFER, 8, 16, new Float32Array(4)),
      () => gl.glUniform1i(this.#location("depth"), 1),
      () => gl.glBlendEquation(gl.GL_ONE),
      () => gl.glBindBufferRange(gl.GL_UNIFORM_BUFFER, 0, this.#positions, 0, 0),
    ])();
  }

  /** A function that draws one rectangle, or for a list sometimes two, by its index. */
  #chooseDraw() {
    const [gl, random] = [this.#gl, this.#random];
    const [mode, count] = random.pick(
      [["TRIANGLES", 6], ["TRIANGLES", 6], ["TRIANGLES", 12], ["TRIANGLE_STRIP", 6], ["TRIANGLE_FAN", 6]] as const,
    );
    const [instances, indexed] = [random.pick([1, 1, 1, 3]), random.chance(0.5)];
    return (index: number) =>
      indexed
        ? gl.glDrawElementsInstanced(gl[`GL_${mode}`], count, this.#indexType, index * 6 * this.#indexBytes, instances)
        : gl.glDrawArraysInstanced(gl[`GL_${mode}`], index * 6, count, instances);
  }

  /** Two triangles whose diagonal passes through no pixel centre, so that no fill rule is involved. */
  #rectangle() {
    const [x, y, width, height] = [this.#random.int(0, 4), this.#random.int(0, 4), this.#random.pick([1, 3]), 4];
    return [x, y, x + width, y, x, y + height, x, y + height, x + width, y, x + width, y + height];
  }

  #color() {
    return [0, 1, 2, 3].map(() => this.#random.int(0, 63));
  }

  #location(name: string) {
    return this.#gl.glGetUniformLocation(this.#program, name);
  }
}

/** Every GL error and every pixel that the script of this seed sees, in the current context. */
export function runDrawScript(gl: GL, seed: number, steps = 40) {
  return new Script(gl, seed).run(steps);
}
