import { dot, type Point, type Surface } from './surface.js'

const VIEWS = 12
/** The number of scan lines across the unit cube's bounding sphere, in each view. */
const SCAN_LINES = 32
const GOLDEN_ANGLE = 2.399963

/**
 * The area of a surface's silhouette, averaged over views from all round. The surface may be
 * concave.
 */
export function meanCoverage({ points, triangles }: Surface): number {
  const step = Math.sqrt(3) / SCAN_LINES
  let length = 0
  for (let view = 0; view < VIEWS; view++) {
    const [sin, cos] = [Math.sin(view * GOLDEN_ANGLE), Math.cos(view * GOLDEN_ANGLE)]
    const height = (view + 0.5) / VIEWS
    const right: Point = [cos, 0, -sin]
    const up: Point = [-height * sin, Math.sqrt(1 - height * height), -height * cos]
    // Each line counts from its first to its last crossing of an edge.
    const first = new Float64Array(SCAN_LINES).fill(1)
    const last = new Float64Array(SCAN_LINES).fill(-1)
    const xs = points.map((point) => dot(point, right))
    const ys = points.map((point) => dot(point, up) / step + (SCAN_LINES - 1) / 2)
    triangles.forEach((a, corner) => {
      const b = triangles[corner % 3 ? corner - 1 : corner + 2]
      for (let line = Math.ceil(ys[a]); line < ys[b]; line++) {
        const x = xs[a] + ((xs[b] - xs[a]) * (line - ys[a])) / (ys[b] - ys[a])
        first[line] = Math.min(first[line], x)
        last[line] = Math.max(last[line], x)
      }
    })
    first.forEach((x, line) => (length += Math.max(0, last[line] - x)))
  }
  return (length * step) / VIEWS
}
