import { dot, type Point, type Surface } from './surface.js'

const VIEWS = 12
/** Each view is a square of this many samples across the unit cube's bounding sphere. */
const SAMPLES = 64
const GOLDEN_ANGLE = 2.399963

/** The area of a surface's outline, averaged over views from all round. The surface may be concave. */
export function meanCoverage({ points, triangles }: Surface): number {
  const step = Math.sqrt(3) / SAMPLES
  let count = 0
  for (let view = 0; view < VIEWS; view++) {
    const [sin, cos] = [Math.sin(view * GOLDEN_ANGLE), Math.cos(view * GOLDEN_ANGLE)]
    const height = (view + 0.5) / VIEWS
    const right: Point = [cos, 0, -sin]
    const up: Point = [-height * sin, Math.sqrt(1 - height * height), -height * cos]
    const [xs, ys] = [right, up].map((axis) =>
      points.map((point) => dot(point, axis) / step + (SAMPLES - 1) / 2),
    )
    // Along a line of samples, each edge of a triangle that faces the eye starts or ends a layer.
    const changes = new Int32Array(SAMPLES * SAMPLES)
    for (let i = 0; i < triangles.length; i += 3) {
      const [a, b, c] = [triangles[i], triangles[i + 1], triangles[i + 2]]
      if ((xs[b] - xs[a]) * (ys[c] - ys[a]) < (xs[c] - xs[a]) * (ys[b] - ys[a])) continue
      for (let k = 0; k < 3; k++) {
        const [from, to] = [triangles[i + k], triangles[i + ((k + 1) % 3)]]
        const [low, high] = ys[from] < ys[to] ? [from, to] : [to, from]
        for (let line = Math.ceil(ys[low]); line < ys[high]; line++) {
          const x = xs[low] + ((xs[high] - xs[low]) * (line - ys[low])) / (ys[high] - ys[low])
          changes[line * SAMPLES + Math.ceil(x)] += low === from ? -1 : 1
        }
      }
    }
    let layers = 0
    for (const change of changes) if ((layers += change) > 0) count++
  }
  return (count * step * step) / VIEWS
}
