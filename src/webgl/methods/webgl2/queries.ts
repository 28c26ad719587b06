/**
 * The methods of query objects.
 * @module
 */
import { unknownEnum } from "../../../gl/errors.ts";
import * as GL from "../../../gl/generated/constants.ts";
import { Availability } from "../../availability.ts";
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import type { Any } from "../../idl.ts";
import type { WebGLQuery } from "../../interfaces.ts";
import { QUERY } from "../../kinds.ts";
import { deleteOne, generateOne, handleOf } from "../../objects.ts";

export function createQuery(face: Face): WebGLQuery {
  return face.objects.create(QUERY, generateOne(core.genQueries));
}

export function deleteQuery(face: Face, query: WebGLQuery | null): void {
  face.objects.delete(QUERY, query, deleteOne(core.deleteQueries));
}

export function isQuery(face: Face, query: WebGLQuery | null): boolean {
  return face.objects.is(QUERY, query, core.isQuery);
}

export function beginQuery(face: Face, target: number, query: WebGLQuery): void {
  core.beginQuery(face.gl, face.known("target", target), face.objects.usable(QUERY, query).name);
}

export function endQuery(face: Face, target: number): void {
  const query = getQuery(face, target, GL.GL_CURRENT_QUERY);
  core.endQuery(face.gl, target >>> 0);
  if (query) handleOf(QUERY, query).availability = new Availability();
}

export function getQuery(face: Face, target: number, pname: number): Any {
  const value = core.readQueryTarget(face.gl, face.known("target", target), face.known("pname", pname));
  return pname >>> 0 === GL.GL_CURRENT_QUERY ? face.objects.named(QUERY, value) : value;
}

export function getQueryParameter(face: Face, query: WebGLQuery, pname: number): Any {
  const { name, availability } = face.objects.usable(QUERY, query);
  const known = pname >>> 0;
  if (known !== GL.GL_QUERY_RESULT && known !== GL.GL_QUERY_RESULT_AVAILABLE) throw unknownEnum("pname", known);
  const done = core.readQueryObject(face.gl, name, GL.GL_QUERY_RESULT_AVAILABLE) !== 0;
  const available = availability?.poll(() => done) ?? false;
  if (known === GL.GL_QUERY_RESULT_AVAILABLE) return available;
  return available ? core.readQueryObject(face.gl, name, known) : 0;
}
