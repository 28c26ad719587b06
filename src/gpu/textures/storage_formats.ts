/** What the WebGPU formats that hold GL's images can do, and which of them a device has. */

/** The type that a shader reads from, or writes to, the colour of a format. */
export type ScalarKind = "float" | "sint" | "uint";

/** A WebGPU texture format. Every one that is not compressed can be rendered to. */
export interface StorageFormat {
  readonly name: GPUTextureFormat;
  readonly scalar: ScalarKind;
  /** The colour channels that memory holds, in order. Empty for depth, stencil and compressed formats. */
  readonly channels: string;
  /** How each channel, or for a packed format the whole texel, is encoded: `8unorm`, `32float`, `rgb10a2`... */
  readonly encoding: string;
  readonly depth: boolean;
  readonly stencil: boolean;
  readonly compressed: boolean;
  readonly blockWidth: number;
  readonly blockHeight: number;
  /** Bytes in a texel, or in a block of a compressed format. */
  readonly blockBytes: number;
  /** The same format without its sRGB encoding; `name` where it has none. */
  readonly linearName: GPUTextureFormat;
  readonly multisample: boolean;
}

const described = new Map<GPUTextureFormat, StorageFormat>();

/** Describes a format. WebGPU's names are regular enough to be read. */
export function storageFormat(name: GPUTextureFormat): StorageFormat {
  let format = described.get(name);
  if (!format) described.set(name, format = describe(name));
  return format;
}

function describe(name: GPUTextureFormat): StorageFormat {
  const common: StorageFormat = {
    name,
    scalar: name.endsWith("uint") ? "uint" : name.endsWith("sint") ? "sint" : "float",
    channels: "",
    encoding: "",
    depth: name.includes("depth"),
    stencil: name.includes("stencil"),
    compressed: false,
    blockWidth: 1,
    blockHeight: 1,
    blockBytes: 4,
    linearName: name.replace("-srgb", "") as GPUTextureFormat,
    multisample: true,
  };
  if (common.depth || common.stencil) return common;
  if (name.startsWith("rgb10a2")) return { ...common, channels: "rgba", encoding: "rgb10a2" };
  if (name === "rg11b10ufloat") return { ...common, channels: "rgb", encoding: "rg11b10" };
  const plain = /^([rgba]+)((\d+)[a-z]+)/.exec(name);
  if (plain) {
    const [, channels, encoding, bits] = plain;
    const multisample = bits !== "32" || name === "r32float";
    return { ...common, channels, encoding, blockBytes: channels.length * Number(bits) / 8, multisample };
  }
  const [, width = 4, height = 4] = /(\d+)x(\d+)/.exec(name) ?? [];
  return {
    ...common,
    compressed: true,
    blockWidth: Number(width),
    blockHeight: Number(height),
    blockBytes: /^(bc[14]|etc2-rgb8|eac-r11)/.test(name) ? 8 : 16,
    multisample: false,
  };
}

/** Formats that need a feature, and what holds their texels on a device without it. */
const OPTIONAL: readonly [RegExp, string, GPUTextureFormat | null][] = [
  [/^rg11b10/, "rg11b10ufloat-renderable", "rgba16float"],
  [/^depth32float-stencil8/, "depth32float-stencil8", "depth24plus-stencil8"],
  [/^etc2.*srgb/, "texture-compression-etc2", "rgba8unorm-srgb"],
  [/^etc2/, "texture-compression-etc2", "rgba8unorm"],
  [/^eac-r11/, "texture-compression-etc2", "r16float"],
  [/^eac-rg11/, "texture-compression-etc2", "rg16float"],
  [/^bc4/, "texture-compression-bc", "r16float"],
  [/^bc5/, "texture-compression-bc", "rg16float"],
  [/^bc/, "texture-compression-bc", null],
  [/^astc/, "texture-compression-astc", null],
];

/** Whether the device has a feature, including one that is newer than the type declarations. */
export function hasFeature(device: GPUDevice, feature: string): boolean {
  return device.features.has(feature as GPUFeatureName);
}

/** The format that stands for `name` on a device, or null where nothing can. */
export function availableFormat(device: GPUDevice, name: GPUTextureFormat, multisampled = false): StorageFormat | null {
  // WebGPU multisamples no 32-bit format of several channels. Half floats keep an antialiased picture as it was.
  if (multisampled && !storageFormat(name).multisample) {
    return name.endsWith("32float") ? storageFormat(name.replace("32", "16") as GPUTextureFormat) : null;
  }
  const [, feature, fallback = null] = OPTIONAL.find(([pattern]) => pattern.test(name)) ?? [];
  const available = !feature || hasFeature(device, feature) ? name : fallback;
  return available && storageFormat(available);
}

/** Whether a filtering sampler may read the format as floats. */
export function isFilterable(device: GPUDevice, format: StorageFormat): boolean {
  if (format.scalar !== "float" || format.depth || format.stencil) return false;
  return format.encoding !== "32float" || hasFeature(device, "float32-filterable");
}

/** Whether a pipeline may blend into the format. */
export function isBlendable(device: GPUDevice, format: StorageFormat): boolean {
  return format.scalar === "float" && (format.encoding !== "32float" || hasFeature(device, "float32-blendable"));
}

/** The bytes of `maxColorAttachmentBytesPerSample` that a set of colour attachments takes. */
export function attachmentBytesPerSample(formats: readonly StorageFormat[]): number {
  let total = 0;
  for (const { name, channels, blockBytes } of formats) {
    const packed = /10/.test(name);
    const alignment = packed ? 4 : blockBytes / channels.length;
    total = Math.ceil(total / alignment) * alignment + (packed || name.startsWith("rgba8unorm") ? 8 : blockBytes);
  }
  return total;
}
