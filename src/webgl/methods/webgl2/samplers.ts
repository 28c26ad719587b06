/**
 * The methods of sampler objects.
 * @module
 */
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import type { Any } from "../../idl.ts";
import type { WebGLSampler } from "../../interfaces.ts";
import { SAMPLER } from "../../kinds.ts";
import { deleteOne, generateOne } from "../../objects.ts";
import { isFloatSamplerParameter, readFloat, readInteger } from "../../outputs.ts";

export function createSampler(face: Face): WebGLSampler {
  return face.objects.create(SAMPLER, generateOne(core.genSamplers));
}

export function deleteSampler(face: Face, sampler: WebGLSampler | null): void {
  face.objects.delete(SAMPLER, sampler, deleteOne(core.deleteSamplers));
}

export function isSampler(face: Face, sampler: WebGLSampler | null): boolean {
  return face.objects.is(SAMPLER, sampler, core.isSampler);
}

export function bindSampler(face: Face, unit: number, sampler: WebGLSampler | null): void {
  core.bindSampler(face.gl, unit >>> 0, face.objects.nameOrZero(SAMPLER, sampler));
}

export function samplerParameterf(face: Face, sampler: WebGLSampler, pname: number, param: number): void {
  core.samplerParameterf(face.gl, face.objects.usable(SAMPLER, sampler).name, face.known("pname", pname), +param);
}

export function samplerParameteri(face: Face, sampler: WebGLSampler, pname: number, param: number): void {
  core.samplerParameteri(face.gl, face.objects.usable(SAMPLER, sampler).name, face.known("pname", pname), param | 0);
}

export function getSamplerParameter(face: Face, sampler: WebGLSampler, pname: number): Any {
  const asked = [face.gl, face.objects.usable(SAMPLER, sampler).name, face.known("pname", pname)] as const;
  if (isFloatSamplerParameter(asked[2])) return readFloat((output) => core.getSamplerParameterfv(...asked, output));
  return readInteger((output) => core.getSamplerParameteriv(...asked, output));
}
