/** Writes a random sequence of uploads, copies, clears, blits and reads, all with results that GL defines. */
import type { Random } from "../../support/random.ts";
import {
  type Api,
  arrayOf,
  elementsPerPixel,
  FAMILIES,
  type Family,
  type Format,
  randomElements,
  randomValue,
  readPair,
  uploadPair,
} from "./families.ts";

/** An array that a call fills, to be compared between implementations. */
export class Output {
  constructor(readonly type: string, readonly length: number, readonly tolerance: number) {}
}

/** The name of the case's texture or framebuffer with this index. */
export class Name {
  constructor(readonly kind: "texture" | "framebuffer", readonly index: number) {}
}

/** A function without its `gl`, and its arguments. A string is an enum without its `GL_`, or several joined by `|`. */
export type Call = [string, ...unknown[]];

export const TEXTURES = 3;

interface Texture {
  name: Name;
  target: string;
  format: Format;
  size: number[];
  levels: number;
}

/** One layer of one level. */
interface Layer {
  texture: Texture;
  level: number;
  layer: number;
  size: number[];
}

const FACES = ["X", "Y", "Z"].flatMap((axis) => ["POSITIVE", "NEGATIVE"].map((s) => `TEXTURE_CUBE_MAP_${s}_${axis}`));
const isLayered = ({ target }: Texture) => target === "TEXTURE_3D" || target === "TEXTURE_2D_ARRAY";

export class ImageScript {
  readonly calls: Call[] = [];
  readonly #family: Family;
  readonly #textures: Texture[] = [];

  constructor(readonly random: Random, readonly api: Api) {
    this.#family = random.pick(FAMILIES.filter(({ kind }) => api === "gl" || kind !== "depth"));
    for (let index = 0; index < TEXTURES; index++) {
      const targets = ["TEXTURE_2D", "TEXTURE_2D", "TEXTURE_CUBE_MAP", "TEXTURE_2D_ARRAY"];
      const target = random.pick(this.#isDepth ? targets : [...targets, "TEXTURE_3D"]);
      this.#textures.push({ name: new Name("texture", index), target, format: ["", "", ""], size: [], levels: 0 });
      this.#specify(this.#textures[index]);
    }
    const steps = [this.#update, this.#copy, this.#clear, this.#clear, this.#blit, this.#blit, this.#generateMipmap];
    steps.push(() => this.#specify(random.pick(this.#textures)), () => this.#read(this.#pickLayer()));
    for (let step = random.int(3, 10); step > 0; step--) random.pick(steps).call(this);
    for (const texture of this.#textures) for (const layer of this.#layersOf(texture)) this.#read(layer, true);
  }

  get #isDepth(): boolean {
    return this.#family.kind === "depth";
  }

  #call(...call: Call): void {
    this.calls.push(call);
  }

  #layersOf(texture: Texture): Layer[] {
    return Array.from({ length: texture.levels }, (_, level) => {
      const size = texture.size.map((n, i) => i < 2 || texture.target === "TEXTURE_3D" ? Math.max(n >> level, 1) : n);
      const length = texture.target === "TEXTURE_CUBE_MAP" ? 6 : size[2];
      return Array.from({ length }, (_, layer) => ({ texture, level, layer, size }));
    }).flat();
  }

  #pickLayer(avoid?: Texture): Layer {
    const layers = this.#layersOf(this.random.pick(this.#textures.filter((texture) => texture !== avoid)));
    return this.random.pick(this.random.chance(0.7) ? layers.filter(({ level }) => level === 0) : layers);
  }

  /** A start and a length inside `size`. */
  #span(size: number): number[] {
    const start = this.random.chance(0.4) ? 0 : this.random.int(0, size - 1);
    return [start, this.random.chance(0.4) ? size - start : this.random.int(1, size - start)];
  }

  /** Sets the pixel store, and gives a number of elements that is enough for the box. */
  #pixelStore(direction: string, [width, height, depth = 1]: number[], format: string, type: string): number {
    const some = () => this.random.chance(0.3) ? this.random.int(1, 2) : 0;
    const [skipPixels, skipRows, skipImages] = [some(), some(), some()];
    const modes = {
      ALIGNMENT: this.random.pick([1, 2, 4, 8]),
      ROW_LENGTH: skipPixels && width + skipPixels + some(),
      SKIP_PIXELS: skipPixels,
      SKIP_ROWS: skipRows,
      ...direction === "UNPACK" && { IMAGE_HEIGHT: skipRows && height + skipRows + some(), SKIP_IMAGES: skipImages },
    };
    for (const [mode, value] of Object.entries(modes)) this.#call("PixelStorei", `${direction}_${mode}`, value);
    return ((width + 4) * elementsPerPixel(format, type) + 8) * (height + 4) * (depth + skipImages);
  }

  #pixels(format: Format, size: number[]): unknown[] {
    const [pixelFormat, type] = uploadPair(this.random, this.api, this.#family, format);
    const count = this.#pixelStore("UNPACK", size, pixelFormat, type);
    return [pixelFormat, type, randomElements(this.random, this.#family, type, count)];
  }

  #specify(texture: Texture): void {
    const { random } = this;
    const { formats, desktopFormats = [] } = this.#family;
    const side = () => random.pick([1, 2, 4, 4, 8, 8, 3, 5, 7]);
    const width = side();
    const cube = texture.target === "TEXTURE_CUBE_MAP";
    texture.format = random.pick(this.api === "gl" ? [...formats, ...desktopFormats] : formats);
    texture.size = [width, cube ? width : side(), isLayered(texture) ? random.pick([1, 2, 4]) : 1];
    texture.levels = 1;
    this.#call("BindTexture", texture.target, texture.name);
    const size = texture.size.slice(0, isLayered(texture) ? 3 : 2);
    for (const target of cube ? FACES : [texture.target]) {
      this.#call(
        `TexImage${size.length}D`,
        target,
        0,
        texture.format[0],
        ...size,
        0,
        ...this.#pixels(texture.format, size),
      );
    }
  }

  /** Binds a layer's texture, and gives the call's name, target, level and offsets for a change to it. */
  #subImage(name: string, { texture, level, layer }: Layer, x: number, y: number): Call {
    this.#call("BindTexture", texture.target, texture.name);
    if (isLayered(texture)) return [`${name}3D`, texture.target, level, x, y, layer];
    return [`${name}2D`, texture.target === "TEXTURE_2D" ? texture.target : FACES[layer], level, x, y];
  }

  #update(): void {
    const layer = this.#pickLayer();
    const [[x, width], [y, height]] = [this.#span(layer.size[0]), this.#span(layer.size[1])];
    const size = isLayered(layer.texture)
      ? [width, height, this.random.int(1, layer.size[2] - layer.layer)]
      : [width, height];
    this.#call(...this.#subImage("TexSubImage", layer, x, y), ...size, ...this.#pixels(layer.texture.format, size));
  }

  #attach(role: "READ" | "DRAW", { texture, level, layer }: Layer): void {
    const target = `${role}_FRAMEBUFFER`;
    const point = this.#isDepth ? `${texture.format[1].replace("_COMPONENT", "")}_ATTACHMENT` : "COLOR_ATTACHMENT0";
    this.#call("BindFramebuffer", target, new Name("framebuffer", role === "READ" ? 0 : 1));
    if (isLayered(texture)) return this.#call("FramebufferTextureLayer", target, point, texture.name, level, layer);
    const face = texture.target === "TEXTURE_2D" ? texture.target : FACES[layer];
    this.#call("FramebufferTexture2D", target, point, face, texture.name, level);
  }

  #copy(): void {
    const source = this.#pickLayer();
    const target = this.#pickLayer(source.texture);
    // ES forbids a copy that would add components. Mesa forgets to.
    const components = ({ texture }: Layer) => elementsPerPixel(texture.format[1], "");
    if (this.api === "gles" && components(source) < components(target)) return;
    const [[x, width], [y, height]] = [0, 1].map((i) => this.#span(Math.min(source.size[i], target.size[i])));
    const from = [width, height].map((length, i) => this.random.int(0, source.size[i] - length));
    this.#attach("READ", source);
    this.#call(...this.#subImage("CopyTexSubImage", target, x, y), ...from, width, height);
  }

  #scissor({ size }: Layer): void {
    const [[x, width], [y, height]] = [this.#span(size[0] + 1), this.#span(size[1] + 1)];
    this.#call(this.random.chance(0.4) ? "Enable" : "Disable", "SCISSOR_TEST");
    this.#call("Scissor", x - 1, y - 1, width, height);
    if (this.api === "gl") this.#call(this.random.chance(0.5) ? "Enable" : "Disable", "FRAMEBUFFER_SRGB");
  }

  #clear(): void {
    const { random } = this;
    const layer = this.#pickLayer();
    const value = () => randomValue(random, this.#family);
    this.#attach("DRAW", layer);
    this.#scissor(layer);
    if (this.#isDepth) {
      this.#call("DepthMask", random.chance(0.8));
      this.#call("StencilMask", random.chance(0.5) ? 0xff : random.int(0, 0xff));
      return this.#call("ClearBufferfi", "DEPTH_STENCIL", 0, value(), random.int(0, 0xff));
    }
    this.#call("ColorMask", ...[0, 1, 2, 3].map(() => random.chance(0.85)));
    const suffix = { int: "iv", uint: "uiv" }[this.#family.kind as string] ?? "fv";
    this.#call(`ClearBuffer${suffix}`, "COLOR", 0, [value(), value(), value(), value()]);
  }

  #blit(): void {
    const { random } = this;
    const source = this.#pickLayer();
    const target = this.#pickLayer(source.texture);
    const scaled = random.chance(0.5);
    const [x, y] = [0, 1].map((axis) => {
      let [from, length] = this.#span(source.size[axis]);
      // An odd length puts no pixel's centre on the edge between two texels.
      if (scaled && length % 2 === 0) length--;
      const [to, targetLength] = scaled ? this.#span(target.size[axis]) : [random.int(-2, 2), length];
      if (!scaled) from += random.int(-1, 1);
      const flip = (edges: number[]) => random.chance(0.25) ? edges.reverse() : edges;
      return [...flip([from, from + length]), ...flip([to, to + targetLength])];
    });
    this.#attach("READ", source);
    this.#attach("DRAW", target);
    this.#scissor(target);
    const mask = random.pick(["DEPTH_BUFFER_BIT", "STENCIL_BUFFER_BIT", "DEPTH_BUFFER_BIT|STENCIL_BUFFER_BIT"]);
    const edges = [0, 1, 2, 3].flatMap((i) => [x[i], y[i]]);
    this.#call("BlitFramebuffer", ...edges, this.#isDepth ? mask : "COLOR_BUFFER_BIT", "NEAREST");
  }

  #generateMipmap(): void {
    const texture = this.random.pick(this.#textures);
    // GL leaves the filter open for other sizes.
    const plain = texture.size.every((side) => (side & side - 1) === 0);
    if (!plain || (this.#family.kind !== "unorm" && this.#family.kind !== "float")) return;
    this.#call("BindTexture", texture.target, texture.name);
    this.#call("GenerateMipmap", texture.target);
    texture.levels = Math.log2(Math.max(...texture.size.slice(0, texture.target === "TEXTURE_3D" ? 3 : 2))) + 1;
  }

  #read(layer: Layer, whole = false): void {
    const [[x, width], [y, height]] = [0, 1].map((axis) =>
      whole ? [0, layer.size[axis]] : this.#span(layer.size[axis])
    );
    const pairs = [readPair(this.random, this.api, this.#family)];
    if (layer.texture.format[1] === "DEPTH_STENCIL") pairs.push(["STENCIL_INDEX", "UNSIGNED_BYTE", 0]);
    this.#attach("READ", layer);
    for (const [format, type, one] of pairs) {
      const count = this.#pixelStore("PACK", [width, height], format, type);
      this.#call(
        "ReadPixels",
        x,
        y,
        width,
        height,
        format,
        type,
        new Output(type, count, this.#family.tolerance * one),
      );
    }
  }
}

/** The array for an output, filled with a value that shows what a call left alone. */
export function createOutput({ type, length }: Output) {
  return new (arrayOf(type))(length).fill(77);
}
