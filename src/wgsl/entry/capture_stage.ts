/** Transform feedback: the vertex stage as a compute pass that stores its outputs. */
import { basicType, UINT } from "../../glsl/mod.ts";
import { uint } from "../code/literals.ts";
import { bitcast, element, infix, mutable, range } from "../code/value.ts";
import { component } from "../code/vectors.ts";
import { StageContext, type StageSource } from "../stage_context.ts";
import { CAPTURE_WORKGROUP_SIZE, PULLING_BINDINGS } from "../variant.ts";
import { CAPTURE_ENTRY_POINT, EntryPoint } from "./entry_point.ts";
import { vectorAt, vectorCount } from "./varyings.ts";
import { VertexPuller } from "./vertex_inputs.ts";

/** The module of a `capture` variant. */
export function writeCaptureStage(source: StageSource): string {
  const context = new StageContext("vertex", source, CAPTURE_ENTRY_POINT);
  const entry = new EntryPoint(context);
  const { out, input } = entry;
  const puller = new VertexPuller(entry, source.variant.pulling!);
  const id = input.builtin("global_invocation_id", basicType("uint", 3));
  const groups = input.builtin("num_workgroups", basicType("uint", 3));
  const row = infix(infix(component(id, 1), "*", component(groups, 0)), "*", uint(CAPTURE_WORKGROUP_SIZE));
  const record = out.bind(infix(component(id, 0), "+", row), "record");
  const total = out.bind(infix(puller.vertexCount, "*", puller.instanceCount), "total");
  out.branch(infix(record, ">=", total), ["return;"], []);
  puller.pull(infix(record, "%", puller.vertexCount), out.bind(infix(record, "/", puller.vertexCount), "instance"));
  entry.callMain();

  const captured = mutable(context.module.names.claim("captured"), UINT);
  context.module.bind(1, PULLING_BINDINGS.output, `var<storage, read_write> ${captured.code}: array<u32>`);
  const { varyings, strides } = source.program.transformFeedback;
  const starts = strides.map((stride, buffer) => {
    const earlierWords = strides.slice(0, buffer).reduce((sum, bytes) => sum + bytes / 4, 0);
    return out.bind(infix(infix(total, "*", uint(earlierWords)), "+", infix(record, "*", uint(stride / 4))), "start");
  });
  for (const varying of varyings) {
    const value = context.part(varying);
    const vectors = range(vectorCount(value.type)).map((i) => vectorAt(value, i));
    const scalars = vectors.flatMap((vector) => range(vector.type.rows).map((i) => component(vector, i)));
    for (const [i, scalar] of scalars.entries()) {
      const word = infix(starts[varying.buffer], "+", uint(varying.offset / 4 + i));
      out.assign(element(captured, word, UINT), bitcast(scalar, "uint"));
    }
  }
  return entry.finish(`@compute @workgroup_size(${CAPTURE_WORKGROUP_SIZE})`, CAPTURE_ENTRY_POINT, "Capture", () => {});
}
