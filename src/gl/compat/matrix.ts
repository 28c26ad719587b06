/** 4x4 matrices, stored column by column. Matrix results go into the first argument, and allocate nothing. */

/** Sixteen floats, column by column. */
export type Matrix = Float32Array;

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** A new identity matrix. */
export function identityMatrix(): Matrix {
  return new Float32Array(IDENTITY);
}

/** `out = I`. */
export function setIdentity(out: Matrix): void {
  for (let i = 0; i < 16; i++) out[i] = IDENTITY[i];
}

/** `out = a * b`. `out` may be `a`, but not `b`. */
export function multiply(out: Matrix, a: Matrix, b: ArrayLike<number>): Matrix {
  for (let row = 0; row < 4; row++) {
    const a0 = a[row], a1 = a[row + 4], a2 = a[row + 8], a3 = a[row + 12];
    for (let at = 0; at < 16; at += 4) out[at + row] = a0 * b[at] + a1 * b[at + 1] + a2 * b[at + 2] + a3 * b[at + 3];
  }
  return out;
}

/** `out` = the transpose of `m`, which may be `out`. */
export function transpose(out: Matrix, m: ArrayLike<number>): Matrix {
  for (let column = 0; column < 4; column++) {
    for (let row = 0; row <= column; row++) {
      const above = m[column * 4 + row];
      out[column * 4 + row] = m[row * 4 + column];
      out[row * 4 + column] = above;
    }
  }
  return out;
}

/** `out` = the inverse of `m`, which may be `out`. GL leaves that of a singular matrix undefined: it is the identity. */
export function invert(out: Matrix, m: Matrix): Matrix {
  const a0 = m[0], a1 = m[1], a2 = m[2], a3 = m[3], b0 = m[4], b1 = m[5], b2 = m[6], b3 = m[7];
  const c0 = m[8], c1 = m[9], c2 = m[10], c3 = m[11], d0 = m[12], d1 = m[13], d2 = m[14], d3 = m[15];
  // The 2x2 minors of the left and right pairs of columns, named by their rows.
  const left01 = a0 * b1 - a1 * b0, left02 = a0 * b2 - a2 * b0, left03 = a0 * b3 - a3 * b0;
  const left12 = a1 * b2 - a2 * b1, left13 = a1 * b3 - a3 * b1, left23 = a2 * b3 - a3 * b2;
  const right01 = c0 * d1 - c1 * d0, right02 = c0 * d2 - c2 * d0, right03 = c0 * d3 - c3 * d0;
  const right12 = c1 * d2 - c2 * d1, right13 = c1 * d3 - c3 * d1, right23 = c2 * d3 - c3 * d2;
  const scale = 1 /
    (left01 * right23 - left02 * right13 + left03 * right12 + left12 * right03 - left13 * right02 + left23 * right01);
  if (!Number.isFinite(scale)) {
    setIdentity(out);
    return out;
  }
  out[0] = (b1 * right23 - b2 * right13 + b3 * right12) * scale;
  out[1] = (a2 * right13 - a1 * right23 - a3 * right12) * scale;
  out[2] = (d1 * left23 - d2 * left13 + d3 * left12) * scale;
  out[3] = (c2 * left13 - c1 * left23 - c3 * left12) * scale;
  out[4] = (b2 * right03 - b0 * right23 - b3 * right02) * scale;
  out[5] = (a0 * right23 - a2 * right03 + a3 * right02) * scale;
  out[6] = (d2 * left03 - d0 * left23 - d3 * left02) * scale;
  out[7] = (c0 * left23 - c2 * left03 + c3 * left02) * scale;
  out[8] = (b0 * right13 - b1 * right03 + b3 * right01) * scale;
  out[9] = (a1 * right03 - a0 * right13 - a3 * right01) * scale;
  out[10] = (d0 * left13 - d1 * left03 + d3 * left01) * scale;
  out[11] = (c1 * left03 - c0 * left13 - c3 * left01) * scale;
  out[12] = (b1 * right02 - b0 * right12 - b2 * right01) * scale;
  out[13] = (a0 * right12 - a1 * right02 + a2 * right01) * scale;
  out[14] = (d1 * left02 - d0 * left12 - d2 * left01) * scale;
  out[15] = (c0 * left12 - c1 * left02 + c2 * left01) * scale;
  return out;
}

/** `m = m * translation`. */
export function translateBy(m: Matrix, x: number, y: number, z: number): void {
  for (let row = 0; row < 4; row++) m[row + 12] += m[row] * x + m[row + 4] * y + m[row + 8] * z;
}

/** `m = m * scale`. */
export function scaleBy(m: Matrix, x: number, y: number, z: number): void {
  for (let row = 0; row < 4; row++) {
    m[row] *= x;
    m[row + 4] *= y;
    m[row + 8] *= z;
  }
}

/** `m = m * rotation`, counter-clockwise about the axis. An axis of no length changes nothing. */
export function rotateBy(m: Matrix, degrees: number, x: number, y: number, z: number): void {
  const length = Math.sqrt(x * x + y * y + z * z);
  if (length === 0) return;
  x /= length;
  y /= length;
  z /= length;
  const sin = Math.sin(degrees * Math.PI / 180), cos = Math.cos(degrees * Math.PI / 180), rest = 1 - cos;
  for (let row = 0; row < 4; row++) {
    const a = m[row], b = m[row + 4], c = m[row + 8];
    const alongAxis = (a * x + b * y + c * z) * rest;
    m[row] = a * cos + (b * z - c * y) * sin + x * alongAxis;
    m[row + 4] = b * cos + (c * x - a * z) * sin + y * alongAxis;
    m[row + 8] = c * cos + (a * y - b * x) * sin + z * alongAxis;
  }
}

/** `m = m * projection`, for the parallel projection of this box. */
export function orthoBy(
  m: Matrix,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
): void {
  const width = right - left, height = top - bottom, depth = far - near;
  translateBy(m, -(right + left) / width, -(top + bottom) / height, -(far + near) / depth);
  scaleBy(m, 2 / width, 2 / height, -2 / depth);
}

/** `m = m * projection`, for the perspective projection of this frustum. */
export function frustumBy(
  m: Matrix,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
): void {
  const width = right - left, height = top - bottom, depth = far - near;
  for (let row = 0; row < 4; row++) {
    const a = m[row], b = m[row + 4], c = m[row + 8];
    m[row] = a * 2 * near / width;
    m[row + 4] = b * 2 * near / height;
    m[row + 8] = a * (right + left) / width + b * (top + bottom) / height - c * (far + near) / depth - m[row + 12];
    m[row + 12] = -c * 2 * far * near / depth;
  }
}

/** `m * point`. */
export function transformPoint(m: Matrix, point: ArrayLike<number>): number[] {
  return [0, 1, 2, 3].map((i) => m[i] * point[0] + m[i + 4] * point[1] + m[i + 8] * point[2] + m[i + 12] * point[3]);
}

/** `plane * inverse`: how a plane or a normal moves when points move by the inverse of `inverse`. */
export function transformPlane(inverse: Matrix, plane: ArrayLike<number>): number[] {
  return [0, 4, 8, 12].map((i) =>
    inverse[i] * plane[0] + inverse[i + 1] * plane[1] + inverse[i + 2] * plane[2] + inverse[i + 3] * plane[3]
  );
}

/** The dot product of the first three components. */
export function dot3(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** The first three components at length 1, or as they are where they have no length. */
export function unit3(v: ArrayLike<number>): number[] {
  const length = Math.sqrt(dot3(v, v)) || 1;
  return [v[0] / length, v[1] / length, v[2] / length];
}

/** The dot product of four components. */
export function dot4(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return dot3(a, b) + a[3] * b[3];
}
