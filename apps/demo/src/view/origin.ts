import * as z from 'zod'

export const readOptionsSchema = z
  .strictObject({
    cells: z.boolean(),
    sheet: z.string(),
    delimiter: z.string().length(1),
    header: z.boolean(),
    decimal: z.enum(['.', ',']),
    dateOrder: z.enum(['dmy', 'mdy']),
  })
  .partial()

export const originSchema = z.union([
  z.strictObject({ example: z.string(), table: z.string().optional() }),
  z.strictObject({ file: z.string(), options: readOptionsSchema.optional() }),
])

/** Where a table comes from: an example or one of its further tables, or a file of the user's. */
export type Origin = z.infer<typeof originSchema>
