const DAY = 86_400_000

export const formatCount = (count: number) => count.toLocaleString('en-US')

export const countOf = (count: number, noun: string) =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`

/** Names in quotes, as “a”, “b”, and “c”, or with `disjunction` as “a” or “b”. */
export const quotedList = (names: readonly unknown[], type: Intl.ListFormatType = 'conjunction') =>
  new Intl.ListFormat('en', { type }).format(names.map((name) => `“${String(name)}”`))

/** Short, in a form that `parseQuantity` reads back. Dates are in UTC. */
export function formatQuantity(value: number, dated = false): string {
  if (dated) {
    const date = new Date(value)
    const text = Number.isNaN(+date) ? '' : date.toISOString().replace('T', ' ')
    return text.slice(0, value % DAY === 0 ? -14 : value % 60_000 === 0 ? -8 : -5)
  }
  const large = Math.abs(value) >= 1e6 && Math.abs(value) < 1e21
  return String(large ? Math.round(value) : Number(value.toPrecision(6)))
}

/** As short as it can be without rounding, for a value that the user has chosen and may edit. */
export function formatExact(value: number, dated = false): string {
  const short = formatQuantity(value, dated)
  if (short === '' || parseQuantity(short, dated) === value) return short
  return dated ? new Date(value).toISOString().replace('T', ' ').slice(0, -1) : String(value)
}

/** NaN if the text is no number, or no date. */
export function parseQuantity(text: string, dated = false): number {
  const trimmed = text.trim().replace('−', '-')
  if (!dated) return trimmed === '' || !Number.isFinite(+trimmed) ? NaN : +trimmed
  const [, day, time = '00:00'] = /^(\d{4}(?:-\d\d){0,2})(?:[ T]([\d:.]+)Z?)?$/.exec(trimmed) ?? []
  return Date.parse(`${day}T${time}Z`)
}

export function formatCell(cell: unknown): string {
  if (cell === null || cell === undefined) return '–'
  if (cell instanceof Date) return formatQuantity(+cell, true)
  if (Array.isArray(cell)) return cell.map(formatCell).join(', ')
  if (typeof cell === 'number') return formatQuantity(cell)
  if (typeof cell !== 'object') return String(cell)
  return JSON.stringify(cell, (_, part: unknown) => (typeof part === 'bigint' ? `${part}` : part))
}
