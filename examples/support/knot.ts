/** The scene of the demo: its shaders, mesh, texture and uniforms. */
import { mat4, vec3 } from "npm:gl-matrix@3.4.4";

export const WIDTH = 800;
export const HEIGHT = 600;
export const BACKGROUND = [0.07, 0.08, 0.11, 1] as const;
export const TILES_SIZE = 128;
const [RINGS, SIDES] = [360, 40];
const EYE: vec3 = [0, 0, 10.5];

const projection = mat4.perspective([], 0.72, WIDTH / HEIGHT, 1, 50);

/** Each is a `vec3` or a `mat4`. */
export const UNIFORMS: Record<string, ArrayLike<number>> = {
  "model": mat4.fromRotation([], 0.55, [-1, 0.5, 0.6]),
  "viewProjection": mat4.multiply([], projection, mat4.lookAt([], EYE, [0, 0, 0], [0, 1, 0])),
  "eye": EYE,
  "lights[0].direction": [-0.5, 0.8, 0.7],
  "lights[0].colour": [1, 0.93, 0.8],
  "lights[1].direction": [0.9, -0.4, 0.1],
  "lights[1].colour": [0.15, 0.22, 0.45],
};

export const VERTEX = `#version 330 core
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
uniform mat4 model, viewProjection;
out Surface { vec3 position, normal; vec2 uv; } surface;

void main() {
  vec4 world = model * vec4(position, 1.0);
  surface.position = world.xyz;
  surface.normal = mat3(model) * normal;
  surface.uv = uv;
  gl_Position = viewProjection * world;
}`;

export const FRAGMENT = `#version 330 core
struct Light { vec3 direction, colour; };
uniform Light lights[2];
uniform vec3 eye;
uniform sampler2D tiles;
in Surface { vec3 position, normal; vec2 uv; } surface;
out vec4 pixel;

void main() {
  vec4 tile = texture(tiles, surface.uv); // Alpha holds the gloss.
  vec3 normal = normalize(surface.normal), toEye = normalize(eye - surface.position);
  vec3 colour = tile.rgb * 0.05;
  for (int i = 0; i < lights.length(); i++) {
    vec3 toLight = normalize(lights[i].direction);
    float highlight = pow(max(dot(normal, normalize(toLight + toEye)), 0.0), 70.0) * tile.a;
    colour += lights[i].colour * (tile.rgb + highlight) * max(dot(normal, toLight), 0.0);
  }
  pixel = vec4(pow(colour, vec3(1.0 / 2.2)), 1.0);
}`;

/** A point on the curve that goes twice round a torus and three times through it. */
function knot(angle: number): vec3 {
  const radius = 2 + 0.9 * Math.cos(3 * angle);
  return [radius * Math.cos(2 * angle), radius * Math.sin(2 * angle), 1.1 * Math.sin(3 * angle)];
}

/** A tube round the knot: position, normal and texture coordinates for each vertex. */
export function buildTube(): { vertices: Float32Array<ArrayBuffer>; indices: Uint16Array<ArrayBuffer> } {
  const [vertices, indices]: number[][] = [[], []];
  for (let ring = 0; ring <= RINGS; ring++) {
    const angle = ring / RINGS * 2 * Math.PI;
    const centre = knot(angle);
    const along = vec3.subtract([], knot(angle + 1e-3), centre);
    const fromCore = vec3.subtract([], centre, [2 * Math.cos(2 * angle), 2 * Math.sin(2 * angle), 0]);
    const across = vec3.normalize([], vec3.cross([], along, fromCore));
    const outward = vec3.normalize([], vec3.cross([], across, along));
    for (let side = 0; side <= SIDES; side++) {
      const turn = side / SIDES * 2 * Math.PI;
      const normal = vec3.scaleAndAdd([], vec3.scale([], outward, Math.cos(turn)), across, Math.sin(turn));
      vertices.push(...vec3.scaleAndAdd([], centre, normal, 0.55), ...normal, ring / RINGS * 44, side / SIDES * 5);
      const [here, next] = [ring, ring + 1].map((each) => each * (SIDES + 1) + side);
      if (ring < RINGS && side < SIDES) indices.push(here, here + 1, next, next, here + 1, next + 1);
    }
  }
  return { vertices: new Float32Array(vertices), indices: new Uint16Array(indices) };
}

/** Four glazed tiles with dull grout between them. */
export function paintTiles(): Uint8Array<ArrayBuffer> {
  const size = TILES_SIZE;
  const texels = new Uint8Array(size * size * 4);
  const half = size / 2;
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      const glaze = (x < half) === (y < half) ? [20, 130, 165, 255] : [240, 228, 205, 255];
      texels.set(x % half < 4 || y % half < 4 ? [60, 52, 48, 0] : glaze, (y * size + x) * 4);
    }
  }
  return texels;
}
