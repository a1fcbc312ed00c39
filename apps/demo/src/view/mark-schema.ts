import * as z from 'zod'
import { originSchema } from './origin.js'

const name = z.string()
const source = z.union([name, z.array(name).min(2).max(3)])
const interval = z.union([name, z.tuple([name, name])])
const position = z.array(z.number()).min(2).max(3)
const count = z.int().min(1).max(10_000)
const paint = { color: z.string().optional(), opacity: z.number().min(0).max(1).optional() }
const stroke = { ...paint, width: z.number().positive().optional() }

/** Each mark has the props of its component, with columns given by name. */
export const markSchema = z.discriminatedUnion('mark', [
  z.strictObject({
    mark: z.literal('lines'),
    by: name.optional(),
    order: name.optional(),
    closed: z.boolean().optional(),
    ...stroke,
  }),
  z.strictObject({
    mark: z.literal('links'),
    /** The table that has a row for each link, if that is not the layer's own. */
    data: originSchema.optional(),
    /** The columns that hold the two ends: keys where `key` is mapped, and otherwise row numbers. */
    ends: z.tuple([name, name]),
    ...stroke,
  }),
  z.strictObject({
    mark: z.literal('trails'),
    length: z.number().positive().optional(),
    ...stroke,
  }),
  z.strictObject({
    mark: z.literal('dropLines'),
    to: z.enum(['x', 'y', 'z']).optional(),
    at: z.number().optional(),
    ...stroke,
  }),
  z.strictObject({
    mark: z.literal('errorBars'),
    x: interval.optional(),
    y: interval.optional(),
    z: interval.optional(),
    caps: z.boolean().optional(),
    ...stroke,
  }),
  z.strictObject({
    mark: z.literal('labels'),
    from: name.optional(),
    by: name.optional(),
    priority: name.optional(),
    max: z.int().min(0).max(1000).optional(),
    fontSize: z.number().positive().optional(),
    ...paint,
  }),
  z.strictObject({
    mark: z.literal('surface'),
    /** Joins loose rows into triangles over the floor of the box. */
    triangulate: z.boolean().optional(),
    contours: z.union([z.boolean(), z.int().min(1), z.array(z.number())]).optional(),
    wireframe: z.boolean().optional(),
    ...paint,
  }),
  z.strictObject({ mark: z.literal('isosurface'), from: name, value: z.number(), ...paint }),
  z.strictObject({
    mark: z.literal('streamlines'),
    from: source.optional(),
    seeds: z
      .union([
        count,
        z.array(position),
        z.strictObject({
          center: position,
          radius: z.number().positive(),
          count: count.optional(),
        }),
      ])
      .optional(),
    direction: z.enum(['forward', 'backward', 'both']).optional(),
    maxLength: z.number().positive().optional(),
    arrows: z.boolean().optional(),
    ...stroke,
  }),
])

export type MarkChoice = z.infer<typeof markSchema>
export type MarkName = MarkChoice['mark']
export type MarkOf<Name extends MarkName> = Extract<MarkChoice, { mark: Name }>
