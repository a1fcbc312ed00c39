import { solidFamily, turbFamily, warpFamily, type ShapeFamily } from 'glyphfield/core'

const FAMILIES = { cube: () => solidFamily('cube'), warp: warpFamily, turbulence: turbFamily }

/** How a case's glyphs or lines look. */
export interface Look {
  readonly shapes?: keyof typeof FAMILIES
  readonly detail?: 'auto' | 'full'
  /** The camera stands inside the field, so that most of it is out of view. */
  readonly zoomed?: boolean
  /** Maps opacity too. Only glyphfield shows it. */
  readonly translucent?: boolean
  /** For the work `lines`: long smooth lines, or separate lines of two points. */
  readonly lines?: 'walks' | 'pairs'
}

/** Positions run from −1 to 1, and the other columns from 0 to 1. */
export type Columns = Record<'x' | 'y' | 'z' | 'size' | 'heat' | 'kind', Float32Array> &
  Record<string, Float32Array>

/** What every renderer is given to draw. */
export interface Scene extends Look {
  readonly rows: number
  readonly columns: Columns
  readonly family: ShapeFamily
  readonly glyphSize: number
}

/** The share of `glyphSize` that the smallest glyph has. */
export const SMALLEST = 0.4

/** A cube of random points. Glyphs have the size that glyphfield by default gives `crowd` of them. */
export function makeScene(look: Look, rows: number, crowd = rows): Scene {
  const [x, y, z] = [1, 2, 3].map((seed) => randomColumn(rows, seed, -1))
  // Colour follows position, so that a wrong camera or a wrong row shows in the picture.
  const heat = randomColumn(rows, 4)
  for (let i = 0; i < rows; i++) {
    heat[i] = 0.2 * heat[i] + 0.4 + 0.4 * Math.sin(2 * x[i] + 3 * y[i] * z[i] + y[i])
  }
  return {
    ...look,
    rows,
    columns: { x, y, z, heat, size: randomColumn(rows, 5), kind: randomColumn(rows, 6) },
    family: FAMILIES[look.shapes ?? 'cube'](),
    glyphSize: (0.95 * 2) / Math.cbrt(crowd),
  }
}

/** Even random numbers from `least` to 1, the same for the same seed. */
export function randomColumn(rows: number, seed: number, least = 0): Float32Array {
  const column = new Float32Array(rows)
  let state = Math.imul(seed, 0x632be5ab)
  for (let i = 0; i < rows; i++) {
    state = (state + 0x9e3779b9) | 0
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    column[i] = least + ((1 - least) * ((bits ^ (bits >>> 16)) >>> 8)) / 2 ** 24
  }
  return column
}

/** The same table in new arrays, turned round by some rows so that every glyph moves. */
export function shifted(columns: Columns, by: number): Columns {
  const entries = Object.entries(columns).map(([name, column]) => {
    const copy = new Float32Array(column.length)
    const cut = (name === 'x' ? 2 * by : by) % column.length
    copy.set(column.subarray(cut))
    copy.set(column.subarray(0, cut), column.length - cut)
    return [name, copy]
  })
  return Object.fromEntries(entries) as Columns
}

export function widthOf(glyphSize: number, size: number): number {
  return glyphSize * (SMALLEST + (1 - SMALLEST) * size)
}

/** The rows that show each of the family's meshes, for renderers that draw one mesh a batch. */
export function batchesOf({ family, columns, rows }: Scene) {
  const members = Array.from({ length: family.levels }, (): number[] => [])
  for (let i = 0; i < rows; i++) members[Math.floor(columns.kind[i] * family.levels)].push(i)
  return members
    .map((list, level) => ({ shape: family.geometry(level, 0), rows: Uint32Array.from(list) }))
    .filter((batch) => batch.rows.length > 0)
}

/** The scene as an application would hold it: an object for each row. */
export function rowObjects({ columns: { x, y, z, size, heat }, rows }: Scene) {
  return Array.from({ length: rows }, (_, i) => ({
    x: x[i],
    y: y[i],
    z: z[i],
    size: size[i],
    heat: heat[i],
  }))
}

export type Row = ReturnType<typeof rowObjects>[number]
