/** Fills the vertex stage's inputs: from WebGPU's vertex buffers, or by pulling words from storage buffers. */
import { arrayType, baseType, type BasicType, basicType, UINT } from "../../glsl/mod.ts";
import { filled, uint } from "../code/literals.ts";
import { apply, type Basic, bitcast, call, element, immutable, infix, range } from "../code/value.ts";
import { component, convert, join, leading } from "../code/vectors.ts";
import { PULLING_BINDINGS, type VertexPulling } from "../variant.ts";
import type { EntryPoint } from "./entry_point.ts";
import { vectorAt, vectorCount } from "./varyings.ts";

/** Gives the attribute at a location. It may have more components than `type`, or another kind of scalar. */
type Fetch = (location: number, name: string, type: BasicType) => Basic;

const UVEC4 = basicType("uint", 4);
const TABLE_ENTRIES = 17;

function provideInputs(entry: EntryPoint, vertex: () => Basic, instance: () => Basic, fetch: Fetch): void {
  const { context, out } = entry;
  const { drawIndex } = context.defaultBlock;
  if (drawIndex) out.assign(drawIndex, instance());
  entry.provide("gl_VertexID", () => convert(vertex(), "int"));
  for (const name of ["gl_InstanceID", "gl_InstanceIDARB"]) {
    entry.provide(name, () => convert(drawIndex ? uint(0) : instance(), "int"));
  }
  entry.provide("gl_DrawID", () => convert(context.defaultBlock.driver("drawId"), "int"));
  for (const { name, type, location, variable } of context.program.attributes) {
    const { scalar, rows } = baseType(type) as BasicType;
    const count = vectorCount(type);
    for (const i of range(count)) {
      const value = fetch(location + i, count > 1 ? `${name}_${i}` : name, basicType(scalar, rows));
      out.assign(vectorAt(context.part({ variable, path: [] }), i), bitcast(leading(value, rows), scalar));
    }
  }
}

/** Takes the inputs from WebGPU. At run time each has four components, so that any vertex format fits it. */
export function receiveInputs(entry: EntryPoint): void {
  const { input, context: { layout, program } } = entry;
  const locations = program.attributes.flatMap(({ location, type }) =>
    range(vectorCount(type)).map((i) => location + i)
  );
  const isAliased = (location: number) => locations.indexOf(location) !== locations.lastIndexOf(location);
  provideInputs(
    entry,
    () => input.builtin("vertex_index", UINT),
    () => input.builtin("instance_index", UINT),
    (location, name, type) => {
      const exact = layout.standalone && !isAliased(location);
      return input.member(`@location(${location})`, name, exact ? type : basicType(type.scalar, 4));
    },
  );
}

/** The buffers of a variant that pulls its vertices. */
export class VertexPuller {
  readonly #entry: EntryPoint;
  readonly #pulling: VertexPulling;
  readonly #table: string;
  readonly #sources = new Map<number, string>();

  constructor(entry: EntryPoint, pulling: VertexPulling) {
    const { module } = entry.context;
    this.#entry = entry;
    this.#pulling = pulling;
    this.#table = module.names.claim("vertex_table");
    module.bind(1, PULLING_BINDINGS.table, `var<uniform> ${this.#table}: array<vec4u, ${TABLE_ENTRIES}>`);
  }

  /** The vertices in one instance. */
  get vertexCount(): Basic {
    return component(this.#tableEntry(0), 1);
  }

  get instanceCount(): Basic {
    return component(this.#tableEntry(0), 2);
  }

  /** Fills the inputs for the vertex that is `ordinal` places, or index words, after the draw's first. */
  pull(ordinal: Basic, instance: Basic): void {
    const { out, context } = this.#entry;
    const { indexSource, sources } = this.#pulling;
    const draw = this.#tableEntry(0);
    const position = infix(component(draw, 0), "+", ordinal);
    const index = indexSource < 0 ? position : infix(this.#word(indexSource, position), "+", component(draw, 3));
    const vertex = out.bind(index, "vertex");
    provideInputs(this.#entry, () => vertex, () => instance, (location, name, { scalar, rows }) => {
      const entry = this.#tableEntry(1 + location);
      const [first, stride, divisor, components] = range(4).map((i) => component(entry, i));
      const instanced = context.variant.merged ? uint(0) : infix(instance, "/", apply("max", divisor, uint(1)));
      const item = call("select", UINT, [instanced, vertex, infix(divisor, "==", uint(0))]);
      const start = out.bind(infix(first, "+", infix(item, "*", stride)), `${name}_start`);
      const one = scalar === "float" ? 0x3f800000 : 1;
      return join(
        ...range(rows).map((i) => {
          if (i === 0) return this.#word(sources[location], start);
          const word = this.#word(sources[location], infix(start, "+", uint(i)));
          return apply("select", filled(UINT, i === 3 ? one : 0), word, infix(components, ">", uint(i)));
        }),
      );
    });
  }

  #tableEntry(index: number): Basic {
    return element(immutable(this.#table, arrayType(UVEC4, TABLE_ENTRIES)), index, UVEC4);
  }

  #word(source: number, index: Basic): Basic {
    const { module } = this.#entry.context;
    if (!this.#sources.has(source)) {
      this.#sources.set(source, module.names.claim(`vertex_source_${source}`));
      module.bind(1, PULLING_BINDINGS.firstSource + source, `var<storage> ${this.#sources.get(source)}: array<u32>`);
    }
    return element(immutable(this.#sources.get(source)!, UINT), index, UINT);
  }
}
