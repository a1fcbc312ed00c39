import { keyframesOf, type Display } from '../../display/display.js'
import { MISSING_SHAPE } from '../../mappings/channels.js'
import type { Lane } from '../../packing/lane.js'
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
  /** How many of the deformation's parameters are mapped. */
  readonly variables: number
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
    const { deformation } = family
    const isMapped = ({ values, bias }: Lane) => values !== null || bias !== deformation?.rest
    const lastMapped = allBuffers.map(({ parameters }) => parameters.findLastIndex(isMapped))
    const variables = Math.max(0, ...lastMapped) + 1
    return { family, deformation, variables, firstLevel: 0, levels: 1, missing }
  }
  const low = Math.min(...lanes.map((lane) => lane.low))
  const high = Math.max(...lanes.map((lane) => lane.high))
  // An ordered family is taken whole, so that new data does not rebuild its meshes.
  const whole = !family.categorical && low < high
  const [first, last] = (whole ? [0, 1] : [low, high]).map((place) => levelOf(place, family.levels))
  return { family, variables: 0, firstLevel: first, levels: last - first + 1, missing }
}

/** The mesh of each level in use, without the shape of a missing value. */
export function meshesOf(shapes: ShapesInUse, coarseness: Coarseness): ShapeGeometry[] {
  const { family, deformation, firstLevel, levels } = shapes
  if (deformation) return [deformation.mesh(coarseness)]
  return Array.from({ length: levels }, (_, i) => family.geometry(firstLevel + i, coarseness))
}

/** The shapes that sprites are pictures of. The last is that of a missing value, if it is in use. */
export function spriteShapesOf(shapes: ShapesInUse): ShapeGeometry[] {
  const table = shapes.deformation?.sprites?.shapes(shapes.variables)
  return withMissing(table ?? meshesOf(shapes, 1), shapes)
}

function withMissing(meshes: ShapeGeometry[], { missing }: ShapesInUse): ShapeGeometry[] {
  return missing ? [...meshes, missingGeometry()] : meshes
}

/** The radius about its centre that holds every shape. */
export function radiusOf(shapes: ShapesInUse): number {
  return shapes.deformation
    ? Math.sqrt(0.75)
    : radiusOfMeshes(withMissing(meshesOf(shapes, 0), shapes))
}

export function radiusOfMeshes(meshes: readonly ShapeGeometry[]): number {
  let most = 0
  for (const { positions: p } of meshes) {
    for (let i = 0; i < p.length; i += 3)
      most = Math.max(most, p[i] ** 2 + p[i + 1] ** 2 + p[i + 2] ** 2)
  }
  return Math.sqrt(most)
}
