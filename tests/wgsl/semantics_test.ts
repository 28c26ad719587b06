/** Where WGSL differs from GLSL, the drawn result is still GLSL's. `zero` is a uniform, so nothing is folded. */
import { glTest } from "../support/gl.ts";
import { buildTest, ES3, expectPass } from "./support.ts";

function holds(name: string, body: string, declarations = "", mesa = true) {
  glTest(name, { api: "gles", mesa }, (gl) => {
    const source = `${ES3}uniform int zero;
      bool near(vec4 a, vec4 b) { return distance(a, b) < 0.001; }
      ${declarations}
      bool test() { int one = zero + 1; float unit = float(one); ${body} }`;
    for (const stage of ["vertex", "fragment"] as const) {
      buildTest(gl, stage, source);
      expectPass(gl, stage);
    }
  });
}

const COUNTER = "int calls = 0; int next() { return ++calls; }";

holds(
  "&& and || skip their right side",
  `
  bool a = zero > 0 && next() > 0, b = one > 0 || next() > 0, c = one > 0 && next() > 0;
  return !a && b && c && calls == 1;`,
  COUNTER,
);
holds("?: evaluates one branch", "int x = zero > 0 ? next() : -next(); return x == -1 && calls == 1;", COUNTER);
// Mesa reads a plain variable after the calls beside it, against the specification.
holds(
  "arguments are evaluated from left to right",
  "return list(next(), calls, next()) == ivec3(1, 1, 2);",
  `${COUNTER} ivec3 list(int a, int b, int c) { return ivec3(a, b, c); }`,
  false,
);
holds(
  "the index of a compound assignment is evaluated once",
  `
  ivec3 a[3] = ivec3[](ivec3(0), ivec3(1, 2, 3), ivec3(0));
  a[next()].zx += ivec2(10, 20);
  return a[1] == ivec3(21, 2, 13) && calls == 1;`,
  COUNTER,
);
holds(
  "assignments and increments have values",
  `
  int a, b = one; vec2 v = vec2(unit);
  a = b += 2; vec2 before = v++;
  return a == 3 && b-- == 3 && before == vec2(1) && --v == vec2(1);`,
);
holds(
  "a swizzle store reads its source first",
  "vec3 v = vec3(1, 2, 3) * unit; v.zyx = v; v.xy = v.yz; return v == vec3(2, 1, 1);",
);
holds(
  "a swizzle can be indexed and assigned",
  "vec3 v = vec3(0); v.zx[one] = 5.0; v.zy[0] = 7.0; return v == vec3(5, 0, 7);",
);
holds(
  "inout arguments are copied in and out",
  "shared_ = one; return f(shared_) == 1 && shared_ == 5;",
  `
  int shared_; int f(inout int x) { x = 5; return shared_; }`,
);
holds(
  "one variable can be two inout arguments",
  "int x = one; return f(x, x) == 1 && x == 2;",
  `
  int f(inout int a, inout int b) { a = 2; int old = b; b = 2; return old; }`,
);
holds(
  "a parameter can be assigned without changing the argument",
  "int x = one; return f(x) == 2 && x == 1;",
  "int f(int x) { return ++x; }",
);
holds(
  "continue in do-while tests the condition",
  "int n = 0; do { n++; if (one > 0) continue; n = 9; } while (n < 3); return n == 3;",
);
holds(
  "continue in for runs a step that has several effects",
  `
  int sum = 0;
  for (int i = 0, j = 9; next() < 4; i++, j--) { if (i == one) continue; sum += j; }
  return sum == 16;`,
  COUNTER,
);
holds(
  "a loop's condition may count on from the value that it tests for",
  "int n = 0, i = 0; while ((n += 2) != 0) if (++i >= 3) break; return n == 6;",
  "",
  false,
);
holds(
  "switch falls through, past a default in the middle",
  "return ivec4(f(one), f(one + 1), f(one + 2), f(one + 7)) == ivec4(111, 100, 1000, 110);",
  `
  int f(int x) {
    int sum = 0;
    switch (x) { case 1: sum += 1; default: sum += 10; case 2: sum += 100; break; case 3: sum += 1000; }
    return sum;
  }`,
);
holds(
  "a declaration reaches later cases",
  "switch (one) { case 0: int x = 1; break; case 1: x = 2; return x == 2; } return false;",
);
holds(
  "comparisons in arguments are no template",
  "return bvec2(zero < one, one > zero) == bvec2(true) && zero < one + 3 >> 1;",
);
holds(
  "structs, arrays and matrices compare by value",
  `
  S a = S(mat2(unit), int[](1, 2)), b = a, c = a;
  c.list[1] = 3;
  return a == b && a != c && a.m == c.m;`,
  "struct S { mat2 m; int list[2]; };",
);
holds(
  "matrices mix with scalars and divide by component",
  `
  mat2 m = mat2(2, 4, 8, 16) * unit;
  return 16.0 / m == mat2(8, 4, 2, 1) && m / m - 1.0 == mat2(0) && -m + m == mat2(0);`,
);
holds(
  "matrix constructors regroup and resize",
  `
  vec3 v = vec3(1, 2, 3) * unit;
  return mat2(v, v) == mat2(1, 2, 3, 1) && mat3(mat2(v, 4)) == mat3(1, 2, 0, 3, 4, 0, 0, 0, 1);`,
);
holds(
  "inverse undoes each size of matrix",
  `
  mat4 m = mat4(2, 1, 0, 3, 1, 3, 1, 0, 4, 1, 5, 1, 1, 2, 1, 7) * unit;
  vec4 v = vec4(1, 2, 3, 4);
  return near(inverse(m) * (m * v), v) && near(vec4(inverse(mat3(m)) * (mat3(m) * v.xyz), 4), v) &&
    near(vec4(inverse(mat2(m)) * (mat2(m) * v.xy), 3, 4), v);`,
);
holds("mod has the sign of its divisor", "return mod(vec2(-1, 7) * unit, 4.0) == vec2(3) && mod(unit, -4.0) == -3.0;");
holds(
  "modf stores the whole part",
  "vec3 whole = vec3(0); return modf(vec2(2.5, -1.25) * unit, whole.zx) == vec2(0.5, -0.25) && whole == vec3(-1, 0, 2);",
);
holds(
  "geometric functions take scalars",
  `
  return near(vec4(normalize(-3.0 * unit), reflect(unit, unit), faceforward(unit, unit, unit), refract(-unit, unit, 0.5)), vec4(-1));`,
);
holds(
  "infinity and the largest float are constants",
  `
  return isinf(1e39 * unit) && !isinf(3.4028234e38 * unit) && isnan(intBitsToFloat(0x7fc00000 + zero));`,
);
holds(
  "unsigned integers negate and signed ones wrap",
  "return -uint(one) == 0xffffffffu && 0x7fffffff + one == -2147483647 - 1;",
);
holds(
  "what is undefined for constants still links",
  `
  if (zero > 0) return one / 0 + one % (next(), 0) + (one << 40) > int(clamp(unit, 1.0, 0.0) + smoothstep(1.0, 1.0, unit));
  return true;`,
  COUNTER,
);
holds(
  "packing round-trips",
  `
  vec2 v = vec2(0.5, 1) * unit;
  return unpackHalf2x16(packHalf2x16(v)) == v && packUnorm2x16(v.yy) == 0xffffffffu && packSnorm2x16(-v.yy) == 0x80018001u;`,
);
holds(
  "WGSL's words and generated names are plain names",
  `
  array let = array(one, 2); int tmp = 3, select = 4, _ = 5;
  return fn(let.loop) + let.constructor + tmp++ + (one > 0 ? select : 0) + _ + uniforms + int(mod(unit, 2.0)) == 16;`,
  `
  struct array { int loop; int constructor; }; uniform int uniforms;
  int vertex_main(int f32) { return f32; }
  int mod_f32(int fragment_main) { return vertex_main(fragment_main); }
  int fn(int var) { return mod_f32(var); }`,
);
holds(
  "an inner declaration may read the name that it hides",
  "int x = one; { int x = x + 1; if (x != 2) return false; } return x == 1;",
);

const times = (count: number, text: (i: number) => string) => Array.from({ length: count }, (_, i) => text(i)).join("");
holds("a sum of 1,000 terms", `return 0${times(1000, () => " + one")} == 1000;`);
// llvmpipe gets more than 80 nested branches wrong, so Mesa cannot confirm the long chains.
holds(
  "200 else-ifs",
  "return f(zero) == 0 && f(one * 16) == 32 && f(one * 199) == 398 && f(one * 200) == -1;",
  `
  int f(int x) { int y; ${times(200, (i) => `if (x <= ${i}) y = ${2 * i}; else `)} y = -1; return y; }`,
  false,
);
holds(
  "large constant tables of any type",
  `
  int plain[40] = int[](${times(39, (i) => `${-i}, `)}7);
  return VECTORS[one * 200] == vec4(200, 1, 2, 3) && plain[one + 2] == -3 && plain[39] == 7 &&
    ENTRIES[one + 3] == Entry(true, mat2(4), uint[](0xffffffffu, 4u)) && ENTRIES[one].list[one] == 1u;`,
  `
  const vec4 VECTORS[256] = vec4[](${times(255, (i) => `vec4(${i}, 1, 2, 3), `)}vec4(0));
  struct Entry { bool flag; mat2 m; uint list[2]; };
  Entry ENTRIES[6] = Entry[](${
    times(6, (i) => `${i ? "," : ""} Entry(true, mat2(${i}), uint[](0xffffffffu, ${i}u))`)
  });`,
);
holds(
  "200 early returns",
  "return f(one * 150) == 7.0 * 150.0 && f(-one) == -1.0;",
  `
  float f(int x) { ${times(200, (i) => `if (x == ${i}) return float(x * 7) + float(zero * ${i}); `)} return -1.0; }`,
  false,
);
holds(
  "200 conditionals that call",
  `return (${times(200, (i) => `one == ${199 - i} ? next() + ${i} : `)}-1) == 199;`,
  COUNTER,
  false,
);
holds("5,000 statements", `int x = 0; ${times(5000, () => "x += one;")} return x == 5000;`);
holds("200 nested conditionals", `return (${times(200, (i) => `one == ${199 - i} ? ${i} : `)}-1) == 198;`, "", false);

glTest("what GLSL leaves undefined is zero", { api: "gles", mesa: false }, (gl) => {
  buildTest(
    gl,
    "fragment",
    `${ES3}uniform int zero;
    int global;
    int noReturn() { if (zero > 0) return 1; }
    void noWrite(out int x) {}
    bool test() {
      int sum = 0, x = 5;
      for (int i = 0; i < 3; i++) { int fresh; sum += fresh; fresh = 7; }
      noWrite(x);
      return sum == 0 && x == 0 && global == 0 && noReturn() == 0;
    }`,
  );
  expectPass(gl, "fragment");
});

glTest("an index out of range stays inside its uniform array", { api: "gles", mesa: false }, (gl) => {
  const program = buildTest(
    gl,
    "fragment",
    `${ES3}uniform int zero; uniform vec4 list[2]; uniform vec4 after;
    bool test() { return list[zero + 2].x == 2.0 && list[zero - 1].x == 1.0 && after.x == 9.0; }`,
  );
  gl.glUniform4fv(gl.glGetUniformLocation(program, "list"), 2, [1, 1, 1, 1, 2, 2, 2, 2]);
  gl.glUniform4f(gl.glGetUniformLocation(program, "after"), 9, 9, 9, 9);
  expectPass(gl, "fragment");
});

glTest("GLSL 4's functions give the same at run time and folded", (gl) => {
  const conditions = [
    "bitCount(ivec2(-1, 6) * ONE) == ivec2(32, 2) && bitfieldReverse(uint(6 * ONE)) == 0x60000000u",
    "findLSB(uvec2(0, 12) * uint(ONE)) == ivec2(-1, 2) && findMSB(ivec3(-1, -5, 12) * ONE) == ivec3(-1, 2, 3)",
    "bitfieldExtract(0xf0 * ONE, 4, 4) == -1 && bitfieldExtract(uvec2(0xf0 * ONE), 4, 4) == uvec2(15)",
    "bitfieldExtract(-ONE, 0, 0) == 0 && bitfieldInsert(ivec2(-ONE, 0), ivec2(2), 4, 2) == ivec2(-17, 32)",
    "ldexp(vec2(3 * ONE), ivec2(2, -1)) == vec2(12, 1.5) && fma(2.0, 3.0, float(ONE)) == 7.0",
    "packUnorm4x8(vec4(ONE, 0, 0.2, 2)) == 0xff3300ffu && packSnorm4x8(vec4(-ONE, 0, 1, 0)) == 0x007f0081u",
    "unpackUnorm4x8(uint(255 * ONE)) == vec4(1, 0, 0, 0) && unpackSnorm4x8(uint(0x8000 * ONE)) == vec4(0, -1, 0, 0)",
    "dFdxFine(gl_FragCoord.x * ONE) == 1.0 && dFdyCoarse(gl_FragCoord.y) == 1.0 && fwidthFine(float(ONE)) == 0.0",
  ];
  for (const condition of conditions) {
    for (const one of ["1", "(zero + 1)"]) {
      buildTest(
        gl,
        "fragment",
        `#version 450\n#define ONE ${one}\nuniform int zero; bool test() { return ${condition}; }`,
      );
      expectPass(gl, `${condition}, with ONE as ${one}`);
    }
  }
});
