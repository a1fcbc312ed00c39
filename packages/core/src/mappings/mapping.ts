import { describe } from '../errors/describe.js'
import { suggest } from '../errors/suggest.js'
import { checkTransferOptions, mappingError } from '../scales/check-options.js'
import { throughRange } from '../scales/range.js'
import type { TransferOptions } from '../scales/transfer-options.js'
import { createTransfer, stepOf, type Transfer } from '../scales/transfer.js'
import { isBlankText, withoutBlanks } from '../table/blanks.js'
import type { Column } from '../table/column.js'
import type { GlyphData } from '../table/data.js'
import { stepsOf, type Steps } from '../table/steps.js'
import type { Table } from '../table/table.js'
import { CHANNELS } from './channels.js'
import { checkRange } from './check-spec.js'
import { openTarget, type MapTarget } from './map-target.js'
import { scalarColumn } from './scalar-column.js'
import { readSource, sourceName } from './source.js'

export interface MappingOptions extends TransferOptions {
  /**
   * Names the mapping in errors.
   * @default the column's name
   */
  readonly label?: string
  /** A table in any form, or a time series. It is borrowed and never changed. */
  readonly data?: GlyphData
  /**
   * The column's index or name, the same in every time step.
   * @default 0
   */
  readonly column?: number | string
  /**
   * What the ends of the scale become.
   * @default 0…1, or with `levels` 0…levels − 1
   */
  readonly range?: readonly number[]
  /**
   * What a missing value becomes.
   * @default NaN, which an integer target stores as 0
   */
  readonly missing?: number
}

/** What `mapAll` did. */
export interface MapResult {
  /** How many glyphs were written. */
  readonly written: number
  /** How many of those had a missing value. */
  readonly missing: number
  /** Why nothing was written, if so. */
  readonly reason?: 'no-data'
}

/** Maps one variable through a transfer function, with no React and no renderer. */
export class Mapping {
  readonly label: string
  readonly data: GlyphData
  readonly column: number | string
  readonly #options: MappingOptions
  readonly #steps: Steps
  #built?: { transfer: Transfer; loaded: number }

  constructor(options: MappingOptions = {}) {
    this.#options = { ...options }
    this.#steps = stepsOf(options.data)
    this.data = options.data
    this.column = options.column ?? 0
    this.label = options.label ?? sourceName(this.column, this.#steps.first()) ?? ''
    checkTransferOptions(options, this.label)
    checkRange(options.range, this.label)
  }

  /** Maps one value to 0…1, to a whole level if there are `levels`, or into `range`. */
  mapValue(value: unknown): number {
    const transfer = this.#transfer()
    const output = this.#output(transfer, transfer.unit(value))
    return Number.isNaN(output) ? (this.#options.missing ?? NaN) : output
  }

  /** Maps the whole column of one time step (default 0) into packed glyphs, one value a row. */
  mapAll(target: MapTarget, step = 0): MapResult {
    const table = this.#tableAt(step)
    if (table.length === 0) return { written: 0, missing: 0, reason: 'no-data' }
    if ('channel' in target && !CHANNELS.includes(target.channel)) {
      const message = `no channel ${describe(target.channel)}. ${suggest(target.channel, CHANNELS)}`
      throw mappingError('unknown-channel', this.label, message)
    }
    const transfer = this.#transfer()
    const unitOf = transfer.unitsOf(this.#columnOf(table))
    const fallback = this.#options.missing ?? NaN
    const write = openTarget(target, table.length, this.#options, this.label)
    let missing = 0
    for (let i = 0; i < table.length; i++) {
      const output = this.#output(transfer, unitOf(i))
      if (Number.isNaN(output)) missing++
      write(i, Number.isNaN(output) ? fallback : output)
    }
    return { written: table.length, missing }
  }

  #tableAt(step: number): Table {
    const table = this.#steps.at(step)
    if (table) return table
    const why =
      step in this.#steps.times
        ? 'has not been loaded. Await the series’ load(step) first'
        : `is not one of the ${this.#steps.times.length} steps`
    throw mappingError('out-of-range', this.label, `step ${describe(step)} ${why}.`)
  }

  #columnOf(table: Table): Column {
    const column = readSource(table, this.column, `Mapping ${describe(this.label)}`)
    const listsBlank = this.#options.domain?.some(isBlankText)
    return scalarColumn(listsBlank ? column : withoutBlanks(column), this.#options, this.label)
  }

  #transfer(): Transfer {
    const options = this.#options
    if (!options.map && !options.scale && !options.domain && options.pivot === undefined) {
      const remedy = 'Give it a map function, or a scale such as "linear".'
      throw mappingError('no-transfer', this.label, `it has no transfer function. ${remedy}`)
    }
    const tables = this.#steps.loaded()
    if (this.#built?.loaded !== tables.length) {
      const columns = tables.map((table) => this.#columnOf(table))
      const transfer = createTransfer(options, columns, this.label, !options.map)
      this.#built = { transfer, loaded: tables.length }
    }
    return this.#built.transfer
  }

  #output(transfer: Transfer, unit: number): number {
    const { range, levels } = this.#options
    if (range) return throughRange(range, transfer, unit)
    return levels === undefined ? unit : stepOf(unit, levels)
  }
}
