import { DoubleSide, Group, Matrix4, Vector3, type Camera } from 'three'
import { LineMaterial } from 'three/examples/jsm/lines/LineMaterial.js'
import { LineSegments2 } from 'three/examples/jsm/lines/LineSegments2.js'
import { LineSegmentsGeometry } from 'three/examples/jsm/lines/LineSegmentsGeometry.js'
import { upright, type AxisMarks } from '#core'

export interface AxesPlan {
  readonly axes: readonly (AxisMarks | undefined)[]
  readonly zUp: boolean
  readonly grid: boolean
  readonly box: boolean
}

/** A group with a negative scale turns the lines' quads over. */
const BOTH_SIDES = { side: DoubleSide, forceSinglePass: true }

const lineMaterial = (opacity: number) =>
  new LineMaterial({ opacity, linewidth: 1, transparent: true, depthWrite: false, ...BOTH_SIDES })

/** The sides of the axes' box, about its centre. Each camera is shown only those behind the glyphs. */
export class Walls extends Group {
  readonly #grid = lineMaterial(0.1)
  readonly #outline = lineMaterial(0.22)
  readonly #inverse = new Matrix4()
  readonly #eye = new Vector3()

  setColor(color: string): void {
    for (const material of [this.#grid, this.#outline]) {
      material.color.setStyle(color)
      material.toneMapped = false
    }
  }

  build({ axes, zUp, grid, box }: AxesPlan): void {
    this.#empty()
    const halves = axes.map((axis) => axis?.half ?? 0)
    const shown = halves.filter(Boolean).length
    for (let k = 0; k < 3; k++) {
      const [u, v] = [(k + 1) % 3, (k + 2) % 3]
      const wanted = shown === 1 ? halves[u] : halves[u] && halves[v]
      for (const side of !wanted ? [] : halves[k] ? [-1, 1] : [0]) {
        const across = (axis: number, other: number, at: number) =>
          [-1, 1].flatMap((end) => {
            const point = [0, 0, 0]
            point[k] = side * halves[k]
            point[axis] = at
            point[other] = end * halves[other]
            return halves[other] > 0 ? upright(point, zUp) : []
          })
        const both = (places: (axis: number) => number[]) => [
          ...places(u).flatMap((at) => across(u, v, at)),
          ...places(v).flatMap((at) => across(v, u, at)),
        ]
        const ticks = both((axis) => axes[axis]?.ticks.map(({ at }) => at) ?? [])
        const ends = both((axis) => [-halves[axis], halves[axis]])
        const normal = new Vector3(
          ...upright(
            [0, 1, 2].map((i) => (i === k ? side : 0)),
            zUp,
          ),
        )
        this.#addLines(grid ? ticks : [], this.#grid, normal, halves[k])
        this.#addLines(box ? ends : [], this.#outline, normal, halves[k])
      }
    }
  }

  override dispose(): void {
    this.#empty()
    this.#grid.dispose()
    this.#outline.dispose()
  }

  #addLines(points: number[], material: LineMaterial, normal: Vector3, distance: number): void {
    if (points.length === 0) return
    const geometry = new LineSegmentsGeometry().setPositions(points)
    const lines = new LineSegments2(geometry, material)
    const setResolution = lines.onBeforeRender.bind(lines)
    Object.assign(lines, {
      frustumCulled: false,
      // Before translucent glyphs, which all lie in front of the walls.
      renderOrder: -1,
      raycast() {},
      onBeforeRender: ((renderer, _, camera) => {
        setResolution(renderer)
        geometry.instanceCount = this.#isFar(normal, distance, camera) ? points.length / 6 : 0
      }) satisfies Group['onBeforeRender'],
    })
    this.add(lines)
  }

  /** Whether a camera sees the inner side of a wall. The one wall of a flat plot has no normal. */
  #isFar(normal: Vector3, distance: number, camera: Camera): boolean {
    if (normal.lengthSq() === 0) return true
    const toOwn = this.#inverse.copy(this.matrixWorld).invert().multiply(camera.matrixWorld)
    const parallel = camera.projectionMatrix.elements[11] === 0
    if (parallel) return this.#eye.set(0, 0, 1).transformDirection(toOwn).dot(normal) < -1e-4
    return this.#eye.setFromMatrixPosition(toOwn).dot(normal) < distance
  }

  #empty(): void {
    for (const lines of this.children as LineSegments2[]) lines.geometry.dispose()
    this.clear()
  }
}
