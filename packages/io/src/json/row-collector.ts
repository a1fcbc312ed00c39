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
  /** The columns of the key and the coordinates. They come first, and so win a clash of names. */
  readonly #leadingColumns = new Map<string, JsonCells>()
  readonly #columns = new Map<string, JsonCells>()
  /** The column names for rows that are arrays. */
  #names: readonly string[] | undefined
  /** A first row of strings waits here until the second row shows whether it is a header. */
  #possibleHeader: string[] | undefined
  #key: string | undefined
  #featuresWithoutPoint = 0

  constructor(
    readonly context: ReadContext,
    readonly fileSize: number,
  ) {}

  /** Names the cells of rows that are arrays. */
  name(names: readonly unknown[]): void {
    this.context.checkLimit('columns', names.length)
    this.#names = uniqueNames(names.map((name) => String(name ?? '')))
    for (const name of this.#names) this.#set(this.#columns, name, null)
  }

  readonly addKeyed = (key: string, row: unknown): void => {
    this.#key = key
    this.add(row)
  }

  readonly add = (row: unknown): void => {
    if (this.#possibleHeader) this.#decideHeader(this.#possibleHeader, row)
    if (isJsonObject(row) && isFeature(row)) return this.#addFeature(row)
    if (isJsonObject(row) && row.type === 'FeatureCollection' && Array.isArray(row.features)) {
      return row.features.forEach(this.add)
    }
    if (isJsonObject(row)) this.#setAll(row)
    else if (Array.isArray(row)) {
      const { header } = this.context.options
      const first = this.rows === 0 && !this.#names
      if (first && header) return this.name(row)
      if (first && header === undefined && row.every(isText))
        return void (this.#possibleHeader = row)
      this.#setCells(row)
    } else if (row !== null) this.#set(this.#columns, 'value', row)
    this.#endRow()
  }

  finish(): [string, JsonCells][] {
    if (this.#possibleHeader) this.#decideHeader(this.#possibleHeader, undefined)
    if (this.#featuresWithoutPoint > 0) {
      const found = `${this.#featuresWithoutPoint} of the features are not points, so they have no coordinates.`
      this.context.report(
        'not-a-point',
        this.#featuresWithoutPoint,
        `${found} Export their centroids instead.`,
      )
    }
    return [...this.#leadingColumns, ...this.#columns]
  }

  #decideHeader(firstRow: string[], next: unknown): void {
    const header = arrayHeader(firstRow, next)
    this.#possibleHeader = undefined
    this.name(header ? firstRow : [])
    if (!header) this.add(firstRow)
    if (header !== 'likely') return
    const remedy = 'If it is data, set the option header to false.'
    this.context.report('assumed-header', 1, `The first row was taken for the names. ${remedy}`)
  }

  #setCells(row: readonly unknown[]): void {
    const known = this.#names ?? []
    if (row.length > known.length) this.name(row.map((_, i) => known[i]))
    const names = this.#names ?? known
    row.forEach((cell, i) => this.#set(this.#columns, names[i], cell))
  }

  #addFeature({ geometry, properties, id }: JsonObject): void {
    const { type, coordinates } = isJsonObject(geometry) ? geometry : ({} as JsonObject)
    const given = type === 'Point' ? [coordinates] : type === 'MultiPoint' ? coordinates : []
    const points = (Array.isArray(given) ? given.filter(Array.isArray) : []) as unknown[][]
    if (points.length === 0) this.#featuresWithoutPoint++
    for (const point of points.length > 0 ? points : [[null, null]]) {
      point.forEach((cell, i) => this.#set(this.#leadingColumns, COORDINATES[i] ?? `c${i}`, cell))
      if (isJsonObject(properties)) this.#setAll(properties)
      const taken = isJsonObject(properties) && Object.hasOwn(properties, 'id')
      if (id !== undefined) this.#set(this.#columns, taken ? 'feature_id' : 'id', id)
      this.#endRow()
    }
  }

  #setAll(row: JsonObject): void {
    for (const name of Object.keys(row)) this.#set(this.#columns, name, row[name])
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
    if (this.#key !== undefined) this.#set(this.#leadingColumns, 'key', this.#key)
    this.context.checkTableSize(++this.rows, this.#columns.size)
    this.context.checkDensity(this.rows * this.#columns.size, this.fileSize)
  }
}
