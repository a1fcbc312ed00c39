import type { ShapeGeometry } from './family.js'

/** A shape for each pair of `steps` even values from 0 to 1. The second value changes fastest. */
export function shapeGrid(steps: number, make: (first: number, second: number) => ShapeGeometry) {
  const last = Math.max(1, steps - 1)
  return Array.from({ length: steps * steps }, (_, i) =>
    make(Math.floor(i / steps) / last, (i % steps) / last),
  )
}

/** The GLSL for the index in a `shapeGrid` of the shape that is nearest to a vec2 of values. */
export function gridIndexGlsl(steps: number, values: string): string {
  return `dot(round(clamp(${values}, 0.0, 1.0) * ${steps - 1}.0), vec2(${steps}.0, 1.0))`
}
