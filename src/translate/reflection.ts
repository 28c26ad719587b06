/** What a translated program needs from the WebGPU code around it. All of it is plain data, fit for JSON. */
import { baseType, type BasicType, type LinkedProgram, type Type, typeName } from "../glsl/mod.ts";
import { DEFAULT_BLOCK_BINDING, type ProgramLayout, type SamplerSlot } from "../wgsl/mod.ts";

/** A vertex input. */
export interface TranslatedAttribute {
  /** Its name in the GLSL. */
  name: string;
  /** Its GLSL type, such as `vec3`. */
  type: string;
  /** The first `shaderLocation`. */
  location: number;
  /** A matrix takes one location for each column. */
  locationCount: number;
  /** The 32-bit vertex format that matches each location. Any other with the same kind of scalar will do too. */
  format: GPUVertexFormat;
}

/** A colour output. */
export interface TranslatedOutput {
  /** Its name in the GLSL. */
  name: string;
  /** Its GLSL type. An array takes consecutive locations. */
  type: string;
  /** The index of its colour target. */
  location: number;
  /** 1 for the second source of dual-source blending. */
  index: number;
}

/** A uniform and its place in a buffer. Every component takes 4 bytes, and a `bool` is an integer 0 or 1. */
export interface TranslatedUniform {
  /** As GL lists it: `lights[0].colour`, or `weights[0]` for an array. */
  name: string;
  /** The GLSL type of one element. */
  type: string;
  /** The number of elements; 1 where it is not an array. */
  size: number;
  /** In bytes, from the start of the binding. */
  offset: number;
  /** Bytes between elements; 0 where it is not an array. */
  arrayStride: number;
  /** Bytes between columns, or between rows where `rowMajor` is set; 0 where it is not a matrix. */
  matrixStride: number;
  /** The matrix is stored row by row. */
  rowMajor?: boolean;
  /** The components of its GLSL initialiser, which the caller must write to the buffer. */
  initialValue?: number[];
}

/** A binding of a uniform buffer. */
export interface TranslatedBuffer {
  /** The index of its bind group. */
  group: number;
  /** Its binding in that group. */
  binding: number;
  /** The bytes to bind. */
  size: number;
}

/** A uniform block, or one element of an array of them. Its layout is std140. */
export interface TranslatedBlock extends TranslatedBuffer {
  /** The block's name: `Lights`, or `Lights[1]`. */
  name: string;
  /** Its members, flattened as GL lists them. */
  members: TranslatedUniform[];
}

/** The texture half of a GLSL sampler. */
export interface TranslatedTexture {
  /** The sampler's name in the GLSL; an array has one entry for each element. */
  name: string;
  /** Its GLSL type, such as `sampler2D`. */
  type: string;
  /** The index of its bind group. */
  group: number;
  /** Its binding in that group. */
  binding: number;
  /** The dimension of the view to bind. */
  viewDimension: GPUTextureViewDimension;
  /** The kind of texel that the shader reads. */
  sampleType: GPUTextureSampleType;
}

/** The sampler half of a GLSL sampler. Integer, buffer and multisample textures have none. */
export interface TranslatedSampler {
  /** The same as its texture's. */
  name: string;
  /** The index of its bind group. */
  group: number;
  /** Its binding in that group. */
  binding: number;
  /** `comparison` for a shadow sampler. */
  type: GPUSamplerBindingType;
}

/** The interface of a translated program. */
export interface Reflection {
  /** The vertex stage's inputs. */
  attributes: TranslatedAttribute[];
  /** The fragment stage's outputs. */
  outputs: TranslatedOutput[];
  /** The one buffer that holds `uniforms`; null where there are none. */
  uniformBuffer: TranslatedBuffer | null;
  /**
   * The uniforms outside blocks, without the samplers. They end with what GL itself would supply, where the shaders
   * need it: `gl_targetHeight` in pixels, `gl_depthNear`, `gl_depthFar` and `gl_drawId`, all floats.
   */
  uniforms: TranslatedUniform[];
  /** The uniform blocks. */
  blocks: TranslatedBlock[];
  /** The textures. */
  textures: TranslatedTexture[];
  /** The samplers. */
  samplers: TranslatedSampler[];
  /** By group, the argument of `device.createBindGroupLayout`. Empty where nothing is bound. */
  bindGroupLayouts: GPUBindGroupLayoutDescriptor[];
}

function vertexFormat(type: Type): GPUVertexFormat {
  const { scalar, rows } = baseType(type) as BasicType;
  return `${scalar === "int" ? "sint" : scalar}32${rows > 1 ? `x${rows}` : ""}` as GPUVertexFormat;
}

function reflectUniforms(program: LinkedProgram, layout: ProgramLayout): TranslatedUniform[] {
  const own = program.uniforms.flatMap(({ name, type, size, initialValue }, i) => {
    const placement = layout.uniforms[i];
    return placement
      ? [{ name, type: type.name, size, ...placement, ...initialValue && { initialValue: [...initialValue] } }]
      : [];
  });
  const supplied = Object.entries(layout.driverOffsets).map(([name, offset]) => (
    { name: `gl_${name}`, type: "float", size: 1, offset, arrayStride: 0, matrixStride: 0 }
  ));
  return [...own, ...supplied];
}

function reflectBlocks(program: LinkedProgram, layout: ProgramLayout): TranslatedBlock[] {
  return layout.blocks.map(({ block, binding, size }) => ({
    name: program.uniformBlocks[block].name,
    group: 0,
    binding,
    size,
    members: program.uniformBlocks[block].members.map((
      { name, type, size, offset, arrayStride, matrixStride, rowMajor },
    ) => (
      { name, type: type.name, size, offset, arrayStride, matrixStride, ...rowMajor && { rowMajor } }
    )),
  }));
}

/** A texture that is only ever fetched from need not be filterable, and a multisampled one may not be. */
function sampleTypeOf({ sampleType, samplerBinding }: SamplerSlot): GPUTextureSampleType {
  return sampleType === "float" && samplerBinding < 0 ? "unfilterable-float" : sampleType;
}

function samplerTypeOf({ sampleType }: SamplerSlot): GPUSamplerBindingType {
  return sampleType === "depth" ? "comparison" : "filtering";
}

function layoutEntries(program: LinkedProgram, layout: ProgramLayout): GPUBindGroupLayoutEntry[] {
  const buffer = (binding: number, visibility: number, minBindingSize: number): GPUBindGroupLayoutEntry => (
    { binding, visibility, buffer: { type: "uniform", minBindingSize } }
  );
  const everyStage = (program.vertex ? 1 : 0) | (program.fragment ? 2 : 0);
  return [
    ...layout.defaultBlockSize > 0 ? [buffer(DEFAULT_BLOCK_BINDING, everyStage, layout.defaultBlockSize)] : [],
    ...layout.blocks.map(({ binding, visibility, size }) => buffer(binding, visibility, size)),
    ...layout.samplers.flatMap((slot): GPUBindGroupLayoutEntry[] => {
      const { textureBinding, samplerBinding, visibility, viewDimension, target } = slot;
      const texture = { sampleType: sampleTypeOf(slot), viewDimension, multisampled: target.startsWith("2d-ms") };
      const sampler = { binding: samplerBinding, visibility, sampler: { type: samplerTypeOf(slot) } };
      return [{ binding: textureBinding, visibility, texture }, ...samplerBinding < 0 ? [] : [sampler]];
    }),
  ];
}

/** Describes a program that has a standalone layout. */
export function reflect(program: LinkedProgram, layout: ProgramLayout): Reflection {
  const nameOf = ({ uniform, element }: SamplerSlot) => program.uniforms[uniform].name.replace(/\[0]$/, `[${element}]`);
  const entries = layoutEntries(program, layout);
  const { defaultBlockSize } = layout;
  return {
    attributes: program.attributes.map(({ name, type, location, locationCount }) => (
      { name, type: typeName(type), location, locationCount, format: vertexFormat(type) }
    )),
    outputs: program.outputs.map(({ name, type, location, index }) => ({
      name,
      type: typeName(type),
      location,
      index,
    })),
    uniformBuffer: defaultBlockSize > 0 ? { group: 0, binding: DEFAULT_BLOCK_BINDING, size: defaultBlockSize } : null,
    uniforms: reflectUniforms(program, layout),
    blocks: reflectBlocks(program, layout),
    textures: layout.samplers.map((slot) => ({
      name: nameOf(slot),
      type: program.uniforms[slot.uniform].type.name,
      group: 0,
      binding: slot.textureBinding,
      viewDimension: slot.viewDimension,
      sampleType: sampleTypeOf(slot),
    })),
    samplers: layout.samplers.filter((slot) => slot.samplerBinding >= 0).map((slot) => (
      { name: nameOf(slot), group: 0, binding: slot.samplerBinding, type: samplerTypeOf(slot) }
    )),
    bindGroupLayouts: entries.length > 0 ? [{ entries }] : [],
  };
}
