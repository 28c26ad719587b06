/** OpenGL 3.3 core: instanced blocks that cast shadows through a depth texture, with the camera in a uniform block. */
import { mat4 } from "npm:gl-matrix@3.4.4";
import * as gl from "../mod.ts";
import { buildProgram } from "./support/program.ts";
import { save } from "./support/save.ts";

const [WIDTH, HEIGHT, MAP_SIZE] = [512, 384, 1024];
const SUN = [-5, 7, 3] as const;

const VERTEX = `#version 330 core
layout(std140) uniform Views { mat4 camera; mat4 sun; };
uniform bool fromSun;
layout(location = 0) in vec3 corner;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec3 centre;
layout(location = 3) in vec3 size;
layout(location = 4) in vec3 colour;
out Surface { vec3 normal; flat vec3 colour; vec4 inMap; } surface;
void main() {
  vec4 world = vec4(centre + corner * size, 1.0);
  surface.normal = normal;
  surface.colour = colour;
  surface.inMap = sun * world * 0.5 + 0.5;
  gl_Position = (fromSun ? sun : camera) * world;
}`;

const LIT = `#version 330 core
uniform sampler2DShadow shadowMap;
uniform vec3 toSun = normalize(vec3(${SUN}));
in Surface { vec3 normal; flat vec3 colour; vec4 inMap; } surface;
out vec4 pixel;
void main() {
  float sunlight = textureProj(shadowMap, surface.inMap) * max(dot(surface.normal, toSun), 0.0);
  vec3 light = vec3(1.0, 0.92, 0.8) * sunlight + vec3(0.16, 0.2, 0.3) * (0.8 + 0.2 * surface.normal.y);
  pixel = vec4(sqrt(surface.colour * light), 1.0);
}`;

function generate(generator: (count: number, names: Uint32Array) => void): number {
  const names = new Uint32Array(1);
  generator(1, names);
  return names[0];
}

/** Puts rows of `vec3`s in a new buffer, as the attributes from `first` on. */
function feed(first: number, rows: number[][], divisor: number): void {
  const data = new Float32Array(rows.flat()), stride = rows[0].length * 4;
  gl.glBindBuffer(gl.GL_ARRAY_BUFFER, generate(gl.glGenBuffers));
  gl.glBufferData(gl.GL_ARRAY_BUFFER, data.byteLength, data, gl.GL_STATIC_DRAW);
  for (let i = 0; i * 12 < stride; i++) {
    gl.glVertexAttribPointer(first + i, 3, gl.GL_FLOAT, gl.GL_FALSE, stride, i * 12);
    gl.glVertexAttribDivisor(first + i, divisor);
    gl.glEnableVertexAttribArray(first + i);
  }
}

using context = await gl.createContext({ width: WIDTH, height: HEIGHT });

// A cube's corners and normals: one face, turned to each axis and to each side.
const turned = (vector: number[], axis: number): number[] => vector.map((_, i) => vector[(i + axis) % 3]);
const cube = [0, 1, 2].flatMap((axis) =>
  [1, -1].flatMap((side) =>
    [[-1, -1], [1, -1], [1, 1], [-1, -1], [1, 1], [-1, 1]].map((
      [u, v],
    ) => [...turned([u * side, v, side], axis), ...turned([0, 0, side], axis)])
  )
);
// Each block's centre, half size and colour: the ground, a slab in the air, and a rising ring of pillars.
const blocks = [[0, -0.1, 0, 4.5, 0.1, 4.5, 0.6, 0.6, 0.55], [0, 1.7, 0, 0.9, 0.08, 0.9, 0.8, 0.8, 0.8]];
for (let i = 0; i < 9; i++) {
  const angle = i * 2 * Math.PI / 9 + 1, height = 0.3 + i * 0.12;
  blocks.push([
    2.7 * Math.cos(angle),
    height,
    2.7 * Math.sin(angle),
    0.3,
    height,
    0.3,
    0.8 - i * 0.08,
    0.25,
    0.08 + i * 0.08,
  ]);
}
gl.glBindVertexArray(generate(gl.glGenVertexArrays));
feed(0, cube, 0);
feed(2, blocks, 1);

const viewFrom = (eye: readonly [number, number, number], projection: mat4): number[] =>
  Array.from(mat4.multiply(projection, projection, mat4.lookAt(mat4.create(), [...eye], [0, 0.3, 0], [0, 1, 0])));
const views = new Float32Array([
  ...viewFrom([5, 6.5, 9], mat4.perspective(mat4.create(), 0.65, WIDTH / HEIGHT, 1, 30)),
  ...viewFrom(SUN, mat4.ortho(mat4.create(), -7, 7, -7, 7, 1, 20)),
]);
gl.glBindBufferBase(gl.GL_UNIFORM_BUFFER, 0, generate(gl.glGenBuffers));
gl.glBufferData(gl.GL_UNIFORM_BUFFER, views.byteLength, views, gl.GL_STATIC_DRAW);

const shadowMap = generate(gl.glGenTextures);
gl.glBindTexture(gl.GL_TEXTURE_2D, shadowMap);
gl.glTexImage2D(
  gl.GL_TEXTURE_2D,
  0,
  gl.GL_DEPTH_COMPONENT24,
  MAP_SIZE,
  MAP_SIZE,
  0,
  gl.GL_DEPTH_COMPONENT,
  gl.GL_FLOAT,
  null,
);
gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_MIN_FILTER, gl.GL_LINEAR);
gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_COMPARE_MODE, gl.GL_COMPARE_REF_TO_TEXTURE);

// First, depth alone, as the sun sees it.
gl.glBindFramebuffer(gl.GL_FRAMEBUFFER, generate(gl.glGenFramebuffers));
gl.glFramebufferTexture2D(gl.GL_FRAMEBUFFER, gl.GL_DEPTH_ATTACHMENT, gl.GL_TEXTURE_2D, shadowMap, 0);
gl.glDrawBuffer(gl.GL_NONE);
gl.glReadBuffer(gl.GL_NONE);
gl.glViewport(0, 0, MAP_SIZE, MAP_SIZE);
gl.glClear(gl.GL_DEPTH_BUFFER_BIT);
gl.glEnable(gl.GL_DEPTH_TEST);
gl.glEnable(gl.GL_CULL_FACE);
gl.glEnable(gl.GL_POLYGON_OFFSET_FILL);
gl.glPolygonOffset(2, 4);
const depthOnly = buildProgram(VERTEX, "#version 330 core\nvoid main() {}");
gl.glUseProgram(depthOnly);
gl.glUniform1i(gl.glGetUniformLocation(depthOnly, "fromSun"), gl.GL_TRUE);
gl.glDrawArraysInstanced(gl.GL_TRIANGLES, 0, cube.length, blocks.length);

// Then the picture.
gl.glBindFramebuffer(gl.GL_FRAMEBUFFER, 0);
gl.glViewport(0, 0, WIDTH, HEIGHT);
gl.glDisable(gl.GL_POLYGON_OFFSET_FILL);
gl.glClearColor(0.55, 0.68, 0.85, 1);
gl.glClear(gl.GL_COLOR_BUFFER_BIT | gl.GL_DEPTH_BUFFER_BIT);
gl.glUseProgram(buildProgram(VERTEX, LIT));
gl.glDrawArraysInstanced(gl.GL_TRIANGLES, 0, cube.length, blocks.length);
await save("shadow_map", context);
