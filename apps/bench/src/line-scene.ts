import { randomColumn } from './scene.js'

/** What every renderer of lines is given to draw. The points of a line are consecutive rows. */
export interface LineScene {
  readonly segments: number
  /** Positions run from −1 to 1, and `heat` from 0 to 1. `line` numbers the lines. */
  readonly columns: Record<'x' | 'y' | 'z' | 'heat' | 'line', Float32Array>
}

/** In pixels. */
export const LINE_WIDTH = 2

/** On screen, a walk's segment is about 1 pixel long, and a pair's about 3. */
const LAYOUTS = {
  walks: { segmentsPerLine: 1000, segmentLength: 0.005 },
  pairs: { segmentsPerLine: 1, segmentLength: 0.02 },
}

/** The most that one step adds to each component of a walk's unit heading. */
const WANDER = 0.1

/** Random walks that start anywhere in a cube, and are reflected by its walls. */
export function makeLineScene(layout: keyof typeof LAYOUTS, segments: number): LineScene {
  const { segmentsPerLine, segmentLength } = LAYOUTS[layout]
  const pointsPerLine = segmentsPerLine + 1
  const lines = Math.ceil(segments / segmentsPerLine)
  const rows = segments + lines
  const starts = [1, 2, 3].map((seed) => randomColumn(lines, seed, -1))
  const nudges = [4, 5, 6].map((seed) => randomColumn(rows, seed, -1))
  const [x, y, z, heat, line] = Array.from({ length: 5 }, () => new Float32Array(rows))
  const position = [x, y, z]
  const heading = [0, 0, 0]

  for (let row = 0; row < rows; row++) {
    line[row] = Math.floor(row / pointsPerLine)
    if (row % pointsPerLine === 0) {
      heading.fill(0)
      for (let axis = 0; axis < 3; axis++) position[axis][row] = starts[axis][line[row]]
    } else {
      for (let axis = 0; axis < 3; axis++) heading[axis] += WANDER * nudges[axis][row]
      const norm = Math.hypot(...heading)
      for (let axis = 0; axis < 3; axis++) {
        const last = position[axis][row - 1]
        heading[axis] /= norm
        if (Math.abs(last + segmentLength * heading[axis]) > 1) heading[axis] *= -1
        position[axis][row] = last + segmentLength * heading[axis]
      }
    }
    // Colour follows position, so that it changes along a line and a wrong camera shows.
    heat[row] = 0.5 + 0.5 * Math.sin(2 * x[row] + 3 * y[row] * z[row] + y[row])
  }
  return { segments, columns: { x, y, z, heat, line } }
}
