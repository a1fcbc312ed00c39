import {
  CHANNELS,
  formatDate,
  formatValue,
  rulesOf,
  variablesOn,
  type Model,
  type Scale,
  type Table,
} from '#core'

const MOST_CATEGORIES = 6

const list = (items: readonly string[]) => new Intl.ListFormat('en-GB').format(items)
const count = (n: number, noun: string) => `${n.toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`

/** Each variable that a field shows, with its channels and the values that it spans. */
function variablesOf(model: Model) {
  const found = new Map<string, { label: string; extent: string; channels: string[] }>()
  for (const channel of CHANNELS) {
    const { role, spoken = channel } = rulesOf(channel)
    if (role === 'identity' || !model.shown.has(channel)) continue
    for (const variable of variablesOn(model, channel)) {
      const [{ label }, extent] = [variable, 'transfer' in variable ? extentText(variable) : '']
      const entry = found.get(label + extent) ?? { label, extent, channels: [] }
      entry.channels.push(spoken)
      found.set(label + extent, entry)
    }
  }
  return [...found.values()]
}

function extentText({ transfer }: Scale): string {
  if (transfer.type === 'identity') return ''
  const { categories, domain, type } = transfer
  if (categories) {
    const many = categories.length > MOST_CATEGORIES
    const names = many ? [`${categories.length} categories`] : categories.map((c) => formatValue(c))
    return `: ${list(names)}`
  }
  const [first, last] = [domain[0], domain[domain.length - 1]]
  const write = (end: number) =>
    type === 'time' ? formatDate(end) : formatValue(end, Math.abs(last - first))
  return ` from ${write(first)} to ${write(last)}${type === 'log' ? ' on a log scale' : ''}`
}

/** A short name for a picture of some fields. */
export function nameOf(models: readonly Model[]): string {
  const labels = new Set(models.flatMap(variablesOf).map(({ label }) => label))
  return labels.size > 0 ? `3D glyph plot of ${list([...labels])}` : '3D view'
}

/** What a field shows, in sentences. */
export function summaryOf(model: Model, table: Table): string {
  if (model.variables.tables.length === 0) return 'There is no data.'
  const sentences = variablesOf(model).map(
    ({ label, extent, channels }) =>
      `${list(channels)} ${channels.length > 1 ? 'show' : 'shows'} ${label}${extent}`,
  )
  const { times, dated } = model.timeline
  if (times.length > 1) {
    const write = (time: number) => (dated ? formatDate(time) : formatValue(time))
    const extent = `from ${write(times[0])} to ${write(times[times.length - 1])}`
    sentences.push(`time runs ${extent} in ${count(times.length, 'step')}`)
  }
  return [count(table.length, table.extras.summary?.unit ?? 'row'), ...sentences]
    .map((sentence) => `${sentence[0].toUpperCase()}${sentence.slice(1)}.`)
    .join(' ')
}
