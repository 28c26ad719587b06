/** Uniform blocks are read at the offsets of std140, whatever WGSL's own rules are. */
import { assertEquals } from "@std/assert";
import { layoutProgram } from "../../src/wgsl/mod.ts";
import { createBuffer, glTest } from "../support/gl.ts";
import { buildTest, ES3, expectPass, link } from "./support.ts";

/** Each float of the buffer holds its own index. */
function reads(name: string, declarations: string, condition: string) {
  glTest(name, { api: "gles" }, (gl) => {
    const buffer = createBuffer(gl, gl.GL_UNIFORM_BUFFER, Float32Array.from({ length: 256 }, (_, i) => i));
    gl.glBindBufferBase(gl.GL_UNIFORM_BUFFER, 0, buffer);
    for (const stage of ["vertex", "fragment"] as const) {
      buildTest(
        gl,
        stage,
        `${ES3}layout(std140) uniform; uniform int zero; ${declarations}\nbool test() { return ${condition}; }`,
      );
      expectPass(gl, stage);
    }
  });
}

reads(
  "a scalar follows a vec3 closely",
  "uniform B { float a; vec3 b; float c; vec2 d; };",
  "b == vec3(4, 5, 6) && c == 7.0 && d.y == 9.0",
);
reads(
  "any word but zero is true",
  "uniform B { bool a; bool b; bvec2 c[2]; };",
  "!a && b && c[zero + 1] == bvec2(true)",
);
reads(
  "small elements take 16 bytes",
  "uniform B { float a[2]; vec2 b[2]; float c; };",
  "a == float[](0.0, 4.0) && b[zero + 1] == vec2(12, 13) && c == 16.0",
);
reads(
  "two-row columns take 16 bytes",
  "uniform B { mat3x2 m; float after; };",
  "m == mat3x2(0, 1, 4, 5, 8, 9) && m[zero + 2].y == 9.0 && after == 12.0",
);
reads(
  "row-major matrices are transposed",
  "layout(row_major) uniform B { mat2x3 a; mat3 b[2]; };",
  "a == mat2x3(0, 4, 8, 1, 5, 9) && b[zero + 1][0] == vec3(24, 28, 32)",
);
reads(
  "structs start and end on 16 bytes",
  "struct S { float x; }; struct T { float y; S s[2]; vec2 z; }; uniform B { float a; S s; float b; T t; };",
  "s.x == 4.0 && b == 8.0 && t == T(12.0, S[](S(16.0), S(20.0)), vec2(24, 25))",
);
reads(
  "one struct can be stored in both orders",
  "struct S { mat4 m; }; uniform B { S a; layout(row_major) S b; };",
  "a.m[1].x == 4.0 && b.m[1].x == 17.0 && a != b",
);
reads(
  "arrays of blocks are indexed",
  "uniform B { float x; float y; } blocks[2];",
  "blocks[0].x == 0.0 && blocks[1].y == 1.0",
);

Deno.test("the default block skips samplers, and follows the driver's uniforms", () => {
  const program = link(
    null,
    `${ES3}struct S { sampler2D image; float weights[2]; mat2 m; };
    uniform vec3 tint; uniform S s; out vec4 color;
    void main() { color = texture(s.image, s.m * tint.xy) * s.weights[1]; }`,
  );
  const { uniforms, defaultBlockSize } = layoutProgram(program);
  assertEquals(Object.fromEntries(program.uniforms.map(({ name }, i) => [name, uniforms[i]])), {
    "tint": { offset: 64, arrayStride: 0, matrixStride: 0 },
    "s.image": null,
    "s.weights[0]": { offset: 80, arrayStride: 16, matrixStride: 0 },
    "s.m": { offset: 112, arrayStride: 0, matrixStride: 16 },
  });
  assertEquals(defaultBlockSize, 144);
});
