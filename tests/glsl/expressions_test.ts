import { accepts, fragment, main, refuses, unlikeMesa, vertex } from "./support.ts";

const VALUES = "int i; float f; bool b; vec2 v2; vec3 v3; ivec2 i2; mat2 m2; mat3 m3;";
const valid = (version: number, code: string) => accepts(vertex(version, main(VALUES + code)));
const invalid = (version: number, code: string, message: string) =>
  refuses(vertex(version, main(VALUES + code)), message);

Deno.test("operators take the types that GLSL lists", () => {
  valid(100, "v2 = m2 * v2 * m2 + f; m2 *= m2; v2 *= m2; m2 = f / m2 - m2; b = v2 == v2 ^^ !b; m2++; i2 /= i;");
  valid(300, "mat2x3 a; mat3x2 c; m3 = a * c; v3 = a * v2; v2 = v3 * a; i2 = i2 << 1u; i2 %= ~i; i2 = i & i2;");
  for (const code of ["v2 + v3", "m2 * v3", "m2 + v2", "b + b", "v2 < v2", "b < b", "f && b", "f *= v2", "m2 *= v2"]) {
    invalid(300, `${code};`, "cannot take");
  }
  for (const code of ["f % f", "i << i2", "i & 1u", "!f", "-b", "~f", "b++", "b ? f : v2"]) {
    invalid(300, `${code};`, "cannot take");
  }
  invalid(120, "i % i;", "integer operators are not in GLSL 1.20; use GLSL 1.30");
  invalid(330, "f ? f : f;", "must be a bool");
});

Deno.test("implicit conversions depend on the version", () => {
  valid(120, "f = i; v2 = i2 + f; f = b ? 1 : 2.0; b = i < f; f += i; v2 = m2 * i2; f = pow(2, i);");
  valid(400, "uint u = i; u += i; b = u == i;");
  for (const version of [110, 100, 300]) invalid(version, "f = i;", "cannot use 'int' as 'float'");
  invalid(330, "uint u = i;", "cannot use 'int' as 'uint'");
  invalid(330, "i += f;", "cannot take");
  invalid(330, "float a[1] = int[1](1);", "cannot use 'int[1]'");
  refuses(vertex(330, "float f() { return 1; }"), "must return 'float'");
  accepts(vertex(420, "float f() { return 1; }"));
});

Deno.test("only l-values are written to", () => {
  valid(330, "v3.zx = v2; m2[1].x = f; v3.xy[i] = f; (f) = 1.0; v3.zyx.xy = v2;");
  invalid(330, "v2.xx = v2;", "component twice");
  invalid(330, "const int c = 1; c++;", "'c': it is const");
  invalid(330, "f + f = f;", "not an l-value");
  unlikeMesa(() => invalid(330, "(b ? f : f) = f;", "not an l-value"));
  invalid(330, "modf(f, 1.0);", "not an l-value");
  unlikeMesa(() => {
    for (const code of ["+f = f", "(f, f) = f", "float(f) = f", "v2.xx.x = f", "f++ = f"]) {
      invalid(330, `${code};`, "not an l-value");
    }
  });
  refuses(vertex(330, `uniform float u; ${main("u = 1.0;")}`), "it is a uniform");
  refuses(vertex(330, `in float a; ${main("a = 1.0;")}`), "it is an input");
  refuses(vertex(330, "void f(const float x) { x = 1.0; }"), "it is const");
  refuses(fragment(330, main("gl_FragCoord.x = 1.0;")), "it is an input");
});

Deno.test("constructors", () => {
  valid(100, "v3 = vec3(i2, b); f = float(m3); m2 = mat2(v3, v3); m3 = mat3(m2); vec4(m2); bvec2(f);");
  invalid(330, "vec3(v2);", "needs 3 components");
  invalid(330, "vec2(v2, f);", "too many arguments");
  invalid(330, "mat3(m2, f, f, v3);", "no other argument");
  invalid(110, "mat3(m2);", "matrices built from matrices");
  invalid(330, "vec2();", "needs arguments");
  invalid(330, "struct S { float x; }; S(f, f);", "takes 1 argument(s), not 2");
  invalid(330, "struct S { float x; }; float(S(f));", "cannot construct 'float' from 'S'");
  invalid(330, "float[3](f, f);", "takes 3 argument(s)");
  invalid(100, "float[1](f);", "arrays as values");
  valid(330, "struct S { float x; }; S s[] = S[](S(1), S(f)); f = S[2](s[1], s[0])[i].x;");
});

Deno.test("indices, swizzles and length()", () => {
  valid(420, "v2 = f.xx; i = v3.length() + m2.length(); f.x = 1.0;");
  for (const swizzle of ["z", "xg", "xxxxx", "k"]) invalid(330, `v2.${swizzle};`, "is not a swizzle");
  invalid(330, "f.x;", "swizzles of scalars");
  invalid(330, "m2.x;", "has no field");
  for (const code of ["v2[2]", "m2[-1]", "float a[2]; a[1 + 1]"]) invalid(330, `${code};`, "out of range");
  invalid(330, "v2[f];", "must be an integer");
  invalid(330, "f[0];", "cannot be indexed");
  invalid(330, "v2.length();", "lengths of vectors");
  invalid(110, "float a[2]; a.length();", "arrays as values");
});

Deno.test("arrays are values from GLSL 1.20 and ES 3.00", () => {
  for (const version of [120, 300]) valid(version, "float a[2], c[2]; a = c; b = a == c; (b ? a : c)[0];");
  for (const version of [110, 100]) invalid(version, "float a[2], c[2]; a = c;", "arrays as values");
  unlikeMesa(() => invalid(100, "struct S { float a[2]; } s, t; b = s == t;", "arrays as values"));
  invalid(330, "float a[2], c[3]; a = c;", "cannot use 'float[3]'");
});

Deno.test("samplers are only passed on", () => {
  const withSamplers = (version: number, code: string) =>
    fragment(version, `uniform sampler2D s, all[2]; uniform int i; ${code}`);
  accepts(withSamplers(120, `vec4 f(sampler2D t) { return texture2D(t, vec2(0)); } ${main("f(all[i]);")}`));
  refuses(withSamplers(330, main("texture(all[i], vec2(0));")), "computed indices");
  refuses(withSamplers(330, main("s == s;")), "samplers have no value");
  refuses(withSamplers(330, main("sampler2D t;")), "must be a uniform");
  refuses(withSamplers(330, "void f(out sampler2D t) {}"), "a sampler cannot be 'out'");
  refuses(withSamplers(330, "sampler2D f() { return s; }"), "samplers have no value");
  refuses(withSamplers(330, "void f(sampler2D t) { t = s; }"), "cannot write to a sampler");
});

Deno.test("literals", () => {
  valid(300, "i = 0xFFFFFFFF + 017 + 2147483648; f = 1.f + .5 + 1e3 + 1.E-3F; uint u = 0x1EU; i = 0xE+1;");
  for (const literal of ["1f", "09", "0x", "1e", "1.0.0", "1.0u"]) invalid(300, `${literal};`, "not a valid number");
  invalid(300, "4294967296;", "does not fit in 32 bits");
  unlikeMesa(() => invalid(100, "1.0f;", "float suffixes"));
});
