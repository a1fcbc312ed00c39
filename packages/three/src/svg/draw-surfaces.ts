import {
  attributeOf,
  element,
  facesOnScreen,
  FAINTEST,
  fragmentsOf,
  group,
  hexOf,
  HIDDEN,
  idOf,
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
import { eachInSlices } from './slices.js'
import { cutIntoSteps, OPACITY, stepOf, varies } from './surface-paint.js'

const TOLERANCE = 0.06
const SHADE_STEP = 0.016
/** Opacity that changes across a face goes in this many steps. */
const OPACITY_STEPS = 20
/** The width of the outlines that close the seams between colours. */
const SEAM_WIDTH = 1.5

/** What shows of some surfaces. */
export interface DrawnSheets {
  readonly occluders: Occluders
  /** The opaque faces. None of them overlap, so they are drawn first. */
  readonly opaque: readonly string[]
  /** The translucent faces, by how many others lie in front of them. */
  readonly layers: readonly (readonly string[])[]
}

export async function drawSurfaces(
  sheets: readonly Sheet[],
  definitions: Definitions,
): Promise<DrawnSheets> {
  const isOpaque = (polygon: Polygon) => polygon.every((v) => attributeOf(v, OPACITY) >= OPAQUE)
  const faces = sheets.map(({ polygons }, rank) => facesOnScreen(polygons, rank, isOpaque))
  const occluders = new Occluders(faces.flat())
  const solids: { sheet: Sheet; polygons: Polygon[] }[] = []
  const layers: string[][] = []
  const named = ({ name }: Sheet, children: string[]) =>
    group({ id: definitions.nameGroup(name) }, children)
  for (const [rank, sheet] of sheets.entries()) {
    const solid: Polygon[] = []
    const peeled: Polygon[][] = []
    await eachInSlices(faces[rank], (face) => {
      for (const { corners, cover } of fragmentsOf(face, [occluders])) {
        if (cover !== HIDDEN) (face.isOpaque ? solid : (peeled[cover] ??= [])).push(corners)
      }
    })
    if (solid.length > 0) solids.push({ sheet, polygons: solid })
    peeled.forEach((polygons, cover) =>
      (layers[cover] ??= []).push(named(sheet, translucentFaces(sheet, polygons, definitions))),
    )
  }

  const colors = solids.map(({ sheet, polygons }) => colorsOf(sheet, polygons))
  const opaque = solids.map(({ sheet, polygons }, at) =>
    named(sheet, [colors[at].markup, contoursOf(sheet, polygons, 1), shadingOf(polygons)]),
  )
  const seams = seamsUnder(
    colors,
    solids.flatMap(({ polygons }) => polygons),
    definitions,
  )
  return { occluders, opaque: [seams, ...opaque], layers }
}

/**
 * A renderer lets the background show through the edge between two paths. So a clone of the colours
 * lies under them, in which each has an outline, cut to the region that they cover together.
 */
function seamsUnder(
  colors: readonly Colors[],
  polygons: readonly Polygon[],
  definitions: Definitions,
) {
  if (colors.reduce((sum, { count }) => sum + count, 0) < 2) return ''
  const clip = definitions.clipTo(element('path', { d: regionOf(polygons, TOLERANCE) }))
  const look = { 'clip-path': clip, 'stroke-width': SEAM_WIDTH, 'stroke-linejoin': 'round' }
  const clones = colors.map(({ id }) => element('use', { 'xlink:href': `#${id}` }))
  return group({ class: 'seams', ...look }, clones)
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
    if (opacity < FAINTEST) return []
    const colors = colorsOf(sheet, parts)
    const faces = [seamsUnder([colors], parts, definitions), colors.markup, shadingOf(parts)]
    // A level line stays readable on a faint surface, but fades out with it.
    const contours = contoursOf(sheet, parts, Math.min(1, 2.5 * opacity))
    return [group({ opacity: opacityOf(opacity) }, faces), contours]
  })
}

/** A group with a path for each of `count` colours. */
interface Colors {
  readonly id: string
  readonly count: number
  readonly markup: string
}

function colorsOf({ paint }: Sheet, polygons: readonly Polygon[]): Colors {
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
  const id = idOf('colors', paths.join(''))
  // The outer group takes the outlines away. A clone of the inner one gives them a width again.
  const markup = element('g', { 'stroke-width': 0 }, element('g', { id }, paths.join('\n')))
  return { id, count: paths.length, markup }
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
