/** OpenGL 1.1 as it was written: three meshing gears in display lists, under fixed-function light. */
import * as gl from "../mod.ts";
import { save } from "./support/save.ts";

/** The radius that each tooth adds to a gear. Gears mesh where it is the same. */
const RADIUS_PER_TOOTH = 0.1;
const TOOTH_HEIGHT = 0.4;

type Point = readonly [x: number, y: number];

const polar = (radius: number, angle: number): Point => [radius * Math.cos(angle), radius * Math.sin(angle)];

/** A closed outline, extruded along z, with a flat normal for each side. */
function wall(outline: readonly Point[], depth: number): void {
  gl.glBegin(gl.GL_QUADS);
  outline.forEach(([x, y], i) => {
    const [nextX, nextY] = outline[(i + 1) % outline.length];
    gl.glNormal3f(nextY - y, x - nextX, 0);
    gl.glVertex3f(x, y, depth);
    gl.glVertex3f(x, y, -depth);
    gl.glVertex3f(nextX, nextY, -depth);
    gl.glVertex3f(nextX, nextY, depth);
  });
  gl.glEnd();
}

/** The flat ring between two outlines. */
function face(inner: readonly Point[], outer: readonly Point[], z: number): void {
  gl.glNormal3f(0, 0, Math.sign(z));
  gl.glBegin(gl.GL_TRIANGLE_STRIP);
  for (let i = 0; i <= outer.length; i++) {
    for (const outline of z > 0 ? [inner, outer] : [outer, inner]) gl.glVertex3f(...outline[i % outer.length], z);
  }
  gl.glEnd();
}

/** Compiles a gear with a tooth on its x axis, and gives the list's name. */
function makeGear(teeth: number, bore: number, depth: number, colour: number[]): number {
  const rim: Point[] = [], hole: Point[] = [];
  for (let tooth = 0; tooth < teeth; tooth++) {
    for (const [along, up] of [[-0.3, -0.5], [-0.12, 0.5], [0.12, 0.5], [0.3, -0.5]]) {
      const angle = (tooth + along) * 2 * Math.PI / teeth;
      rim.push(polar(teeth * RADIUS_PER_TOOTH + up * TOOTH_HEIGHT, angle));
      hole.push(polar(bore, angle));
    }
  }
  const list = gl.glGenLists(1);
  gl.glNewList(list, gl.GL_COMPILE);
  gl.glMaterialfv(gl.GL_FRONT, gl.GL_AMBIENT_AND_DIFFUSE, colour);
  face(hole, rim, depth);
  face(hole, rim, -depth);
  wall(rim, depth);
  wall(hole.toReversed(), depth);
  gl.glEndList();
  return list;
}

using context = await gl.createContext({ width: 512, height: 384 });

const DRIVER_TEETH = 24;
const driver = makeGear(DRIVER_TEETH, 1.1, 0.45, [0.85, 0.55, 0.15, 1]);
const followers = [
  { teeth: 14, bearing: 15, list: makeGear(14, 0.45, 0.7, [0.15, 0.55, 0.75, 1]) },
  { teeth: 10, bearing: 150, list: makeGear(10, 0.35, 0.3, [0.75, 0.2, 0.25, 1]) },
];

gl.glMatrixMode(gl.GL_PROJECTION);
gl.glFrustum(-1.6, 1.6, -1.2, 1.2, 5, 40);
gl.glMatrixMode(gl.GL_MODELVIEW);
gl.glLightfv(gl.GL_LIGHT0, gl.GL_POSITION, [-6, 6, -8, 1]);
gl.glMaterialfv(gl.GL_FRONT, gl.GL_SPECULAR, [0.2, 0.2, 0.2, 1]);
gl.glMaterialf(gl.GL_FRONT, gl.GL_SHININESS, 24);
for (const cap of [gl.GL_LIGHTING, gl.GL_LIGHT0, gl.GL_NORMALIZE, gl.GL_DEPTH_TEST, gl.GL_CULL_FACE]) gl.glEnable(cap);
gl.glClearColor(0.08, 0.09, 0.11, 1);

function place(list: number, [x, y]: Point, degrees: number): void {
  gl.glPushMatrix();
  gl.glTranslatef(x, y, 0);
  gl.glRotatef(degrees, 0, 0, 1);
  gl.glCallList(list);
  gl.glPopMatrix();
}

for (let turn = 0; turn <= 60; turn += 2) {
  gl.glClear(gl.GL_COLOR_BUFFER_BIT | gl.GL_DEPTH_BUFFER_BIT);
  gl.glLoadIdentity();
  gl.glTranslatef(-0.4, -0.3, -17);
  gl.glRotatef(24, 1, 0, 0);
  gl.glRotatef(22, 0, 1, 0);
  place(driver, [0, 0], turn);
  for (const { list, teeth, bearing } of followers) {
    // A gap faces the driver whenever one of the driver's teeth faces this gear.
    const degrees = bearing + 180 + (180 - (turn - bearing) * DRIVER_TEETH) / teeth;
    place(list, polar((DRIVER_TEETH + teeth) * RADIUS_PER_TOOTH, bearing * Math.PI / 180), degrees);
  }
  gl.glFlush();
}
await save("gears", context);
