import { assertEquals } from "@std/assert";
import { accepts, compile, fragment, links, main, refuses, unlikeMesa, vertex } from "./support.ts";

function sample(version: number | string, sampler: string, call: string, extension = "") {
  const precision = version === 100 || version === 300 ? "lowp" : "";
  const head = extension && `#extension GL_${extension} : require\n`;
  const values = "float f; int i; vec2 v2; vec3 v3; vec4 v4; ivec2 i2; ivec3 i3;";
  return fragment(version, `${head}uniform ${precision} ${sampler} s; ${main(`${values} ${call};`)}`);
}

Deno.test("texture functions", () => {
  accepts(
    sample(300, "sampler2D", "v4 = textureProjOffset(s, v3, ivec2(1), f) + textureProj(s, v4) + texelFetch(s, i2, i)"),
  );
  accepts(
    sample(300, "sampler2DArrayShadow", "f = textureGradOffset(s, v4, v2, v2, ivec2(0)); i3 = textureSize(s, 0)"),
  );
  accepts(sample(300, "usamplerCube", "uvec4 u = textureGrad(s, v3, v3, v3); i2 = textureSize(s, 0)"));
  accepts(sample(330, "sampler1DShadow", "f = textureLodOffset(s, v3, f, 1) + textureProj(s, v4)"));
  accepts(sample(330, "sampler2DRect", "v4 = texelFetch(s, i2) + textureProj(s, v3); i2 = textureSize(s)"));
  accepts(sample(330, "samplerBuffer", "v4 = texelFetch(s, textureSize(s))"));
  accepts(sample(330, "sampler2DMSArray", "v4 = texelFetch(s, textureSize(s), i)"));
  refuses(sample(300, "samplerCube", "texelFetch(s, i3, 0)"), "no overload");
  refuses(sample(300, "samplerCubeShadow", "textureLod(s, v4, f)"), "no overload");
  refuses(sample(300, "sampler2DArray", "textureProj(s, v4)"), "no overload");
  refuses(sample(330, "sampler2DRect", "texture(s, v2, f)"), "no overload");
  refuses(sample(300, "sampler2D", "textureOffset(s, v2, i2)"), "must be a constant expression");
  refuses(vertex(300, `uniform sampler2D s; ${main("texture(s, vec2(0), 1.0);")}`), "no overload");
});

Deno.test("the older texture functions", () => {
  accepts(sample(110, "sampler2DShadow", "v4 = shadow2D(s, v3) + shadow2DProj(s, v4, f)"));
  accepts(sample(110, "sampler2DRect", "v4 = texture2DRectProj(s, v4)"));
  accepts(
    sample(120, "sampler3D", "v4 = texture3DLod(s, v3, f) + texture3DGradARB(s, v3, v3, v3)", "ARB_shader_texture_lod"),
  );
  accepts(sample(120, "sampler2DArray", "v4 = texture2DArray(s, v3)", "EXT_texture_array"));
  accepts({
    ...sample(100, "samplerCube", "v4 = textureCubeLodEXT(s, v3, f)", "EXT_shader_texture_lod"),
    options: { api: "gles" },
  });
  refuses(sample(100, "sampler2D", "texture2DLod(s, v2, f)"), "nor built into a fragment shader of GLSL ES 1.00");
  unlikeMesa(() => refuses(sample(300, "sampler2D", "texture2D(s, v2)"), "not declared"));
  refuses(sample(120, "sampler2D", "texture(s, v2)"), "not declared");
});

Deno.test("older names reach the tree as the modern ones", () => {
  const text = "#extension GL_EXT_frag_depth : enable\nuniform sampler2D s;";
  const { fragment: stage } = links([fragment(100, text + main("gl_FragDepthEXT = texture2DProj(s, vec3(1)).x;"))], {
    allowLoneStage: true,
  });
  const { target, value } = stage.main.body[0].expression;
  assertEquals([target.variable.name, value.base.name], ["gl_FragDepth", "textureProj"]);
});

Deno.test("built-in variables follow the stage, the version and the profile", () => {
  const state = main(
    "gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex + gl_LightSource[gl_MaxLights - 1].position;",
  );
  for (const version of [110, 130, "330 compatibility"]) accepts(vertex(version, state));
  for (const version of [330, 100]) refuses(vertex(version, state), "needs another version, profile or extension");
  refuses(vertex(330, main("gl_FragCoord;")), "not available in a vertex shader");
  refuses(vertex(120, main("gl_VertexID;")), "needs another version");
  refuses(fragment(300, main("gl_FragColor;")), "needs another version");
  refuses(vertex(330, main("dFdx(1.0);")), "not available in this stage");
  refuses(vertex(130, main("inverse(mat2(1));")), "use GLSL 1.40");
  accepts(fragment(120, "uniform gl_LightSourceParameters mine; gl_DepthRangeParameters range = gl_DepthRange;"));
  const { unit } = compile(vertex(300, "const int n = gl_MaxVertexAttribs;", { limits: { maxVertexAttribs: 29 } }));
  assertEquals(unit.globals[0].variable.value, [29]);
});

Deno.test("built-in variables can be redeclared in a few ways", () => {
  accepts(
    vertex(
      130,
      `out vec4 gl_TexCoord[3]; flat out vec4 gl_FrontColor; ${main("gl_TexCoord[gl_VertexID] = gl_Color;")}`,
    ),
  );
  accepts(
    fragment(420, "layout(pixel_center_integer) in vec4 gl_FragCoord; layout(depth_less) out float gl_FragDepth;"),
  );
  accepts(vertex(330, "out gl_PerVertex { invariant vec4 gl_Position; float gl_ClipDistance[2]; };"));
  refuses(vertex(130, "out float gl_ClipDistance[99];"), "at most 8 elements");
  refuses(vertex(130, main("gl_ClipDistance[gl_VertexID] = 0.0;")), "constant indices only");
  refuses(vertex(130, "out vec4 gl_Position;"), "cannot be redeclared");
  refuses(vertex(130, "out vec3 gl_FrontColor;"), "must keep its type");
  refuses(fragment(330, "vec4 f() { return gl_FragCoord; } in vec4 gl_FragCoord;"), "after its first use");
  refuses(vertex(330, `out gl_PerVertex { vec4 gl_Position; }; ${main("gl_PointSize = 1.0;")}`), "was left out");
});
