/**
 * A linked program's interface as GL lists, numbers and names it.
 * @module
 */
import {
  baseType,
  type BasicType,
  type BlockMember,
  type LinkedProgram,
  type SamplerType,
  type Type,
} from "../../glsl/mod.ts";
import type { ProgramLayout } from "../../wgsl/mod.ts";
import { typeEnum } from "./type_enums.ts";
import { UniformSlot } from "./uniform_slot.ts";

/** What `glGetActiveAttrib` and its kind report. */
export interface ActiveVariable {
  readonly name: string;
  readonly size: number;
  readonly type: number;
}

/** An active uniform, of the default block or of a named one. */
export interface ActiveUniform extends ActiveVariable {
  /** -1 in the default block. */
  readonly block: number;
  readonly member: BlockMember | null;
}

/** Something that has locations: an array takes `stride` of them for each element. */
interface Located {
  readonly location: number;
  readonly stride: number;
  /** 0 where it is not an array. */
  readonly length: number;
}

/** Finds the location that a name stands for, with or without a last subscript. */
export class LocationTable {
  readonly #entries = new Map<string, Located>();

  /** An array goes by its name without `[0]`. */
  add(name: string, entry: Located): void {
    this.#entries.set(name, entry);
  }

  /** -1 where the name is not that of something active. */
  find(name: string): number {
    const whole = this.#entries.get(name);
    if (whole) return whole.location;
    const [, base, element] = /^(.+)\[(0|[1-9]\d*)\]$/.exec(name) ?? [];
    const array = this.#entries.get(base);
    return array && +element < array.length ? array.location + +element * array.stride : -1;
  }
}

function arrayLength(type: Type): number {
  return type.kind === "array" ? type.length : 0;
}

function describe({ name, type }: { name: string; type: Type }): ActiveVariable {
  return { name, size: arrayLength(type) || 1, type: typeEnum(baseType(type) as BasicType) };
}

function describeFlat(
  { name, size, type }: { name: string; size: number; type: BasicType | SamplerType },
): ActiveVariable {
  return { name, size, type: typeEnum(type) };
}

/** Depends on the link alone, so all executables of a build share one. */
export class Reflection {
  readonly attributes: readonly ActiveVariable[];
  /** Those of the default block, in the linked program's order, and then the members of blocks. */
  readonly uniforms: ActiveUniform[];
  /** For each block, the indices of its members among `uniforms`. */
  readonly blockMembers: (readonly number[])[] = [];
  readonly feedbackVaryings: readonly ActiveVariable[];
  readonly attributeLocations: LocationTable = new LocationTable();
  readonly uniformLocations: LocationTable = new LocationTable();
  readonly outputLocations: LocationTable = new LocationTable();
  readonly outputIndices: LocationTable = new LocationTable();
  /** By location. Null where an inactive uniform has that explicit location: setting it does nothing. */
  readonly slots: (UniformSlot | null | undefined)[] = [];

  constructor(linked: LinkedProgram, layout: ProgramLayout) {
    this.attributes = [...linked.attributes, ...linked.systemInputs].map(describe);
    this.uniforms = linked.uniforms.map((uniform) => ({ ...describeFlat(uniform), block: -1, member: null }));
    this.feedbackVaryings = linked.transformFeedback.varyings.map(describeFlat);
    for (const { name, type, location, locationCount, builtin } of linked.attributes) {
      const length = arrayLength(type);
      if (!builtin) this.attributeLocations.add(name, { location, length, stride: locationCount / (length || 1) });
    }
    for (const { name, type, location, index, builtin } of linked.outputs) {
      if (builtin) continue;
      this.outputLocations.add(name, { location, length: arrayLength(type), stride: 1 });
      this.outputIndices.add(name, { location: index, length: arrayLength(type), stride: 0 });
    }
    this.#listBlockMembers(linked);
    this.#locateUniforms(linked, layout);
  }

  /** The elements of an array of blocks list the same uniforms. */
  #listBlockMembers({ uniformBlocks }: LinkedProgram): void {
    uniformBlocks.forEach(({ members }, block) => {
      const first = uniformBlocks.findIndex((other) => other.members === members);
      this.blockMembers[block] = this.blockMembers[first] ??
        members.map((member) => this.uniforms.push({ ...describeFlat(member), block, member }) - 1);
    });
  }

  /** Explicit locations are taken first, and the other uniforms follow the last of them. */
  #locateUniforms(linked: LinkedProgram, layout: ProgramLayout): void {
    const { slots } = this;
    for (const { location, size } of linked.uniformVariables.flatMap((variable) => variable.leaves)) {
      if (location === undefined) continue;
      while (slots.length < location + size) slots.push(undefined);
      slots.fill(null, location, location + size);
    }
    linked.uniforms.forEach((uniform, index) => {
      if (uniform.builtin) return;
      const { name, isArray, size, location = slots.length } = uniform;
      this.uniformLocations.add(isArray ? name.slice(0, -"[0]".length) : name, {
        location,
        stride: 1,
        length: isArray ? size : 0,
      });
      for (let element = 0; element < size; element++) {
        slots[location + element] = new UniformSlot(layout, uniform, index, element);
      }
    });
  }
}
