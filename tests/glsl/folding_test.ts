import { assert, assertEquals } from "@std/assert";
import { valueOf } from "./support.ts";

function folds(type: string, expression: string, ...expected: number[]) {
  const value = valueOf(type, expression);
  assertEquals(value.length, expected.length, expression);
  const close = (x: number, i: number) => Object.is(x, expected[i]) || Math.abs(x - expected[i]) < 1e-5;
  assert(value.every(close), `${expression} is ${value}, not ${expected}`);
}

Deno.test("integers wrap at 32 bits, and floats round to 32 bits", () => {
  folds("ivec4", "ivec4(2147483647 + 1, -7 / 2, -8 >> 1, 65537 * 65537)", -(2 ** 31), -3, -4, 131073);
  folds(
    "uvec4",
    "uvec4(0u - 1u, 0x80000000u >> 31, ~0u / 2u, 0xffffffffu * 0xffffffffu)",
    2 ** 32 - 1,
    1,
    2 ** 31 - 1,
    1,
  );
  folds("ivec3", "ivec3(7 % 4, 6 & 3 | 8 ^ 1, int(0xffffffffu))", 3, 11, -1);
  folds("vec3", "vec3(16777216.0 + 1.0, 1e39, -1.0 / 0.0)", 16777216, Infinity, -Infinity);
  folds("bvec4", "bvec4(0.1 + 0.2 == 0.3, true ^^ true, 0xffffffffu > 1u, vec2(1, 2) != vec2(1, 3))", 1, 0, 1, 1);
});

Deno.test("constructors and selections", () => {
  folds("ivec4", "ivec4(vec2(1.9, -1.9), true, 3u)", 1, -1, 1, 3);
  folds("bvec2", "bvec2(0.5, 0)", 1, 0);
  folds("mat2x3", "mat2x3(2)", 2, 0, 0, 0, 2, 0);
  folds("mat3", "mat3(mat2(1, 2, 3, 4))", 1, 2, 0, 3, 4, 0, 0, 0, 1);
  folds("mat2", "mat2(mat2x3(1, 2, 3, 4, 5, 6))", 1, 2, 4, 5);
  folds("vec3", "mat2(1, 2, 3, 4)[1].yxy", 4, 3, 4);
  folds("int", "false ? 1 : int[](4, 5, 6)[int[2](0, 0).length()]", 6);
  const struct = "struct S { bool b; vec2 v[2]; int i; };";
  assertEquals(valueOf("vec2", "S(true, vec2[](vec2(1), vec2(2, 3)), 4).v[1]", 300, struct), [2, 3]);
});

Deno.test("matrix arithmetic", () => {
  const m = "mat2x3(1, 2, 3, 4, 5, 6)";
  folds("vec3", `${m} * vec2(1, 10)`, 41, 52, 63);
  folds("vec2", `vec3(1, 10, 100) * ${m}`, 321, 654);
  folds("mat2", `transpose(${m}) * ${m}`, 14, 32, 32, 77);
  folds("mat3x2", `transpose(${m})`, 1, 4, 2, 5, 3, 6);
  folds("mat2x3", "outerProduct(vec3(1, 2, 3), vec2(1, 10))", 1, 2, 3, 10, 20, 30);
  folds("mat2", "matrixCompMult(mat2(1, 2, 3, 4), mat2(2)) + 1.0", 3, 1, 1, 9);
  folds("float", "determinant(mat3(2, 0, 1, 1, 3, 2, 1, 1, 4))", 18);
  folds("mat2", "inverse(mat2(1, 2, 3, 4))", -2, 1, 1.5, -0.5);
  folds("vec4", "inverse(mat4(2, 0, 0, 0, 0, 4, 0, 0, 0, 0, 1, 0, 3, 5, 7, 1)) * vec4(5, 9, 8, 1)", 1, 1, 1, 1);
});

Deno.test("built-in functions", () => {
  folds("vec4", "vec4(degrees(atan(1.0, -1.0)), sin(radians(30.0)), exp2(3.0), inversesqrt(4.0))", 135, 0.5, 8, 0.5);
  folds("vec4", "roundEven(vec4(0.5, 1.5, 2.5, -2.6))", 0, 2, 2, -3);
  folds("vec4", "vec4(mod(-1.0, 3.0), fract(-0.25), trunc(-1.7), sign(-3.0))", 2, 0.75, -1, -1);
  folds("ivec3", "clamp(ivec3(-5, 1, 9), 0, 2)", 0, 1, 2);
  folds("vec3", "smoothstep(0.0, 2.0, vec3(-1, 0.5, 3)) + step(1.0, vec3(1, 0, 0))", 1, 0.15625, 1);
  folds("vec4", "vec4(mix(vec2(0), vec2(4, 8), 0.25), mix(vec2(1), vec2(2), bvec2(true, false)))", 1, 2, 2, 1);
  folds("vec4", "vec4(cross(vec3(1, 0, 0), vec3(0, 1, 0)), distance(vec2(1), vec2(4, 5)))", 0, 0, 1, 5);
  folds("vec4", "vec4(reflect(vec2(1, -1), vec2(0, 1)), normalize(vec2(3, 4)))", 1, 1, 0.6, 0.8);
  folds(
    "vec4",
    "vec4(refract(vec2(0.6, -0.8), vec2(0, 1), 4.0 / 3.0), refract(vec2(0.6, -0.8), vec2(0, 1), 2.0))",
    0.8,
    -0.6,
    0,
    0,
  );
  folds("vec2", "faceforward(vec2(1, 2), vec2(1), vec2(1))", -1, -2);
  folds("bvec3", "bvec3(any(lessThan(vec2(1, 3), vec2(2))), all(not(bvec2(false, true))), isinf(1e39))", 1, 0, 1);
});

Deno.test("bit casts and packing", () => {
  folds("ivec2", "floatBitsToInt(vec2(1, -2))", 0x3f800000, -0x40000000);
  folds("float", "uintBitsToFloat(0xbfc00000u)", -1.5);
  folds("uvec2", "uvec2(packSnorm2x16(vec2(1, -1)), packUnorm2x16(vec2(2, 0.25)))", 0x80017fff, 0x4000ffff);
  folds("uvec2", "uvec2(packHalf2x16(vec2(1, -2.5)), packHalf2x16(vec2(1e9, exp2(-24.0))))", 0xc1003c00, 0x00017c00);
  folds("vec4", "vec4(unpackHalf2x16(0xc1003c00u), unpackSnorm2x16(0x80007fffu))", 1, -2.5, 1, -1);
});
