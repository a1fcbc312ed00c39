import { uniqueNames } from '#core'
import type { ReadContext } from '../read-context.js'
import { arrayHeader } from './array-header.js'
import { JsonCells } from './json-cells.js'

export type JsonObject = Record<string, unknown>

export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const isText = (cell: unknown) => typeof cell === 'string'
const isFeature = (row: JsonObject) => row.type === 'Feature' && 'geometry' in row
const COORDINATES = ['longitude', 'latitude', 'altitude']

/** Sorts rows into columns. A row is an object, an array, a GeoJSON feature or a single value. */
export class RowCollector {
  rows = 0
  /** The key or the coordinates, which keep their names if a cell has one too. */
  readonly #leading = new Map<string, JsonCells>()
  readonly #cells = new Map<string, JsonCells>()
  /** Those of the cells in rows that are arrays. */
  #names: readonly string[] | undefined
  /** A first row of strings, until the second shows whether it names the columns. */
  #held: string[] | undefined
  #key: string | undefined
  #shapeless = 0

  constructor(
    readonly context: ReadContext,
    readonly bytes: number,
  ) {}

  /** Names the cells of rows that are arrays. */
  name(names: readonly unknown[]): void {
    this.context.checkLimit('columns', names.length)
    this.#names = uniqueNames(names.map((name) => String(name ?? '')))
    for (const name of this.#names) this.#set(this.#cells, name, null)
  }

  readonly addKeyed = (key: string, row: unknown): void => {
    this.#key = key
    this.add(row)
  }

  readonly add = (row: unknown): void => {
    if (this.#held) this.#release(this.#held, row)
    if (isJsonObject(row) && isFeature(row)) return this.#addFeature(row)
    if (isJsonObject(row) && row.type === 'FeatureCollection' && Array.isArray(row.features)) {
      return row.features.forEach(this.add)
    }
    if (isJsonObject(row)) this.#setAll(row)
    else if (Array.isArray(row)) {
      const { header } = this.context.options
      const first = this.rows === 0 && !this.#names
      if (first && header) return this.name(row)
      if (first && header === undefined && row.every(isText)) return void (this.#held = row)
      this.#setCells(row)
    } else if (row !== null) this.#set(this.#cells, 'value', row)
    this.#endRow()
  }

  finish(): [string, JsonCells][] {
    if (this.#held) this.#release(this.#held, undefined)
    if (this.#shapeless > 0) {
      const found = `${this.#shapeless} of the features are not points, so they have no coordinates.`
      this.context.report(
        'not-a-point',
        this.#shapeless,
        `${found} Export their centroids instead.`,
      )
    }
    return [...this.#leading, ...this.#cells]
  }

  #release(held: string[], next: unknown): void {
    const header = arrayHeader(held, next)
    this.#held = undefined
    this.name(header ? held : [])
    if (!header) this.add(held)
    if (header !== 'likely') return
    const remedy = 'If it is data, set the option header to false.'
    this.context.report('assumed-header', 1, `The first row was taken for the names. ${remedy}`)
  }

  #setCells(row: readonly unknown[]): void {
    const known = this.#names ?? []
    if (row.length > known.length) this.name(row.map((_, i) => known[i]))
    const names = this.#names ?? known
    row.forEach((cell, i) => this.#set(this.#cells, names[i], cell))
  }

  #addFeature({ geometry, properties, id }: JsonObject): void {
    const { type, coordinates } = isJsonObject(geometry) ? geometry : ({} as JsonObject)
    const given = type === 'Point' ? [coordinates] : type === 'MultiPoint' ? coordinates : []
    const points = (Array.isArray(given) ? given.filter(Array.isArray) : []) as unknown[][]
    if (points.length === 0) this.#shapeless++
    for (const point of points.length > 0 ? points : [[null, null]]) {
      point.forEach((cell, i) => this.#set(this.#leading, COORDINATES[i] ?? `c${i}`, cell))
      if (isJsonObject(properties)) this.#setAll(properties)
      const taken = isJsonObject(properties) && Object.hasOwn(properties, 'id')
      if (id !== undefined) this.#set(this.#cells, taken ? 'feature_id' : 'id', id)
      this.#endRow()
    }
  }

  #setAll(row: JsonObject): void {
    for (const name of Object.keys(row)) this.#set(this.#cells, name, row[name])
  }

  #set(columns: Map<string, JsonCells>, name: string, cell: unknown): void {
    let column = columns.get(name)
    if (!column) {
      columns.set(name, (column = new JsonCells(!this.context.forcedTypeOf(name))))
      this.context.checkLimit('columns', columns.size)
    }
    column.set(this.rows, cell)
  }

  #endRow(): void {
    if (this.#key !== undefined) this.#set(this.#leading, 'key', this.#key)
    this.context.checkTableSize(++this.rows, this.#cells.size)
    this.context.checkDensity(this.rows * this.#cells.size, this.bytes)
  }
}
