/** Sets a rendered program's uniforms and textures: the conventional ones, and those that the flags give. */
import * as gl from "../../../mod.ts";
import { type BasicType, isBasic, type Uniform } from "../../glsl/mod.ts";
import { UsageError } from "../command.ts";
import type { RenderOptions } from "./options.ts";
import type { Image } from "./read_image.ts";

type Setter = (location: number, count: number, values: number[]) => void;
type MatrixSetter = (location: number, count: number, transpose: boolean, values: number[]) => void;

function upload(location: number, { scalar, columns, rows }: BasicType, values: number[]): void {
  const count = values.length / (columns * rows);
  if (columns > 1) {
    const shape = columns === rows ? rows : `${columns}x${rows}`;
    (Reflect.get(gl, `glUniformMatrix${shape}fv`) as MatrixSetter)(location, count, false, values);
  } else {
    const suffix = { float: "f", int: "i", uint: "ui", bool: "f" }[scalar];
    (Reflect.get(gl, `glUniform${rows}${suffix}v`) as Setter)(location, count, values);
  }
}

const withoutIndex = (name: string): string => name.replace(/\[\d+\]$/, "");

/** The uniforms of a program that is in use. */
export class Uniforms {
  readonly #program: number;
  readonly #active: ReadonlyMap<string, Uniform>;
  /** Those that a flag has set, which no convention may then change. */
  readonly #given = new Set<string>();
  #nextUnit = 1; // Unit 0 stays empty, for the samplers that are given nothing.

  constructor(program: number, uniforms: readonly Uniform[]) {
    this.#program = program;
    this.#active = new Map(uniforms.filter((each) => !each.builtin).map((each) => [withoutIndex(each.name), each]));
    for (const [name, { type, size, initialValue }] of this.#active) {
      if (type.kind !== "matrix" || initialValue) continue;
      // A transform of zeros would collapse the quad.
      const identity = Array.from({ length: type.columns * type.rows }, (_, i) => i % (type.rows + 1) ? 0 : 1);
      upload(this.#locate(name), type, Array(size).fill(identity).flat());
    }
  }

  #locate(name: string): number {
    return gl.glGetUniformLocation(this.#program, name);
  }

  /** A convention's value, cut or padded to whatever type the shader gave the name. */
  #offer(names: string[], values: number[]): void {
    for (const name of names) {
      const type = this.#active.get(withoutIndex(name))?.type;
      if (!type || !isBasic(type) || type.columns > 1 || this.#given.has(withoutIndex(name))) continue;
      upload(this.#locate(name), type, Array.from({ length: type.rows }, (_, i) => values[i] ?? 0));
    }
  }

  /** `--uniform`. One that the shader declares and never reads is let pass, as GL does. */
  set(name: string, values: number[]): void {
    const uniform = this.#active.get(withoutIndex(name));
    if (!uniform) return;
    const { type, size } = uniform;
    if (!isBasic(type)) throw new UsageError(`${name} is a ${type.name}: give it an image with --texture`);
    const each = type.columns * type.rows;
    // A position is all that most callers have to say of the mouse.
    if (name === "iMouse" && values.length === 2 && each === 4) values = [...values, 0, 0];
    if (values.length % each || values.length > each * size) {
      const wanted = `${each} number${each > 1 ? "s" : ""}${size > 1 ? ` for each of up to ${size} elements` : ""}`;
      throw new UsageError(`${name} is a ${type.name} and takes ${wanted}, not ${values.length}`);
    }
    if (type.scalar.endsWith("int") && !values.every(Number.isInteger)) {
      throw new UsageError(`${name} is of type ${type.name} and takes whole numbers`);
    }
    if (this.#locate(name) < 0) throw new UsageError(`${name} is past the end of its array`);
    upload(this.#locate(name), type, values);
    this.#given.add(withoutIndex(name));
  }

  /** `--texture`: as on Shadertoy, the image is upright, repeats, and has mipmaps. */
  setTexture(name: string, { width, height, data }: Image): void {
    const channel = /^iChannel(\d)$/.exec(name)?.[1];
    this.#offer([`${name}Resolution`, ...channel ? [`iChannelResolution[${channel}]`] : []], [width, height, 1]);
    const type = this.#active.get(withoutIndex(name))?.type;
    if (!type) return;
    if (type.name !== "sampler2D") throw new UsageError(`${name} is a ${type.name}, and --texture needs a sampler2D`);
    const [texture, bottomUp, row] = [new Uint32Array(1), new Uint8Array(data.length), width * 4];
    for (let y = 0; y < height; y++) bottomUp.set(data.subarray(y * row, (y + 1) * row), (height - 1 - y) * row);
    gl.glGenTextures(1, texture);
    gl.glActiveTexture(gl.GL_TEXTURE0 + this.#nextUnit);
    gl.glBindTexture(gl.GL_TEXTURE_2D, texture[0]);
    gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_RGBA8, width, height, 0, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, bottomUp);
    if (gl.glGetError()) throw new UsageError(`the image for ${name} is too large for this device: ${width}x${height}`);
    gl.glGenerateMipmap(gl.GL_TEXTURE_2D);
    gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_MIN_FILTER, gl.GL_LINEAR_MIPMAP_LINEAR);
    gl.glUniform1i(this.#locate(name), this.#nextUnit++);
  }

  /** The names of Shadertoy, The Book of Shaders and GLSL Sandbox. The mouse and the date stay 0: runs repeat. */
  setFrame(frame: number, { width, height, time, fps }: RenderOptions): void {
    this.#offer(["iResolution", "u_resolution", "uResolution", "resolution"], [width, height, 1]);
    this.#offer(["iTime", "iGlobalTime", "u_time", "uTime", "time"], [time + frame / fps]);
    this.#offer(["iTimeDelta", "u_delta"], [1 / fps]);
    this.#offer(["iFrame", "u_frame"], [frame]);
    this.#offer(["iFrameRate"], [fps]);
    this.#offer(["iSampleRate"], [44100]);
  }
}
