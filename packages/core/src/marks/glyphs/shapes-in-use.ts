import { keyframesOf, type Display } from '../../display/display.js'
import { MISSING_SHAPE } from '../../mappings/channels.js'
import {
  levelOf,
  type Coarseness,
  type Deformation,
  type ShapeFamily,
  type ShapeGeometry,
} from '../../shapes/family.js'
import { missingGeometry } from '../../shapes/missing.js'

/** The part of a family that a display draws. Equal by value for the same part. */
export interface ShapesInUse {
  readonly family: ShapeFamily
  readonly deformation?: Deformation
  readonly firstLevel: number
  readonly levels: number
  /** Whether any glyph has the shape of a missing value. */
  readonly missing: boolean
}

export function shapesInUse(display: Display): ShapesInUse {
  const { family } = display
  const allBuffers = keyframesOf(display).map(({ buffers }) => buffers)
  const lanes = allBuffers.map(({ shape }) => shape)
  const missing = allBuffers.some(({ shape, parameters }) => {
    return (
      shape.low < 0 || parameters.some((lane) => lane.gaps > 0 && lane.missing === MISSING_SHAPE)
    )
  })
  if (display.to.buffers.parameters.length > 0) {
    return { family, deformation: family.deformation, firstLevel: 0, levels: 1, missing }
  }
  const low = Math.min(...lanes.map((lane) => lane.low))
  const high = Math.max(...lanes.map((lane) => lane.high))
  // An ordered family is taken whole, so that new data does not rebuild its meshes.
  const whole = !family.categorical && low < high
  const [first, last] = (whole ? [0, 1] : [low, high]).map((place) => levelOf(place, family.levels))
  return { family, firstLevel: first, levels: last - first + 1, missing }
}

/** The mesh of each level in use, without the shape of a missing value. */
export function meshesOf(shapes: ShapesInUse, coarseness: Coarseness): ShapeGeometry[] {
  const { family, deformation, firstLevel, levels } = shapes
  if (deformation) return [deformation.mesh(coarseness)]
  return Array.from({ length: levels }, (_, i) => family.geometry(firstLevel + i, coarseness))
}

/** The same, followed by the shape of a missing value if it is in use. */
export function allMeshesOf(shapes: ShapesInUse, coarseness: Coarseness): ShapeGeometry[] {
  return [...meshesOf(shapes, coarseness), ...(shapes.missing ? [missingGeometry()] : [])]
}

/** The radius about its centre that holds every shape. */
export function radiusOf(shapes: ShapesInUse): number {
  if (shapes.deformation) return Math.sqrt(0.75)
  let most = 0
  for (const { positions: p } of allMeshesOf(shapes, 0)) {
    for (let i = 0; i < p.length; i += 3)
      most = Math.max(most, p[i] ** 2 + p[i + 1] ** 2 + p[i + 2] ** 2)
  }
  return Math.sqrt(most)
}
