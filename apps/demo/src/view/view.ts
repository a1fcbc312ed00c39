import { schemeNames } from 'glyphfield/core'
import * as z from 'zod'
import { CHANNEL_NAMES } from './channels.js'
import { markSchema } from './mark-schema.js'
import { originSchema, type readOptionsSchema } from './origin.js'

const SCALES = [
  'linear',
  'log',
  'symlog',
  'sqrt',
  'time',
  'quantile',
  'ordinal',
  'identity',
  'diverging',
] as const
const MEASURES = ['vonMises', 'anisotropy', 'trace', 'major', 'medium', 'minor'] as const
export const SOLIDS = ['tetrahedron', 'octahedron', 'cube'] as const

const cell = z.union([z.number(), z.string(), z.boolean()])
const output = z.union([z.number(), z.string()])
const interval = z.tuple([z.number().nullable(), z.number().nullable()])
const span = z.tuple([cell.nullable(), cell.nullable()])

const point = z.tuple([z.number(), z.number(), z.number()])
const side = z.number().positive()
/** A channel that the legend lists, and where it has several guides, the title of one. */
const guideName = z.string().regex(/^(color|size[XYZ]?|opacity|shape)(:|$)/)

const encoding = z
  .strictObject({
    from: z.union([z.string(), z.array(z.string()).min(2).max(14)]),
    value: output,
    /** One value for all rows that goes through the scale, such as sea level or a layer's name. */
    at: z.union([z.number(), z.string()]),
    measure: z.enum(MEASURES),
    scale: z.enum(SCALES),
    domain: z.array(cell),
    range: z.array(output),
    pivot: z.number(),
    symmetric: z.boolean(),
    levels: z.int().min(1).max(65536),
    scheme: z.enum(schemeNames()),
    reverse: z.boolean(),
    clamp: z.boolean(),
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

const bound = z.strictObject({ x: interval, y: interval, z: interval }).partial()

/** The cells of a summary lie along the columns that the axes show. */
const summary = z
  .strictObject({
    bins: z.int().min(1).max(256),
    maxRows: z.int().min(0).max(1_000_000),
    bounds: bound,
    spread: z.boolean(),
  })
  .partial()

const components = z.strictObject({
  columns: z.array(z.string()).min(1),
  standardize: z.boolean().optional(),
  loadings: z.boolean().optional(),
})

/** One table, and how it is drawn: a `<GlyphField>`. */
export const layerSchema = z.strictObject({
  data: originSchema,
  channels: z.partialRecord(z.enum(CHANNEL_NAMES), encoding),
  shape: shape.optional(),
  equalArea: z.boolean().optional(),
  glyphSize: z.number().positive().optional(),
  glyphs: z.boolean().optional(),
  backdrop: z.boolean().optional(),
  marks: z.array(markSchema).optional(),
  filters: z.array(filter).optional(),
  every: z.int().min(1).optional(),
  spacing: z.number().positive().optional(),
  /** Adds the columns `pc1`, `pc2` and `pc3`. */
  components: components.optional(),
  /** Draws a glyph for each cell in place of each row, and adds the column `count`. */
  summary: summary.optional(),
  selected: z.array(z.int().min(0)).optional(),
  tooltipTitle: z.string().optional(),
})

/**
 * Version 1 of the format. It may gain optional keys; any other change needs a new version. The keys
 * of the first layer stand at the top, beside those of the whole picture.
 */
export const viewSchema = layerSchema.extend({
  layers: z.array(layerSchema).optional(),
  box: z.strictObject({ x: span, y: span, z: span }).partial().optional(),
  time: z.number().optional(),
  up: z.enum(['y', 'z']).optional(),
  fit: z.enum(['stretch', 'contain']).optional(),
  aspect: z.tuple([side, side, side]).optional(),
  coastlines: z.boolean().optional(),
  mode: z.enum(['2d', '3d']).optional(),
  depthShading: z.boolean().optional(),
  axes: z.boolean().optional(),
  legend: z.boolean().optional(),
  hidden: z.record(guideName, z.array(cell)).optional(),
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

/** All that the explorer shows, as plain JSON. Dates are milliseconds since 1970. */
export type View = z.infer<typeof viewSchema>
/** What one channel shows: the props of a `<MappingNode>`, but for `to`. */
export type Encoding = z.infer<typeof encoding>
export type Layer = z.infer<typeof layerSchema>
export type ShapeChoice = z.infer<typeof shape>
export type ColumnFilter = z.infer<typeof filter>
export type FileOptions = z.infer<typeof readOptionsSchema>
/** A view that does not yet say which data it is for. */
export type Look = Omit<View, 'data'>
