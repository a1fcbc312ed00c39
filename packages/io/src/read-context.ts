import { describe, GlyphError, nextTask, suggest, type Problem, type Table } from '#core'
import type { FormatContext } from './file-format.js'
import { DEFAULT_LIMITS, type ReadLimits } from './limits.js'
import type { DataSource, ReadOptions, ReadProgress } from './options.js'
import type { SuppliedFiles } from './source/supplied-files.js'

/** After this many milliseconds of work, the reader yields so that the page can run. */
const SLICE_MILLISECONDS = 12
/** By default a loop handles this many items between two looks at the clock. */
const DEFAULT_BATCH = 16_384

export const formatCount = (count: number) => count.toLocaleString('en-US')

/** What all the files of one call of `readData` share. */
interface SharedState {
  /** The root file: the one that `readData` was given. */
  readonly root?: DataSource
  supplied?: SuppliedFiles
}

/** Loads and parses a file of any format. */
export type SourceReader = (source: DataSource, context: ReadContext) => Promise<Table>

const reasonOf = (error: unknown) => (error instanceof Error ? error.message : String(error))

/**
 * The state of reading one file: its options and limits, the problems found so far, and the
 * progress. It also makes the errors, so that each names the file.
 */
export class ReadContext implements FormatContext {
  readonly limits: Required<ReadLimits>
  readonly problems: Problem[] = []
  shared: SharedState = {}
  /** The folder of this file, relative to that of the root file. */
  folder = ''
  /** If this file is one part of a table, the context of that table, whose limits it shares. */
  whole?: ReadContext
  /** What messages call the file if it has no name. */
  unnamed = 'the file'
  #phase: ReadProgress['phase'] | undefined
  #fraction: number | undefined
  #sliceStart = performance.now()
  #unpacked = 0
  readonly #wanted: ReadonlySet<string> | undefined

  constructor(
    public name: string,
    readonly options: ReadOptions,
    /** The file's URL, unless it was given as a Blob or as bytes. */
    public url?: URL,
  ) {
    this.limits = { ...DEFAULT_LIMITS, ...options.limits }
    this.#wanted = options.columns && new Set(options.columns)
  }

  /** A context for another time step of the same file, with its own problems and count of bytes. */
  nextStep(options = this.options): ReadContext {
    const step = new ReadContext(this.name, options, this.url)
    step.#phase = this.#phase
    step.#fraction = this.#fraction
    step.shared = this.shared
    step.folder = this.folder
    return step
  }

  error(code: string, reason: string, cause?: unknown): GlyphError {
    const file = this.name ? JSON.stringify(this.name) : this.unnamed
    return new GlyphError(code, `Cannot read ${file}: ${reason}`, cause ? { cause } : undefined)
  }

  corrupt(reason: string, cause?: unknown): GlyphError {
    return this.error('corrupt-file', `${reason}. The file is damaged; get a new copy.`, cause)
  }

  truncated(reason: string): GlyphError {
    return this.error('truncated-file', `${reason}. The file is cut short; get a whole copy.`)
  }

  unsupported(what: string, remedy: string): GlyphError {
    return this.error('unsupported-format', `${what} is not supported. ${remedy}`)
  }

  /** The error for a callback of the user's that threw, which is no fault of the file. */
  callerFailed(code: string, what: string, error: unknown): GlyphError {
    return this.error(code, `${what} failed (${reasonOf(error)}). Check that function.`, error)
  }

  /** Turns whatever a library or the engine threw into a `GlyphError`. */
  wrapError(error: unknown, damage: string): GlyphError {
    if (error instanceof GlyphError) return error
    const reason = reasonOf(error)
    if (/allocation failed|out of memory|maximum size|invalid string length/i.test(reason)) {
      return this.error('too-large', 'it does not fit in memory. Use a smaller file.', error)
    }
    if (
      /dynamically imported|importing a module|load(ing)? chunk|find (module|package)/i.test(reason)
    ) {
      return this.error('load-failed', `its reader did not load (${reason}). Try again.`, error)
    }
    return this.corrupt(`${damage} (${reason})`, error)
  }

  /** Records a flaw in the data, for the table's `problems`. `label` is the column's name. */
  report(code: string, count: number, message: string, label?: string): void {
    this.problems.push({ code, message, count, ...(label !== undefined && { label }) })
  }

  /** Throws if an amount is beyond its limit, negative or NaN. */
  checkLimit(limit: keyof ReadLimits, amount: number): void {
    if (!(amount >= 0)) throw this.corrupt(`it claims ${amount} ${limit}`)
    if (amount <= this.limits[limit]) return
    const unit = limit === 'depth' ? 'levels of nesting' : limit
    throw this.error(
      'too-large',
      `it has at least ${formatCount(amount)} ${unit}, over the limit of ` +
        `${formatCount(this.limits[limit])}. Use a smaller file, or raise the option limits.${limit}.`,
    )
  }

  checkTableSize(rows: number, columns: number): void {
    this.checkLimit('rows', rows)
    this.checkLimit('columns', columns)
    this.checkLimit('cells', rows * columns)
  }

  /** Refuses a few bytes of text that would fill a huge table with nothing but missing cells. */
  checkDensity(cells: number, bytes: number): void {
    if (cells <= 10_000_000 + 16 * bytes) return
    const found = `its ${formatCount(bytes)} bytes would make ${formatCount(cells)} cells, nearly all empty`
    throw this.error('too-large', `${found}. Give the rows the same columns.`)
  }

  /** Counts bytes that are about to be unpacked against the limit for the whole file. */
  countUnpacked(bytes: number): void {
    this.checkLimit('bytes', bytes)
    this.checkLimit('bytes', (this.#unpacked += bytes))
    this.whole?.countUnpacked(bytes)
  }

  /** Throws `unknown-column` unless an option's names are all among those of the file. */
  checkNames(option: string, wanted: readonly string[], names: readonly string[]): void {
    const known = new Set(names)
    const unknown = wanted.find((name) => !known.has(name))
    if (unknown === undefined) return
    const found = `the option ${option} names ${describe(unknown)}, which the file does not have`
    throw this.error('unknown-column', `${found}. ${suggest(unknown, names)}`)
  }

  /** The type that the `types` option gives a column. */
  forcedTypeOf(name: string): 'number' | 'date' | 'text' | undefined {
    const { types = {} } = this.options
    return Object.hasOwn(types, name) ? types[name] : undefined
  }

  /** Whether the `columns` option keeps a column. */
  keepsColumn(name: string): boolean {
    return this.#wanted?.has(name) ?? true
  }

  beginPhase(phase: ReadProgress['phase']): void {
    if (phase === this.#phase) return
    this.#phase = phase
    this.#fraction = undefined
    this.showProgress({ phase, fraction: 0 })
  }

  showProgress(progress: ReadProgress): void {
    try {
      this.options.onProgress?.(progress)
    } catch (error) {
      throw this.callerFailed('callback-failed', 'the option onProgress', error)
    }
  }

  /**
   * Yields to the page if the time slice is used up, and throws if the read was cancelled.
   * `fraction` is how much of the current phase is done.
   */
  async pause(fraction?: number): Promise<void> {
    // Progress never falls, even if a reader goes over the same bytes twice.
    if (fraction !== undefined) this.#fraction = Math.max(fraction, this.#fraction ?? 0)
    if (performance.now() - this.#sliceStart >= SLICE_MILLISECONDS) {
      this.options.signal?.throwIfAborted()
      this.showProgress({ phase: this.#phase ?? 'load', fraction: this.#fraction })
      await nextTask()
      this.#sliceStart = performance.now()
    }
    this.options.signal?.throwIfAborted()
  }

  /** Calls `work` for consecutive ranges of `count` items, and pauses between them. */
  async inSlices(
    count: number,
    work: (start: number, end: number) => void,
    batchSize = DEFAULT_BATCH,
  ): Promise<void> {
    for (let start = 0; start < count; start += batchSize) {
      work(start, Math.min(start + batchSize, count))
      await this.pause()
    }
  }
}
