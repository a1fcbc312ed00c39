import { Matrix4, Quaternion, Vector3, type Plane } from 'three'
import {
  hexOf,
  isInside,
  levelOf,
  meshesOf,
  missingGeometry,
  RowReader,
  type Display,
  type Extent,
  type RowSample,
  type ShapesInUse,
  type Vertex,
} from '#core'
import { DEFORMED_SIZE, sizeOf, type MeshSize, type Solid } from './glyph-mesh.js'
import { distanceTo, type EyePoint } from './lens.js'
import type { Placement } from './placement.js'

/** A glyph that is in view. */
export interface Glyph extends Solid, Extent {
  readonly placement: Placement
  readonly color: string
  readonly opacity: number
  /** The middle and the radius of the sphere that holds it, in the camera's frame. */
  readonly middle: EyePoint
  readonly radius: number
  /** Its middle on screen, at the depth that it is sorted by. */
  readonly spot: Vertex
  /** Its radius in pixels. */
  readonly pixels: number
  /** For a glyph that is a sphere, that sphere's radius. */
  readonly sphereRadius?: number
  /** The planes that cut it, if any. */
  readonly planes: readonly Plane[]
  /** The same for glyphs that look alike but for their place, size and colour. */
  readonly look: string
  /** The radius in pixels at which that look is drawn. */
  readonly lookRadius: number
}

export interface DrawnGlyphs {
  readonly display: Display
  readonly shapes: ShapesInUse
  readonly mix: number
  /** Whether small glyphs keep their exact meshes too. */
  readonly isExact: boolean
}

/** Glyphs with a smaller radius than this, in pixels, take a coarser mesh. */
const COARSE_BELOW = 8
/** A glyph that looks like no other needs about this many paths for its outline and shading. */
const PATHS_OF_A_LOOK = 10
/** Glyphs share a look if their outlines would be within about half of this, in pixels. */
const LOOK_STEP = 0.5
/**
 * A glyph is sorted by a point this share of the way from its middle to its front. A line from its
 * middle then comes out from under it at about the place where it leaves its surface.
 */
const FRONT = 0.7
/** A glyph whose radius is more than this share of its distance is too distorted to share a look. */
const CLOSE = 0.15
/** A sphere is drawn as its mesh if perspective moves its outline off its middle by more pixels. */
const MOST_SHIFT = 0.25

/** Adds the glyphs of one field that are in view to a list. */
export function readGlyphs(drawn: DrawnGlyphs, placement: Placement, glyphs: Glyph[]): void {
  const { display, mix } = drawn
  const reader = new RowReader(display)
  const place = glyphPlacer(drawn, placement)
  const looks = new Set<string>()
  for (let item = 0; item < display.count; item++) {
    if (!reader.read(item, mix)) continue
    if (display.cut && !isInside(display.cut, reader.sample.position)) continue
    const glyph = place(reader.sample, item)
    if (!glyph) continue
    if (!placement.spend(looks.has(glyph.look) ? 1 : PATHS_OF_A_LOOK)) return
    looks.add(glyph.look)
    glyphs.push(glyph)
  }
}

function glyphPlacer({ shapes, isExact }: DrawnGlyphs, placement: Placement) {
  const { lens, clipping, isLit, name } = placement
  const { family, firstLevel } = shapes
  const [exact, coarse] = [meshesOf(shapes, 0), meshesOf(shapes, isExact ? 0 : 1)]
  const bounds = [...clipping, ...lens.sides]
  const [position, turn, scale] = [new Vector3(), new Quaternion(), new Vector3()]
  const toAnchor = new Matrix4().makeTranslation(0, -(family.anchor ?? 0), 0)
  const toEye = new Matrix4()

  return (sample: RowSample, item: number): Glyph | undefined => {
    const widest = Math.max(sample.scale[0], sample.scale[1], sample.scale[2])
    if (!(widest > 0)) return undefined
    // A glyph that is flat along one axis still has faces, and normals.
    scale.fromArray(sample.scale).clampScalar(widest * 1e-4, Infinity)
    toEye.compose(position.fromArray(sample.position), turn.fromArray(sample.quaternion), scale)
    toEye.multiply(toAnchor).premultiply(placement.toEye)

    const isMissing = sample.shape < 0
    const deformation = isMissing ? undefined : shapes.deformation
    const step = levelOf(sample.shape, family.levels) - firstLevel
    const level = Math.max(0, Math.min(exact.length - 1, step))
    const size = deformation ? DEFORMED_SIZE : sizeOf(isMissing ? missingGeometry() : exact[level])
    const e = toEye.elements
    const middle = [e[12], e[13], e[14], 1]
    const radius = size.radius * toEye.getMaxScaleOnAxis()
    if (!bounds.every((plane) => distanceTo(plane, middle) > -radius)) return undefined

    const isClose = !lens.isParallel && radius > CLOSE * -middle[2]
    const cuts = (plane: Plane) => distanceTo(plane, middle) < radius
    // A glyph that only crosses a side of the picture is left whole, to share its look.
    const planes = (isClose ? bounds : [...clipping, ...lens.sides.slice(0, 2)]).filter(cuts)
    const isUnique = isClose || planes.length > 0
    // That which reaches the eye has no middle on screen, so it is placed as if it were farther.
    const z = lens.isParallel ? middle[2] : Math.min(middle[2], -radius)
    const pixels = radius * lens.zoomAt(z)
    const [x, y] = isClose ? [lens.width / 2, lens.height / 2] : lens.project(middle)
    // Away from the middle of a perspective, a glyph is drawn out towards the edge.
    const slant = lens.isParallel ? 1 : Math.hypot(middle[0], middle[1], z) / (-z - radius)
    const reach = isClose ? Math.max(x, y) : pixels * slant
    const shift = lens.isParallel
      ? 0
      : (pixels * radius * Math.hypot(middle[0], middle[1])) / z ** 2
    const isRound =
      !isUnique && shift < MOST_SHIFT && size.sphereRadius !== undefined && scalesEvenly(e)

    const glyph = {
      placement,
      isLit,
      toEye: toEye.clone(),
      mesh: isMissing ? missingGeometry() : (pixels < COARSE_BELOW ? coarse : exact)[level],
      deformation,
      parameters: deformation ? [...sample.parameters] : [],
      color: hexOf(sample.color),
      opacity: sample.color[3],
      middle,
      radius,
      spot: [x, y, lens.depthAt(middle[2] + FRONT * thicknessOf(e, size)), 1],
      pixels,
      lookRadius: isRound ? 1 : 2 ** octaveOf(pixels),
      sphereRadius: isRound ? (radius * (size.sphereRadius ?? 0)) / size.radius : undefined,
      planes,
      left: x - reach,
      top: y - reach,
      right: x + reach,
      bottom: y + reach,
    }
    const look = isUnique ? `alone ${item}` : `${isMissing ? -1 : level} ${poseOf(glyph, size)}`
    return Object.assign(glyph, { look: `${name} ${look}` })
  }
}

/** Glyphs share a look only with those of about their size, but all of a few pixels are alike. */
const octaveOf = (pixels: number) => Math.max(2, Math.ceil(Math.log2(pixels)))

/** Half of a glyph's length along the line of sight. */
const thicknessOf = (e: readonly number[], { halves }: MeshSize) =>
  Math.hypot(e[2] * halves[0], e[6] * halves[1], e[10] * halves[2])

function scalesEvenly(e: readonly number[]): boolean {
  const dot = (a: number, b: number) => e[a] * e[b] + e[a + 1] * e[b + 1] + e[a + 2] * e[b + 2]
  const faults = [dot(0, 4), dot(0, 8), dot(4, 8), dot(4, 4) - dot(0, 0), dot(8, 8) - dot(0, 0)]
  return faults.every((fault) => Math.abs(fault) < 0.005 * dot(0, 0))
}

/** A glyph's size to within a factor of 2, and how it is turned, bent and seen, rounded to suit that. */
function poseOf(glyph: Omit<Glyph, 'look'>, size: MeshSize): string {
  const { toEye, middle, radius, pixels, parameters, sphereRadius, placement } = glyph
  const octave = octaveOf(pixels)
  const step = LOOK_STEP / 2 ** octave
  const sight = placement.lens.isParallel ? [] : [middle[0] / middle[2], middle[1] / middle[2]]
  // A sphere's outline hardly changes with the line of sight.
  if (sphereRadius)
    return `round ${octave > 3 ? octave : ''} ${sight.map((slope) => Math.round(slope / Math.max(step, 0.04)))}`
  const axes = [0, 1, 2, 4, 5, 6, 8, 9, 10].map((at) => (toEye.elements[at] * size.radius) / radius)
  // The sign of an eigenvalue decides what is darkened, however small it is.
  const bends = Array.from(parameters, (value) => Math.sign(value) * step + 2 * value)
  return `${octave} ${[...sight, ...axes, ...bends].map((value) => Math.round(value / step))}`
}
