import { isTensor, isVector } from '../../view/channels.js'
import type { Encoding, Look } from '../../view/view.js'
import type { Candidates } from '../candidates.js'
import { profileOf, quantile } from '../profile.js'
import { formOf } from './joined.js'
import { isDeep } from './place.js'
import { rounded } from './scales.js'

/** More arrows or tensors than this hide each other, and are thinned. */
const MOST_GLYPHS = 600
/** So few arrows have room to be longer than the library would make them. */
const FEW_ARROWS = 25
const ONE_SIZE: Encoding = { value: 1 }

/** Tensor glyphs, inside the part that they belong to. */
export function tensors(columns: Candidates, place: Look): Look | undefined {
  const { table } = columns
  const from = columns.find(isTensor)
  if (from === undefined) return undefined
  const measure = /stress|sigma/i.test(from) ? 'vonMises' : 'anisotropy'
  const channels = { ...place.channels, tensor: { from }, color: { from, measure } } as const
  // A plain ellipsoid would not show which eigenvalues are negative.
  const look: Look = { ...place, channels, shape: { family: 'tensor' } }
  if (table.length <= MOST_GLYPHS) return look
  const curve = measure === 'vonMises' && hasFewLong(columns, from) && { scale: 'sqrt' as const }
  const spacing = formOf(table) === 'volume' ? 0.22 : 0.07
  return {
    ...look,
    channels: { ...channels, size: ONE_SIZE, color: { ...channels.color, ...curve } },
    spacing,
    glyphSize: 1.1 * spacing,
    ...(table.extras.topology && { marks: [{ mark: 'surface', opacity: 0.25 }] }),
  }
}

/** Arrows, and where the flow fills a grid or a solid, streamlines in their place. */
export function flow(columns: Candidates, place: Look): Look | undefined {
  const { table } = columns
  const form = formOf(table)
  const from = vectorOf(columns)
  // On a skin, what was measured there says more than arrows that point into it.
  if (from === undefined || (form === 'mesh' && columns.measures().length > 0)) return undefined
  const color = typeof from === 'string' ? speedColor(columns, from) : { from }
  const channels = { ...place.channels, direction: { from }, color }
  const isUneven = typeof from === 'string' && hasFewLong(columns, from)
  const even = { ...channels, size: ONE_SIZE }
  if (table.length <= MOST_GLYPHS) {
    const isSparse = table.length <= FEW_ARROWS
    return { ...place, channels: isUneven ? even : channels, ...(isSparse && { glyphSize: 0.55 }) }
  }
  const deep = isDeep(table, place) && form !== 'mesh'
  // On a map, a vector is not in the units of the axes, so a line along it would go astray.
  if (!form || form === 'mesh' || !place.channels.position) {
    return { ...place, channels: isUneven ? even : channels, spacing: deep ? 0.16 : 0.07 }
  }
  // The lines have arrowheads of their own.
  return {
    ...place,
    channels: { ...place.channels, color },
    glyphs: false,
    marks: [{ mark: 'streamlines', from, seeds: deep ? 32 : 60, width: 2.5 }],
  }
}

/** A grid is finest in its jets, so most of its volume is slower than its rows suggest. */
function speedColor(columns: Candidates, from: string): Encoding {
  const fast = quantile(profileOf(columns.table.column(from)).sorted, 0.9)
  if (!hasFewLong(columns, from) || !(fast > 0)) return { from }
  return { from, domain: [0, rounded(fast, fast / 5, Math.ceil)] }
}

function vectorOf(columns: Candidates): Encoding['from'] {
  const vector = columns.find(
    (column, name) => isVector(column) && !/rgb|colou?r|normal|coord|^X_/i.test(name),
  )
  const parts = ['u v w', 'vx vy vz'].map((names) =>
    names.split(' ').flatMap((name) => columns.number(new RegExp(`^${name}$`, 'i')) ?? []),
  )
  return vector ?? parts.find((found) => found.length >= 2)
}

/** Whether most vectors are so much shorter than the longest that true lengths would leave specks. */
function hasFewLong({ table }: Candidates, from: string): boolean {
  const { sorted } = profileOf(table.column(from))
  return quantile(sorted, 0.5) < 0.25 * quantile(sorted, 1)
}
