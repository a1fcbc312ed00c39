import {
  booleanColumn,
  categoryColumn,
  dateColumn,
  numberColumn,
  vectorColumn,
  type Column,
  type ColumnType,
} from '#core'

/** Puts the components of vectors side by side, row after row. */
export function interleave(components: readonly Float64Array[]): Float64Array {
  const size = components.length
  const flat = new Float64Array(size * components[0].length)
  return flat.map((_, i) => components[i % size][Math.floor(i / size)])
}

/** A column of a kind that was selected as doubles. */
export function columnOfNumbers(kind: ColumnType, components: readonly Float64Array[]): Column {
  if (kind === 'vector') return vectorColumn(interleave(components), components.length)
  if (kind === 'boolean') return booleanColumn(components[0])
  return (kind === 'date' ? dateColumn : numberColumn)(components[0])
}

/** The categories are sorted, so that they do not depend on the order of the engine's rows. */
export function columnOfTexts(texts: readonly (string | null)[]): Column {
  const categories = [...new Set(texts)].filter((text) => text !== null).sort()
  const codes = new Map<string | null, number>(categories.map((text, code) => [text, code]))
  return categoryColumn(
    Float64Array.from(texts, (text) => codes.get(text) ?? NaN),
    categories,
  )
}
