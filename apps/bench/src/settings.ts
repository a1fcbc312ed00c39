import { CASES } from './cases.js'
import { CONTENDERS, type ContenderId } from './contenders/index.js'

/** What to run. Times are in seconds. */
export interface Settings {
  readonly only: readonly string[]
  readonly peers: readonly string[]
  /** Replaces the rows of every case. */
  readonly rows?: number
  readonly seconds: number
  readonly timeout: number
  readonly budget: number
}

export const PEERS = (Object.keys(CONTENDERS) as ContenderId[]).filter((id) => id !== 'glyphfield')

/** Reads settings from a page's query or its form, which the command line's options also become. */
export function readSettings(query: URLSearchParams): Settings {
  const list = (name: string, known: readonly string[]) => {
    if (!query.has(name)) return known
    const given = query
      .getAll(name)
      .flatMap((text) => text.split(','))
      .filter((id) => id !== 'none')
    const unknown = given.find((id) => !known.includes(id))
    if (unknown === undefined) return given
    throw new Error(`"${unknown}" is no choice for ${name}. Choose from ${known.join(', ')}.`)
  }
  const number = (name: string) => {
    const text = query.get(name)
    if (!text) return undefined
    const value = Number(text.replaceAll(/[,_]/g, ''))
    if (value > 0 && value < Infinity) return value
    throw new Error(`${name} is "${text}". Give a number above 0.`)
  }
  const rows = number('rows')
  return {
    only: list(
      'only',
      CASES.map(({ id }) => id),
    ),
    peers: list('peers', PEERS),
    rows: rows && Math.ceil(rows),
    seconds: number('seconds') ?? 4,
    timeout: number('timeout') ?? 75,
    budget: number('budget') ?? 900,
  }
}
