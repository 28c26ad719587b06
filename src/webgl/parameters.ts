/**
 * `getParameter` and `getIndexedParameter`: which state each version exposes, and as what type.
 * @module
 */
import { unknownEnum } from "../gl/errors.ts";
import * as GL from "../gl/generated/constants.ts";
import type { StateValue } from "../gl/state_table.ts";
import {
  GPU_DISJOINT_EXT,
  UNMASKED_RENDERER_WEBGL,
  UNMASKED_VENDOR_WEBGL,
  WEBGL1_ONLY,
  WEBGL2_ONLY,
} from "./constants.ts";
import * as core from "./core.ts";
import type { Face } from "./face.ts";
import {
  BUFFER,
  FRAMEBUFFER,
  type Kind,
  PROGRAM,
  RENDERBUFFER,
  SAMPLER,
  TEXTURE,
  TRANSFORM_FEEDBACK,
  VERTEX_ARRAY,
} from "./kinds.ts";

type Reader = (face: Face, pname: number) => unknown;

const list = ({ gl }: Face, pname: number): number[] => Array.from(core.readState(gl, pname) as ArrayLike<number>);
const number: Reader = ({ gl }, pname) => Number(core.readState(gl, pname));
const unsigned: Reader = ({ gl }, pname) => Number(core.readState(gl, pname)) >>> 0;
const float: Reader = ({ gl }, pname) => Math.fround(Number(core.readState(gl, pname)));
const boolean: Reader = ({ gl }, pname) => Boolean(core.readState(gl, pname));
const booleans: Reader = (face, pname) => list(face, pname).map(Boolean);
const floats: Reader = (face, pname) => new Float32Array(list(face, pname));
const integers: Reader = (face, pname) => new Int32Array(list(face, pname));
const enums: Reader = (face, pname) => new Uint32Array(list(face, pname));

function object(kind: Kind): Reader {
  return ({ gl, objects }, pname) => objects.named(kind, core.readState(gl, pname) as number);
}

/** Every parameter that is not a plain integer or enum. */
function listReaders(): Map<number, Reader> {
  // deno-fmt-ignore
  const groups: [Reader, number[]][] = [
    [boolean, [
      GL.GL_BLEND, GL.GL_CULL_FACE, GL.GL_DEPTH_CLAMP, GL.GL_DEPTH_TEST, GL.GL_DEPTH_WRITEMASK, GL.GL_DITHER,
      GL.GL_POLYGON_OFFSET_FILL, GL.GL_POLYGON_OFFSET_LINE, GL.GL_RASTERIZER_DISCARD, GL.GL_SAMPLE_ALPHA_TO_COVERAGE,
      GL.GL_SAMPLE_COVERAGE, GL.GL_SAMPLE_COVERAGE_INVERT, GL.GL_SCISSOR_TEST, GL.GL_STENCIL_TEST,
      GL.GL_TRANSFORM_FEEDBACK_ACTIVE, GL.GL_TRANSFORM_FEEDBACK_PAUSED, WEBGL1_ONLY.UNPACK_FLIP_Y_WEBGL,
      WEBGL1_ONLY.UNPACK_PREMULTIPLY_ALPHA_WEBGL, ...Array.from({ length: 8 }, (_, i) => GL.GL_CLIP_DISTANCE0 + i),
    ]],
    [unsigned, [
      GL.GL_STENCIL_VALUE_MASK, GL.GL_STENCIL_WRITEMASK, GL.GL_STENCIL_BACK_VALUE_MASK, GL.GL_STENCIL_BACK_WRITEMASK,
    ]],
    [float, [
      GL.GL_DEPTH_CLEAR_VALUE, GL.GL_LINE_WIDTH, GL.GL_POLYGON_OFFSET_CLAMP, GL.GL_POLYGON_OFFSET_FACTOR,
      GL.GL_POLYGON_OFFSET_UNITS, GL.GL_SAMPLE_COVERAGE_VALUE,
    ]],
    [floats, [
      GL.GL_ALIASED_LINE_WIDTH_RANGE, GL.GL_ALIASED_POINT_SIZE_RANGE, GL.GL_BLEND_COLOR, GL.GL_COLOR_CLEAR_VALUE,
      GL.GL_DEPTH_RANGE,
    ]],
    [integers, [GL.GL_MAX_VIEWPORT_DIMS, GL.GL_SCISSOR_BOX, GL.GL_VIEWPORT]],
    [booleans, [GL.GL_COLOR_WRITEMASK]],
    [enums, [GL.GL_COMPRESSED_TEXTURE_FORMATS]],
    [object(BUFFER), [
      GL.GL_ARRAY_BUFFER_BINDING, GL.GL_COPY_READ_BUFFER_BINDING, GL.GL_COPY_WRITE_BUFFER_BINDING,
      GL.GL_PIXEL_PACK_BUFFER_BINDING, GL.GL_PIXEL_UNPACK_BUFFER_BINDING, GL.GL_TRANSFORM_FEEDBACK_BUFFER_BINDING,
      GL.GL_UNIFORM_BUFFER_BINDING,
    ]],
    [object(FRAMEBUFFER), [GL.GL_DRAW_FRAMEBUFFER_BINDING, GL.GL_READ_FRAMEBUFFER_BINDING]],
    [object(PROGRAM), [GL.GL_CURRENT_PROGRAM]],
    [object(RENDERBUFFER), [GL.GL_RENDERBUFFER_BINDING]],
    [object(SAMPLER), [GL.GL_SAMPLER_BINDING]],
    [object(TEXTURE), [
      GL.GL_TEXTURE_BINDING_2D, GL.GL_TEXTURE_BINDING_2D_ARRAY, GL.GL_TEXTURE_BINDING_3D,
      GL.GL_TEXTURE_BINDING_CUBE_MAP,
    ]],
    [object(TRANSFORM_FEEDBACK), [GL.GL_TRANSFORM_FEEDBACK_BINDING]],
    [object(VERTEX_ARRAY), [GL.GL_VERTEX_ARRAY_BINDING]],
  ];
  return new Map<number, Reader>([
    ...groups.flatMap(([reader, pnames]) => pnames.map((pname) => [pname, reader] as const)),
    [
      GL.GL_ELEMENT_ARRAY_BUFFER_BINDING,
      ({ gl, objects }) => objects.holding(BUFFER, gl.vertexArrays.bound.elementBuffer),
    ],
    [GL.GL_VENDOR, () => "Glissade"],
    [GL.GL_RENDERER, () => "Glissade WebGL"],
    [GL.GL_VERSION, ({ version }) => `WebGL ${version}.0 (Glissade)`],
    [GL.GL_SHADING_LANGUAGE_VERSION, ({ version }) => `WebGL GLSL ES ${version === 1 ? "1.0" : "3.00"} (Glissade)`],
    [UNMASKED_VENDOR_WEBGL, () => "Glissade"],
    [UNMASKED_RENDERER_WEBGL, ({ gl }) => `Glissade on WebGPU (${gl.gpu.description})`],
    [WEBGL2_ONLY.MAX_CLIENT_WAIT_TIMEOUT_WEBGL, () => 0],
    [GPU_DISJOINT_EXT, () => false],
    [GL.GL_POLYGON_MODE, ({ gl }) => gl.render.polygonModeFront],
  ]);
}

let readers: Map<number, Reader> | undefined;

/** `getParameter`. */
export function readParameter(face: Face, pname: number): unknown {
  readers ??= listReaders();
  return (readers.get(pname) ?? number)(face, face.known("pname", pname));
}

const BUFFER_RANGE_PARAMETERS: readonly number[] = [
  GL.GL_TRANSFORM_FEEDBACK_BUFFER_SIZE,
  GL.GL_TRANSFORM_FEEDBACK_BUFFER_START,
  GL.GL_UNIFORM_BUFFER_SIZE,
  GL.GL_UNIFORM_BUFFER_START,
];

/** `getIndexedParameter`. */
export function readIndexedParameter(face: Face, pname: number, index: number): unknown {
  const { gl, objects } = face;
  const read = (): StateValue => core.readIndexedState(gl, face.known("target", pname), index);
  if (pname === GL.GL_UNIFORM_BUFFER_BINDING) return objects.named(BUFFER, read() as number);
  if (pname === GL.GL_TRANSFORM_FEEDBACK_BUFFER_BINDING) {
    return read() ? objects.holding(BUFFER, gl.transformFeedback.bound.ranges[index].buffer) : null;
  }
  const ofDrawBuffer = gl.extensions.has("OES_draw_buffers_indexed") && pname !== GL.GL_BLEND;
  if (!ofDrawBuffer && !BUFFER_RANGE_PARAMETERS.includes(pname)) throw unknownEnum("target", pname);
  return pname === GL.GL_COLOR_WRITEMASK ? Array.from(read() as ArrayLike<boolean>, Boolean) : read();
}
