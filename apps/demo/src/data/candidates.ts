import type { Column, Table } from 'glyphfield/core'
import { isCategorical, isNumeric } from '../view/channels.js'
import { likeness, profileOf, quantile } from './profile.js'

/** What a column is for, judged by its name and a sample of its values. */
export type Role =
  /** An amount, such as a price. */
  | 'measure'
  /** A date, a year or a step. */
  | 'time'
  /** Text, a boolean or a numeric code that many rows share. */
  | 'group'
  /** Text that most rows have to themselves. */
  | 'name'
  /** A number that only identifies something. */
  | 'identifier'
  | 'other'

/** Of a very wide table only the first columns are looked at. */
const MOST_COLUMNS = 200
const IDENTIFIER = /^(id|index|idx|key|zip|code|fips|rank|unnamed.*|)$|[_ .](id|code|index)$/i
const CAMEL_IDENTIFIER = /[a-z](Id|ID)$/
const TIME = /^(year|yr|time|timestamp|step|frame|epoch|t)$|[_ ]time$/i
const CALENDAR = /^(quarter|month|week|day|weekday|hour|minute)$/i
const CODE = /cluster|class|categor|group|type|label|kind|sex|gender|region/i
/** Above this likeness, a column adds little to one that is shown. */
const REPEATS = 0.92

const isCalledIdentifier = (name: string) => IDENTIFIER.test(name) || CAMEL_IDENTIFIER.test(name)

function roleOf(column: Column, name: string): Role {
  const { sorted, distinct, whole, counting } = profileOf(column)
  if (column.type === 'date') return 'time'
  if (isCategorical(column)) {
    if (isYearText(column, name)) return 'time'
    const isOwn = distinct > Math.max(2, 0.6 * sorted.length)
    return isOwn ? 'name' : 'group'
  }
  if (!isNumeric(column)) return 'other'
  const inYears = whole && quantile(sorted, 0) >= 1000 && quantile(sorted, 1) <= 2200
  if (TIME.test(name) || (whole && CALENDAR.test(name)) || (inYears && /year/i.test(name)))
    return 'time'
  const isCode = distinct === 2 || (whole && distinct <= 20 && CODE.test(name))
  if (isCode && sorted.length >= 3 * distinct) return 'group'
  return (whole && isCalledIdentifier(name)) || (counting && column.length > 20)
    ? 'identifier'
    : 'measure'
}

const isYearText = ({ type, categories }: Column, name: string) =>
  type === 'category' && /year/i.test(name) && categories.every((text) => /^\d{4}$/.test(text))

/** The columns of a table that no channel has taken yet, among those whose values differ. */
export class Candidates {
  readonly #roles = new Map<string, Role>()
  readonly #free = new Set<string>()
  readonly #shown: Column[] = []

  constructor(readonly table: Table) {
    // Where a name and a code both tell things apart, the name is the one to show.
    const names = table.names.slice(0, MOST_COLUMNS)
    const isCode = (name: string) => isCategorical(table.column(name)) && isCalledIdentifier(name)
    for (const name of names.toSorted((a, b) => Number(isCode(a)) - Number(isCode(b)))) {
      const column = table.column(name)
      const least = column.type === 'vector' ? 1 : Math.min(2, column.length)
      if (column.type === 'object' || profileOf(column).distinct < Math.max(1, least)) continue
      this.#roles.set(name, roleOf(column, name))
      this.#free.add(name)
    }
  }

  /** The quantities that have been taken. */
  get shown(): readonly Column[] {
    return this.#shown
  }

  take(...names: (string | undefined)[]): void {
    for (const name of names) {
      if (name === undefined || !this.#free.delete(name)) continue
      const column = this.table.column(name)
      if (isNumeric(column) || column.type === 'date') this.#shown.push(column)
    }
  }

  roleOf(name: string): Role | undefined {
    return this.#roles.get(name)
  }

  /** How many different values a column has in the sample. */
  levels(name: string): number {
    return profileOf(this.table.column(name)).distinct
  }

  find(test: (column: Column, name: string) => boolean): string | undefined {
    return [...this.#free].find((name) => test(this.table.column(name), name))
  }

  number(pattern: RegExp): string | undefined {
    return this.find((column, name) => isNumeric(column) && pattern.test(name))
  }

  /** The columns with some roles, in the order of the roles and then of the table. */
  having(...roles: Role[]): string[] {
    return roles.flatMap((role) => [...this.#free].filter((name) => this.roleOf(name) === role))
  }

  /** The measures, best first. One that repeats a column already shown comes after those that do not. */
  measures(): string[] {
    const ranked = this.having('measure').map((name) => ({
      name,
      flaws: this.flaws(name) + (this.repeats(name) ? 1.5 : 0),
    }))
    return ranked.sort((a, b) => a.flaws - b.flaws).map(({ name }) => name)
  }

  /** Takes the best measure, or a time if the measures are mostly missing or mostly one value. */
  takeQuantity(): string | undefined {
    const measures = this.measures()
    const name =
      measures.find((each) => this.flaws(each) < 3) ?? this.having('time').at(0) ?? measures.at(0)
    this.take(name)
    return name
  }

  /** Takes the best measure only if it has news: it repeats nothing, and few of its values are missing. */
  takeNews(isPreferred: (column: Column) => boolean = () => true): string | undefined {
    const news = this.measures().filter((each) => this.flaws(each) < 3 && !this.repeats(each))
    const name =
      news.find((each) => this.flaws(each) === 0 && isPreferred(this.table.column(each))) ??
      news.at(0)
    this.take(name)
    return name
  }

  repeats(name: string): boolean {
    return this.#shown.some((other) => likeness(other, this.table.column(name)) > REPEATS)
  }

  /** 0 for a measure that is full and varied. It rises with few values, one common value, and gaps. */
  flaws(name: string): number {
    const column = this.table.column(name)
    const { distinct, filled, commonest } = profileOf(column)
    const few = distinct < Math.min(12, column.length / 2)
    const lumped = commonest > 0.8 ? 3 : commonest > 0.4 ? 1 : 0
    const gappy = filled < 0.5 ? 4 : filled < 0.85 ? 1 : 0
    return (few ? 2 : 0) + lumped + gappy
  }
}
