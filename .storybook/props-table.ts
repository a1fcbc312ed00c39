import type { StrictArgTypes } from 'storybook/internal/types'

/** What docgen found out about a component. Storybook's build sets it as `__docgenInfo`. */
interface Documented {
  __docgenInfo?: { props: Record<string, { tags?: { default?: string } } | undefined> }
}

interface TableContext {
  argTypes: StrictArgTypes
  component?: unknown
}

/** Docgen spells types out in full. These replacements leave what a reader of the table needs. */
const SHORTER_TYPES: readonly (readonly [RegExp, string])[] = [
  [/\(ArrayLike<unknown> & object\)/g, 'unknown[]'],
  [/ColumnName<Row>/g, 'string'],
  [/\(row: Row, index: number\)/g, '(row, index)'],
  [/\[Source<Row>, Source<Row>\]/g, '[low, high]'],
  [/<(Row|RowOf<Data>|unknown|NormalBufferAttributes, \w+)>|readonly /g, ''],
  // The second half of `Channel | Channel[]` repeats the first, and is cut short.
  [/ \| \([^()]* more \.{3}[^()]*\)\[\]$/, ' | an array of these'],
  [/^\((\(.*=>.*)\)$/, '$1'],
]

const shortened = (type: string) =>
  SHORTER_TYPES.reduce((text, [long, short]) => text.replace(long, short), type)

/** The text of a `@default` tag on one line, without Markdown, and with one kind of quotes. */
const asCell = (tag: string) =>
  tag
    .replace(/\s+/g, ' ')
    .replaceAll('`', '')
    .replace(/^'(.*)'$/, '"$1"')

/**
 * Fills the Default column with each prop's `@default` tag, and shortens its type. Storybook by
 * itself takes a tag for code: it puts quotes round a sentence, and a second pair round a string.
 */
export function withPlainCells({ argTypes, component }: TableContext): StrictArgTypes {
  const props = (component as Documented | undefined)?.__docgenInfo?.props ?? {}
  const rows = Object.entries(argTypes).map(([name, row]) => {
    const tag = props[name]?.tags?.default
    const type = row.table?.type?.summary
    const table = {
      ...row.table,
      ...(tag !== undefined && { defaultValue: { summary: asCell(tag) } }),
      ...(type !== undefined && { type: { summary: shortened(type) } }),
    }
    return [name, { ...row, table }] as const
  })
  return Object.fromEntries(rows)
}
