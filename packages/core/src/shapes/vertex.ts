// `Deformation.apply` works on one array of numbers: a point, then its normal, then its mark.

/** The index of the normal's x component. The point's x, y and z come before it. */
export const NORMAL = 3
/** The index of the mark. The surface is darkened where the mark is above zero. */
export const MARK = 6
export const VERTEX_LENGTH = 7

/** Scales a vertex's normal to length 1. */
export function normalizeNormal(vertex: Float64Array): void {
  const length = Math.sqrt(vertex[NORMAL] ** 2 + vertex[NORMAL + 1] ** 2 + vertex[NORMAL + 2] ** 2)
  for (let axis = 0; axis < 3; axis++) vertex[NORMAL + axis] /= length
}
