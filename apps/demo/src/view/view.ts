import { schemeNames } from 'glyphfield/core'
import * as z from 'zod'
import { CHANNEL_NAMES } from './channels.js'

const SCALES = [
  'linear',
  'log',
  'symlog',
  'sqrt',
  'time',
  'quantile',
  'ordinal',
  'identity',
] as const
const MEASURES = ['vonMises', 'anisotropy', 'trace', 'major', 'medium', 'minor'] as const
export const SOLIDS = ['tetrahedron', 'octahedron', 'cube'] as const

const cell = z.union([z.number(), z.string(), z.boolean()])
const output = z.union([z.number(), z.string()])
const interval = z.tuple([z.number().nullable(), z.number().nullable()])
const span = z.tuple([cell.nullable(), cell.nullable()])

const point = z.tuple([z.number(), z.number(), z.number()])
const side = z.number().positive()
const LISTED = ['color', 'size', 'sizeX', 'sizeY', 'sizeZ', 'opacity', 'shape'] as const

const encoding = z
  .strictObject({
    from: z.union([z.string(), z.array(z.string()).min(2).max(14)]),
    value: output,
    measure: z.enum(MEASURES),
    scale: z.enum(SCALES),
    domain: z.array(cell),
    range: z.array(output),
    levels: z.int().min(1).max(65536),
    scheme: z.enum(schemeNames()),
    reverse: z.boolean(),
    missing: output,
    label: z.string(),
  })
  .partial()

const shape = z.discriminatedUnion('family', [
  z.strictObject({ family: z.enum(['superquadric', 'turb', 'circle', 'blob', 'set']) }),
  z.strictObject({ family: z.literal('warp'), from: z.enum(SOLIDS), to: z.enum(SOLIDS) }),
  z.strictObject({ family: z.literal('arrow'), kind: z.enum(['arrow', 'cone']).optional() }),
  z.strictObject({
    family: z.literal('tensor'),
    kind: z.enum(['superquadric', 'ellipsoid', 'box']).optional(),
  }),
])

const filter = z.union([
  z.strictObject({ from: z.string(), range: interval }),
  z.strictObject({ from: z.string(), values: z.array(cell) }),
])

const readOptions = z
  .strictObject({
    cells: z.boolean(),
    sheet: z.string(),
    delimiter: z.string().length(1),
    header: z.boolean(),
    decimal: z.enum(['.', ',']),
    dateOrder: z.enum(['dmy', 'mdy']),
  })
  .partial()

const origin = z.union([
  z.strictObject({ example: z.string() }),
  z.strictObject({ file: z.string(), options: readOptions.optional() }),
])

/** Version 1 of the format. It may gain optional keys; any other change needs a new version. */
export const viewSchema = z.strictObject({
  data: origin,
  channels: z.partialRecord(z.enum(CHANNEL_NAMES), encoding),
  shape: shape.optional(),
  equalArea: z.boolean().optional(),
  filters: z.array(filter).optional(),
  every: z.int().min(1).optional(),
  box: z.strictObject({ x: span, y: span, z: span }).partial().optional(),
  selected: z.array(z.int().min(0)).optional(),
  time: z.number().optional(),
  up: z.enum(['y', 'z']).optional(),
  fit: z.enum(['stretch', 'contain']).optional(),
  aspect: z.tuple([side, side, side]).optional(),
  coastlines: z.boolean().optional(),
  glyphSize: z.number().positive().optional(),
  axes: z.boolean().optional(),
  legend: z.boolean().optional(),
  hidden: z.partialRecord(z.enum(LISTED), z.array(cell)).optional(),
  tooltipTitle: z.string().optional(),
  stereo: z.enum(['parallel', 'cross-eyed', 'anaglyph']).optional(),
  viewFrom: point
    .refine((direction) => Math.hypot(...direction) > 0, 'a direction cannot be all zeros')
    .optional(),
  pose: z
    .strictObject({ position: point, target: point })
    .refine(
      ({ position, target }) => position.join() !== target.join(),
      'the camera cannot be at its target',
    )
    .optional(),
})

/** All that the explorer shows of a table, as plain JSON. Dates are milliseconds since 1970. */
export type View = z.infer<typeof viewSchema>
/** What one channel shows: the props of a `<MappingNode>`, but for `to`. */
export type Encoding = z.infer<typeof encoding>
export type ShapeChoice = z.infer<typeof shape>
export type ColumnFilter = z.infer<typeof filter>
export type FileOptions = z.infer<typeof readOptions>
/** A view that does not yet say which data it is for. */
export type Look = Omit<View, 'data'>

export const sourcesOf = (reader?: Pick<Encoding, 'from'>): string[] => [reader?.from ?? []].flat()

/** The columns that a view reads, each once. */
export function columnsOf({ channels, filters = [], tooltipTitle }: Look): string[] {
  const readers = [...Object.values(channels), ...filters, { from: tooltipTitle }]
  return [...new Set(readers.flatMap(sourcesOf))]
}
