/**
 * The tie between the objects that users hold and GL's names, and the rules of when such an object may be passed.
 * @module
 */
import { invalidOperation, invalidValue } from "../gl/errors.ts";
import type { GLState } from "../gl/state.ts";
import type { Availability } from "./availability.ts";
import { wrongType } from "./idl.ts";
import { construct, type WebGLObject } from "./interfaces.ts";
import type { Kind } from "./kinds.ts";

const HANDLE = Symbol("handle");

/** What the face knows of one `WebGLObject`. */
export class Handle {
  readonly kind: Kind;
  readonly owner: ObjectRegistry;
  /** 0 for an object made while the context was lost. */
  readonly name: number;
  deleted = false;
  /** Of a fence, or a query that has ended. */
  availability: Availability | null = null;

  constructor(kind: Kind, owner: ObjectRegistry, name: number) {
    this.kind = kind;
    this.owner = owner;
    this.name = name;
  }
}

/** Converts an argument of an interface type. */
export function handleOf(kind: Kind, object: WebGLObject): Handle {
  const handle = (object as { [HANDLE]?: Handle } | null)?.[HANDLE];
  if (handle?.kind !== kind) throw wrongType(`the ${kind.noun}`, `a ${kind.Class.name}`);
  return handle;
}

/** The objects of one life of a context. */
export class ObjectRegistry {
  readonly #gl: GLState;
  readonly #live = new Map<Kind, Map<number, WebGLObject>>();
  /** A deleted object can be asked for as long as GL holds on to it, as an attachment for example. */
  readonly #deleted = new WeakMap<object, WebGLObject>();

  constructor(gl: GLState) {
    this.#gl = gl;
  }

  /** Makes an object whose GL name comes from `generate`. While the context is lost, it is born invalid. */
  create(kind: Kind, generate: (gl: GLState) => number): WebGLObject {
    const name = this.#gl.lost ? 0 : generate(this.#gl);
    const object = Object.defineProperty(construct(kind.Class), HANDLE, { value: new Handle(kind, this, name) });
    if (name !== 0) this.#liveOf(kind).set(name, object);
    return object;
  }

  /** The `delete*` methods. */
  delete(kind: Kind, object: WebGLObject | null, remove: (gl: GLState, name: number) => void): void {
    if (object === null || object === undefined) return;
    const handle = this.owned(kind, object);
    if (handle.deleted) return;
    const held = kind.lookUp?.(this.#gl, handle.name);
    remove(this.#gl, handle.name);
    handle.deleted = true;
    if (held) this.#deleted.set(held, object);
    this.#liveOf(kind).delete(handle.name);
  }

  /** The `is*` methods. */
  is(kind: Kind, object: WebGLObject | null, test: (gl: GLState, name: number) => boolean): boolean {
    if (object === null || object === undefined) return false;
    const { owner, name } = handleOf(kind, object);
    return owner === this && test(this.#gl, name);
  }

  /** The handle of an object of this context, which may have been deleted. */
  owned(kind: Kind, object: WebGLObject): Handle {
    const handle = handleOf(kind, object);
    if (handle.owner !== this) throw invalidOperation(`the ${kind.noun} belongs to another context, or to a lost one`);
    return handle;
  }

  /** The handle of an object that can still be bound or attached. */
  usable(kind: Kind, object: WebGLObject): Handle {
    const handle = this.owned(kind, object);
    if (handle.deleted) throw invalidOperation(`the ${kind.noun} was deleted`);
    return handle;
  }

  /** The name to bind or attach: 0 for null. */
  nameOrZero(kind: Kind, object: WebGLObject | null): number {
    return object === null || object === undefined ? 0 : this.usable(kind, object).name;
  }

  /** The name of a program or shader, which outlives its deletion while it is in use. */
  existing(kind: Kind, object: WebGLObject): number {
    const { name, deleted } = this.owned(kind, object);
    if (deleted && !kind.lookUp!(this.#gl, name)) throw invalidValue(`the ${kind.noun} was deleted`);
    return name;
  }

  /** The user's object for a name that GL still knows. */
  named(kind: Kind, name: number): WebGLObject | null {
    return this.#liveOf(kind).get(name) ?? this.#deleted.get(kind.lookUp?.(this.#gl, name)!) ?? null;
  }

  /** The user's object for one of GL's, whose name may be gone. */
  holding(kind: Kind, held: { readonly name: number } | null): WebGLObject | null {
    return held && (this.#deleted.get(held) ?? this.named(kind, held.name));
  }

  #liveOf(kind: Kind): Map<number, WebGLObject> {
    if (!this.#live.has(kind)) this.#live.set(kind, new Map());
    return this.#live.get(kind)!;
  }
}

/** Adapts a `glGen*` to {@linkcode ObjectRegistry.create}. */
export function generateOne(generate: (gl: GLState, n: number, names: Uint32Array) => void): (gl: GLState) => number {
  return (gl) => {
    const names = new Uint32Array(1);
    generate(gl, 1, names);
    return names[0];
  };
}

/** Adapts a `glDelete*` to {@linkcode ObjectRegistry.delete}. */
export function deleteOne(
  remove: (gl: GLState, n: number, names: number[]) => void,
): (gl: GLState, name: number) => void {
  return (gl, name) => remove(gl, 1, [name]);
}
