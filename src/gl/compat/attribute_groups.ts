/**
 * What each bit of the attribute stacks' masks saves.
 * @module
 */
import { nextId } from "../../gpu/bounded_cache.ts";
import type { Buffer } from "../buffers/buffer.ts";
import * as GL from "../generated/constants.ts";
import type { RenderState } from "../render_state/render_state.ts";
import type { GLState } from "../state.ts";
import { TARGETS, type TextureTarget } from "../textures/targets.ts";
import type { Texture } from "../textures/texture.ts";
import { compatOf, fixedOf } from "./access.ts";
import type { FixedState, Switches } from "./fixed_state.ts";
import { type Restore, saveContents, saveElements, saveFields } from "./snapshots.ts";

type Save = (gl: GLState) => Restore;
/** Parts of the state, each row after the bits that save it. */
export type Groups = readonly (readonly [bits: number, ...parts: Save[]])[];

const render = (...keys: (keyof RenderState)[]): Save => (gl) => saveFields(gl.render, ...keys);
const fixed = (...keys: (keyof FixedState)[]): Save => (gl) => saveFields(fixedOf(gl), ...keys);
const switches = (...keys: (keyof Switches)[]): Save => (gl) => saveFields(fixedOf(gl).enabled, ...keys);
const clearValue = (key: "clearColor" | "clearDepth" | "clearStencil"): Save => (gl) =>
  saveFields(gl.framebuffers, key);

const blendSwitches: Save = ({ render }) => {
  const blends = render.drawBuffers.map(({ blend }) => blend);
  return () => render.drawBuffers.forEach((buffer, i) => buffer.blend = blends[i]);
};

const drawBuffers: Save = ({ framebuffers: { draw } }) => {
  const saved = draw.drawBuffers;
  return () => {
    if (draw.drawBuffers === saved) return;
    draw.drawBuffers = saved;
    draw.invalidate();
  };
};

function saveParameters(texture: Texture): Restore {
  const sampling = { ...texture.sampling }, others = { ...texture.parameters };
  const keys = Object.keys(others) as (keyof typeof others)[];
  return () => {
    if (texture.sampling.version === sampling.version && keys.every((key) => texture.parameters[key] === others[key])) {
      return;
    }
    Object.assign(texture.sampling, sampling, { version: nextId() });
    Object.assign(texture.parameters, others);
    texture.changed();
  };
}

/** What each unit binds to a target, and the parameters of those textures. A deleted texture stays unbound. */
function textureBindings({ name }: TextureTarget): Save {
  return ({ textures }) => {
    const { units, fallback } = textures.bindings(name), saved = units.slice();
    const parameters = [fallback, ...saved.filter((texture) => texture !== null)].map(saveParameters);
    return () => {
      saved.forEach((texture, unit) =>
        units[unit] = texture && textures.names.get(texture.name) === texture ? texture : null
      );
      for (const restore of parameters) restore();
    };
  };
}

/** A switch belongs to its own group and to this one. */
const ENABLE = GL.GL_ENABLE_BIT;

/** The groups of `glPushAttrib`. */
export const SERVER_GROUPS: Groups = [
  [GL.GL_CURRENT_BIT, fixed("current")],
  [
    GL.GL_CURRENT_BIT,
    (gl) => saveElements(gl.vertexArrays.currentInts),
    (gl) => saveElements(gl.vertexArrays.currentKinds),
  ],
  [GL.GL_POINT_BIT, render("pointSize", "pointCoordOrigin"), fixed("point")],
  [GL.GL_POINT_BIT | ENABLE, switches("pointSprite", "pointSmooth")],
  [GL.GL_LINE_BIT, render("lineWidth"), fixed("lineStipple")],
  [GL.GL_LINE_BIT | ENABLE, switches("lineStipple", "lineSmooth")],
  [GL.GL_POLYGON_BIT, render("cullFaceMode", "frontFace", "polygonModeFront", "polygonModeBack")],
  [GL.GL_POLYGON_BIT, render("polygonOffsetFactor", "polygonOffsetUnits", "polygonOffsetClamp")],
  [GL.GL_POLYGON_BIT | ENABLE, render("cullFace", "polygonOffsetFill", "polygonOffsetLine", "polygonOffsetPoint")],
  [GL.GL_POLYGON_BIT | ENABLE, switches("polygonStipple", "polygonSmooth")],
  [GL.GL_POLYGON_STIPPLE_BIT, fixed("polygonStipple")],
  [GL.GL_PIXEL_MODE_BIT, fixed("pixelZoom"), (gl) => saveFields(gl.framebuffers.read, "readBuffer")],
  [GL.GL_LIGHTING_BIT, fixed("lighting"), render("provokingVertex")],
  [GL.GL_LIGHTING_BIT | ENABLE, switches("lighting", "lights", "colorMaterial")],
  [GL.GL_FOG_BIT, fixed("fog")],
  [GL.GL_FOG_BIT | ENABLE, switches("fog", "colorSum")],
  [GL.GL_DEPTH_BUFFER_BIT, render("depthFunc", "depthMask"), clearValue("clearDepth")],
  [GL.GL_DEPTH_BUFFER_BIT | ENABLE, render("depthTest")],
  [GL.GL_STENCIL_BUFFER_BIT, render("stencilFront", "stencilBack"), clearValue("clearStencil")],
  [GL.GL_STENCIL_BUFFER_BIT | ENABLE, render("stencilTest")],
  [GL.GL_VIEWPORT_BIT, render("viewport", "depthNear", "depthFar")],
  [GL.GL_TRANSFORM_BIT, fixed("transform"), render("clipOrigin", "clipDepthMode")],
  [GL.GL_TRANSFORM_BIT | ENABLE, switches("normalize", "rescaleNormal"), render("clipDistances", "depthClamp")],
  [ENABLE, switches("vertexProgramTwoSide"), render("programPointSize", "seamlessCubeMaps")],
  [
    GL.GL_COLOR_BUFFER_BIT,
    render("drawBuffers", "blendColor"),
    fixed("colorBuffer"),
    clearValue("clearColor"),
    drawBuffers,
  ],
  [GL.GL_COLOR_BUFFER_BIT | ENABLE, blendSwitches, render("dither", "framebufferSrgb"), switches("alphaTest")],
  [GL.GL_HINT_BIT, render("hints")],
  [GL.GL_LIST_BIT, fixed("listBase")],
  [GL.GL_TEXTURE_BIT, fixed("units"), (gl) => saveFields(gl.textures, "activeUnit")],
  [GL.GL_TEXTURE_BIT, (gl) => saveElements(gl.textures.lodBiases), ...TARGETS.map(textureBindings)],
  [GL.GL_TEXTURE_BIT | ENABLE, switches("textureTargets", "textureGeneration")],
  [GL.GL_SCISSOR_BIT, render("scissor")],
  [GL.GL_SCISSOR_BIT | ENABLE, render("scissorTest")],
  [GL.GL_MULTISAMPLE_BIT, render("sampleCoverageValue", "sampleCoverageInvert")],
  [GL.GL_MULTISAMPLE_BIT | ENABLE, render("multisample", "sampleAlphaToCoverage", "sampleCoverage")],
];

const unlessDeleted = (buffer: Buffer | null): Buffer | null => buffer?.deleted ? null : buffer;

function bufferBinding(key: "array" | "pixelPack" | "pixelUnpack"): Save {
  return ({ buffers }) => {
    const buffer = buffers[key];
    return () => buffers[key] = unlessDeleted(buffer);
  };
}

const vertexArray: Save = ({ vertexArrays }) => {
  const { bound } = vertexArrays, { elementBuffer } = bound, restoreArrays = saveContents(...bound.arrays);
  return () => {
    if (bound.name !== 0 && vertexArrays.names.get(bound.name) !== bound) return;
    vertexArrays.bound = bound;
    bound.elementBuffer = unlessDeleted(elementBuffer);
    restoreArrays();
  };
};

/** The groups of `glPushClientAttrib`. */
export const CLIENT_GROUPS: Groups = [
  [GL.GL_CLIENT_PIXEL_STORE_BIT, ({ textures }) => saveContents(textures.pack, textures.unpack)],
  [GL.GL_CLIENT_PIXEL_STORE_BIT, bufferBinding("pixelPack"), bufferBinding("pixelUnpack")],
  [
    GL.GL_CLIENT_VERTEX_ARRAY_BIT,
    vertexArray,
    bufferBinding("array"),
    (gl) => saveFields(compatOf(gl), "clientActiveUnit"),
  ],
  [GL.GL_CLIENT_VERTEX_ARRAY_BIT, render("primitiveRestart", "primitiveRestartIndex")],
];
