import {
  decimal,
  DEPTH,
  element,
  ExtentGrid,
  fragmentsOf,
  HIDDEN,
  Occluders,
  opacityOf,
  OPAQUE,
  regionOf,
  type Definitions,
  type Extent,
  type Face,
} from '#core'
import { frontFacesOf } from './glyph-mesh.js'
import { meshPicture, spherePicture, toleranceFor } from './glyph-picture.js'
import type { Glyph } from './read-glyphs.js'
import { eachInSlices } from './slices.js'

/** A glyph as it is written. */
export interface Stamp extends Extent {
  readonly name: string
  readonly depth: number
  /** How many translucent surfaces lie in front of it. */
  readonly cover: number
  readonly markup: string
}

/** A glyph with a smaller radius than this, in pixels, is drawn whole or not at all. */
const LEAST_CUT = 2.5
/** Only this many glyphs, the largest, are cut where they pass through others. */
const MOST_CUT = 2500
/** A glyph is cut by at most this many of those that it may pass through, the foremost. */
const MOST_NEIGHBOURS = 6
/** Neighbours are close in the order of drawing, so the faces of only the latest glyphs are kept. */
const MOST_REMEMBERED = 500

/**
 * Writes glyphs from back to front. Those that look alike share one definition. A glyph that is
 * partly inside an earlier one, or behind an opaque surface, gets a clip.
 */
export async function drawGlyphs(
  all: readonly Glyph[],
  surfaces: Occluders,
  definitions: Definitions,
) {
  const glyphs = all.toSorted((a, b) => b.spot[DEPTH] - a.spot[DEPTH] || 0)
  const neighboursOf = neighbourFinder(glyphs)
  const remembered = new Map<Glyph, { faces: Face[]; occluders?: Occluders }>()
  const meshOf = (glyph: Glyph) => {
    const known = remembered.get(glyph)
    if (known) return known
    if (remembered.size >= MOST_REMEMBERED)
      remembered.delete(remembered.keys().next().value as Glyph)
    const made = {
      faces: frontFacesOf(glyph, glyph.placement.lens, glyph.planes),
      occluders: undefined,
    }
    remembered.set(glyph, made)
    return made
  }
  const occludersOf = (glyph: Glyph) => {
    const mesh = meshOf(glyph)
    return (mesh.occluders ??= new Occluders(mesh.faces))
  }

  /** The data of the path round what shows of a glyph, or `undefined` if all of it does. */
  const shownPartOf = (glyph: Glyph): string | undefined => {
    if (glyph.pixels < LEAST_CUT) return surfaces.coverAt(glyph.spot) === HIDDEN ? '' : undefined
    const back = glyph.placement.lens.depthAt(glyph.middle[2] - glyph.radius)
    const occluders = neighboursOf(glyph).map(occludersOf)
    if (surfaces.before(glyph, back).some(({ isOpaque }) => isOpaque)) occluders.push(surfaces)
    if (occluders.length === 0) return undefined
    const fragments = meshOf(glyph).faces.flatMap((face) => fragmentsOf(face, occluders))
    const shown = fragments.filter(({ cover }) => cover !== HIDDEN).map(({ corners }) => corners)
    return shown.length < fragments.length ? regionOf(shown, toleranceFor(glyph.pixels)) : undefined
  }

  const looks = new Map<string, string>()
  const lookOf = (glyph: Glyph) => {
    const known = looks.get(glyph.look)
    if (known) return known
    const { sphereRadius, spot, pixels, lookRadius } = glyph
    const picture = sphereRadius
      ? spherePicture(glyph, sphereRadius, definitions)
      : meshPicture(meshOf(glyph).faces, spot, lookRadius / pixels)
    const id = definitions.add('glyph', 'g', {}, picture)
    looks.set(glyph.look, id)
    return id
  }

  const stamps: Stamp[] = []
  await eachInSlices(glyphs, (glyph) => {
    const part = shownPartOf(glyph)
    if (part === '') return
    const { spot, left, top, right, bottom } = glyph
    const scale = decimal(glyph.pixels / glyph.lookRadius, 3)
    let markup = element('use', {
      'xlink:href': `#${lookOf(glyph)}`,
      transform: `matrix(${scale} 0 0 ${scale} ${decimal(spot[0])} ${decimal(spot[1])})`,
      fill: glyph.color,
      opacity: opacityOf(glyph.opacity),
    })
    if (part)
      markup = element(
        'g',
        { 'clip-path': definitions.clipTo(element('path', { d: part })) },
        markup,
      )
    const cover = surfaces.coverAt(spot)
    const place = { left, top, right, bottom, depth: spot[DEPTH] }
    stamps.push({
      ...place,
      name: glyph.placement.name,
      cover: cover === HIDDEN ? 0 : cover,
      markup,
    })
  })
  return stamps
}

/** Makes a function that gives the opaque glyphs which come before one and may pass through it. */
function neighbourFinder(inOrder: readonly Glyph[]): (glyph: Glyph) => Glyph[] {
  const large = inOrder.filter(({ pixels }) => pixels >= LEAST_CUT)
  const cut = new Set(large.toSorted((a, b) => b.pixels - a.pixels).slice(0, MOST_CUT))
  const turns = new Map(large.map((glyph, turn) => [glyph, turn]))
  const turnOf = (glyph: Glyph) => turns.get(glyph) ?? 0
  const grid = new ExtentGrid(large.filter(({ opacity }) => opacity >= OPAQUE))
  return (glyph) => {
    if (!cut.has(glyph)) return []
    const reaches = ({ middle, radius }: Glyph) =>
      Math.hypot(
        middle[0] - glyph.middle[0],
        middle[1] - glyph.middle[1],
        middle[2] - glyph.middle[2],
      ) <
      radius + glyph.radius
    return grid
      .meeting(glyph)
      .filter((other) => turnOf(other) < turnOf(glyph) && reaches(other))
      .sort((a, b) => turnOf(b) - turnOf(a))
      .slice(0, MOST_NEIGHBOURS)
  }
}
