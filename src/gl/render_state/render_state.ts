/**
 * The fixed state between the shaders and the framebuffer. Plain data, so that it can be cloned and put back.
 * @module
 */
import * as GL from "../generated/constants.ts";

/** Blending and the colour mask of one draw buffer. */
export interface DrawBufferState {
  blend: boolean;
  sourceRgb: number;
  destinationRgb: number;
  sourceAlpha: number;
  destinationAlpha: number;
  equationRgb: number;
  equationAlpha: number;
  /** Bits: 1 red, 2 green, 4 blue, 8 alpha. */
  colorMask: number;
}

/** The stencil state of one facing. */
export interface StencilFace {
  func: number;
  reference: number;
  valueMask: number;
  writeMask: number;
  fail: number;
  depthFail: number;
  depthPass: number;
}

/** In window coordinates. */
export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** GL's initial values are the fields' own. */
export class RenderState {
  viewport: Rectangle;
  depthNear = 0;
  depthFar = 1;
  clipOrigin: number = GL.GL_LOWER_LEFT;
  clipDepthMode: number = GL.GL_NEGATIVE_ONE_TO_ONE;
  depthClamp = false;
  /** A bit for each enabled clip distance. */
  clipDistances = 0;
  primitiveRestart = false;
  primitiveRestartFixedIndex = false;
  primitiveRestartIndex = 0;
  provokingVertex: number = GL.GL_LAST_VERTEX_CONVENTION;

  rasterizerDiscard = false;
  pointSize = 1;
  programPointSize = false;
  pointCoordOrigin: number = GL.GL_UPPER_LEFT;
  lineWidth = 1;
  cullFace = false;
  cullFaceMode: number = GL.GL_BACK;
  frontFace: number = GL.GL_CCW;
  polygonModeFront: number = GL.GL_FILL;
  polygonModeBack: number = GL.GL_FILL;
  polygonOffsetFill = false;
  polygonOffsetLine = false;
  polygonOffsetPoint = false;
  polygonOffsetFactor = 0;
  polygonOffsetUnits = 0;
  polygonOffsetClamp = 0;

  multisample = true;
  sampleAlphaToCoverage = false;
  sampleCoverage = false;
  sampleCoverageValue = 1;
  sampleCoverageInvert = false;
  sampleMask = false;
  sampleMaskValue = 0xffffffff;

  scissorTest = false;
  scissor: Rectangle;
  stencilTest = false;
  stencilFront: StencilFace = initialStencilFace();
  stencilBack: StencilFace = initialStencilFace();
  depthTest = false;
  depthFunc: number = GL.GL_LESS;
  depthMask = true;
  drawBuffers: DrawBufferState[];
  blendColor: number[] = [0, 0, 0, 0];
  dither = true;
  /** Desktop GL's switch for encoding to sRGB attachments; ES always encodes. */
  framebufferSrgb = false;
  /** Cube maps are always filtered across their seams, as ES has it. */
  seamlessCubeMaps = false;
  /** The hints that were changed, by target. */
  hints: Record<number, number> = {};

  constructor(width: number, height: number, drawBuffers: number) {
    this.viewport = { x: 0, y: 0, width, height };
    this.scissor = { x: 0, y: 0, width, height };
    this.drawBuffers = Array.from({ length: drawBuffers }, initialDrawBuffer);
  }
}

function initialDrawBuffer(): DrawBufferState {
  return {
    blend: false,
    sourceRgb: GL.GL_ONE,
    destinationRgb: GL.GL_ZERO,
    sourceAlpha: GL.GL_ONE,
    destinationAlpha: GL.GL_ZERO,
    equationRgb: GL.GL_FUNC_ADD,
    equationAlpha: GL.GL_FUNC_ADD,
    colorMask: 15,
  };
}

function initialStencilFace(): StencilFace {
  const [fail, depthFail, depthPass] = [GL.GL_KEEP, GL.GL_KEEP, GL.GL_KEEP];
  return { func: GL.GL_ALWAYS, reference: 0, valueMask: 0xffffffff, writeMask: 0xffffffff, fail, depthFail, depthPass };
}
