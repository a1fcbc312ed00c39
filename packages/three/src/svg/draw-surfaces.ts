import {
  attributeOf,
  element,
  facesOnScreen,
  FAINTEST,
  fragmentsOf,
  group,
  hexOf,
  HIDDEN,
  Occluders,
  opacityOf,
  OPAQUE,
  Outline,
  regionOf,
  shadePaths,
  type Definitions,
  type Polygon,
} from '#core'
import { CONTOUR_WIDTH } from '../marks/surface/surface-program.js'
import { eachContour, type Sheet } from './read-surface.js'
import { cutIntoSteps, OPACITY, stepOf, varies } from './surface-paint.js'

const TOLERANCE = 0.06
const SHADE_STEP = 0.0125
/** Opacity that changes across a face goes in this many steps. */
const OPACITY_STEPS = 20
/** Each colour has an outline of its own colour and this width, which closes the seams between them. */
const SEAM_WIDTH = 0.7

/** What shows of some surfaces. */
export interface DrawnSheets {
  readonly occluders: Occluders
  /** The opaque faces. None of them overlap, so they are drawn first. */
  readonly opaque: readonly string[]
  /** The translucent faces, by how many others lie in front of them. */
  readonly layers: readonly (readonly string[])[]
}

export function drawSurfaces(sheets: readonly Sheet[], definitions: Definitions): DrawnSheets {
  const isOpaque = (polygon: Polygon) => polygon.every((v) => attributeOf(v, OPACITY) >= OPAQUE)
  const faces = sheets.map(({ polygons }, rank) => facesOnScreen(polygons, rank, isOpaque))
  const occluders = new Occluders(faces.flat())
  const [opaque, layers]: [string[], string[][]] = [[], []]
  sheets.forEach((sheet, rank) => {
    const solid: Polygon[] = []
    const peeled: Polygon[][] = []
    for (const face of faces[rank]) {
      for (const { corners, cover } of fragmentsOf(face, [occluders])) {
        if (cover !== HIDDEN) (face.isOpaque ? solid : (peeled[cover] ??= [])).push(corners)
      }
    }
    const named = (children: string[]) => group({ id: definitions.nameGroup(sheet.name) }, children)
    if (solid.length > 0) opaque.push(named(opaqueFaces(sheet, solid)))
    peeled.forEach((polygons, cover) =>
      (layers[cover] ??= []).push(named(translucentFaces(sheet, polygons, definitions))),
    )
  })
  return { occluders, opaque, layers }
}

function opaqueFaces(sheet: Sheet, polygons: readonly Polygon[]): string[] {
  return [colorsOf(sheet, polygons), contoursOf(sheet, polygons, 1), shadingOf(polygons)]
}

function translucentFaces(sheet: Sheet, polygons: readonly Polygon[], definitions: Definitions) {
  const byOpacity = new Map<number, Polygon[]>()
  for (const polygon of polygons) {
    const isEven = !varies(polygon, OPACITY)
    for (const part of isEven ? [polygon] : cutIntoSteps(polygon, OPACITY, OPACITY_STEPS)) {
      const opacity = stepOf(part, OPACITY, isEven ? 100 : OPACITY_STEPS)
      if (!byOpacity.has(opacity)) byOpacity.set(opacity, [])
      byOpacity.get(opacity)?.push(part)
    }
  }
  return [...byOpacity].flatMap(([opacity, parts]) => {
    const d = regionOf(parts, TOLERANCE)
    if (opacity < FAINTEST || !d) return []
    // The clip keeps the outlines that close seams from overlapping the next layer.
    const look = { opacity: opacityOf(opacity), 'clip-path': definitions.clipTo(element('path', { d })) }
    // A level line stays readable on a faint surface, but fades out with it.
    const contours = contoursOf(sheet, parts, Math.min(1, 2.5 * opacity))
    return [group(look, [colorsOf(sheet, parts), shadingOf(parts)]), contours]
  })
}

/** One path for each colour. */
function colorsOf({ paint }: Sheet, polygons: readonly Polygon[]): string {
  const regions = new Map<string, Outline>()
  for (const polygon of polygons) {
    paint.cut(polygon, (part, color) =>
      regions.set(color, (regions.get(color) ?? new Outline()).addPolygon(part)),
    )
  }
  const paths = [...regions].map(([color, region]) => {
    const d = region.regionData(TOLERANCE)
    return d && element('path', { d, fill: color, stroke: color })
  })
  return group({ class: 'colors', 'stroke-width': SEAM_WIDTH, 'stroke-linejoin': 'round' }, paths)
}

const shadingOf = (polygons: readonly Polygon[]) =>
  group({ class: 'shading' }, shadePaths(polygons, SHADE_STEP, TOLERANCE))

function contoursOf({ contours }: Sheet, polygons: readonly Polygon[], opacity: number): string {
  const lines = new Map<string, { ink: number[]; outline: Outline }>()
  for (const polygon of polygons) {
    eachContour(polygon, contours, ([from, to], ink) => {
      const line = lines.get(ink.join()) ?? { ink, outline: new Outline() }
      lines.set(ink.join(), line)
      line.outline.addSegment(from, to)
    })
  }
  const paths = [...lines.values()].map(({ ink, outline }) => {
    const paint = { stroke: hexOf(ink), 'stroke-opacity': ink[3] * opacity }
    return element('path', { d: outline.lineData(TOLERANCE), ...paint })
  })
  const look = { fill: 'none', 'stroke-width': CONTOUR_WIDTH, 'stroke-linejoin': 'round' }
  return group({ class: 'contours', ...look }, paths)
}
