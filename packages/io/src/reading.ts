import { describe, GlyphError, suggest, type Problem } from '#core'
import {
  DEFAULT_LIMITS,
  type DataSource,
  type ReadLimits,
  type ReadOptions,
  type ReadProgress,
} from './options.js'
import type { SuppliedFiles } from './source/supplied-files.js'

/** Milliseconds of work after which the page gets a turn. */
const SLICE = 12
/** Items between two looks at the clock. */
const STRIDE = 16_384

export const spellCount = (count: number) => count.toLocaleString('en-US')

/** What all the files of one read share. */
interface Family {
  /** The file that `readData` was given. */
  readonly first?: DataSource
  supplied?: SuppliedFiles
}

const reasonOf = (error: unknown) => (error instanceof Error ? error.message : String(error))

/** One file being read: its options and limits, what was found wrong, and the pace of the work. */
export class Reading {
  readonly limits: Required<ReadLimits>
  readonly problems: Problem[] = []
  family: Family = {}
  /** The folder of this file, relative to that of the first. */
  folder = ''
  #phase: ReadProgress['phase'] | undefined
  #fraction: number | undefined
  #sliceStart = performance.now()
  #unpacked = 0
  readonly #wanted: ReadonlySet<string> | undefined

  constructor(
    public name: string,
    readonly options: ReadOptions,
    /** Where the file is, if it has a place. */
    public url?: URL,
  ) {
    this.limits = { ...DEFAULT_LIMITS, ...options.limits }
    this.#wanted = options.columns && new Set(options.columns)
  }

  /** A reading of another step of the same file, with problems and limits of its own. */
  nextStep(options = this.options): Reading {
    const step = new Reading(this.name, options, this.url)
    step.#phase = this.#phase
    step.#fraction = this.#fraction
    step.family = this.family
    step.folder = this.folder
    return step
  }

  error(code: string, reason: string, cause?: unknown): GlyphError {
    const file = this.name ? JSON.stringify(this.name) : 'the file'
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

  /** For a function of the caller's that threw, which is no fault of the file. */
  callerFailed(code: string, what: string, error: unknown): GlyphError {
    return this.error(code, `${what} failed (${reasonOf(error)}). Check that function.`, error)
  }

  /** Turns whatever a library or the engine threw into a `GlyphError`. */
  explain(error: unknown, damage: string): GlyphError {
    if (error instanceof GlyphError) return error
    const reason = reasonOf(error)
    if (/allocation failed|out of memory|maximum size/i.test(reason)) {
      return this.error('too-large', 'it does not fit in memory. Use a smaller file.', error)
    }
    if (
      /dynamically imported|importing a module|load(ing)? chunk|find (module|package)/i.test(reason)
    ) {
      return this.error('load-failed', `its reader did not load (${reason}). Try again.`, error)
    }
    return this.corrupt(`${damage} (${reason})`, error)
  }

  report(code: string, count: number, message: string, label?: string): void {
    this.problems.push({ code, message, count, ...(label !== undefined && { label }) })
  }

  /** Refuses an amount that is beyond its limit, or is no amount at all. */
  check(limit: keyof ReadLimits, amount: number): void {
    if (!(amount >= 0)) throw this.corrupt(`it claims ${amount} ${limit}`)
    if (amount <= this.limits[limit]) return
    const unit = limit === 'depth' ? 'levels of nesting' : limit
    throw this.error(
      'too-large',
      `it has at least ${spellCount(amount)} ${unit}, over the limit of ` +
        `${spellCount(this.limits[limit])}. Use a smaller file, or raise the option limits.${limit}.`,
    )
  }

  checkShape(rows: number, columns: number): void {
    this.check('rows', rows)
    this.check('columns', columns)
    this.check('cells', rows * columns)
  }

  /** Refuses a few bytes of text that would fill a huge table with nothing but missing cells. */
  checkDensity(cells: number, bytes: number): void {
    if (cells <= 10_000_000 + 16 * bytes) return
    const found = `its ${spellCount(bytes)} bytes would make ${spellCount(cells)} cells, nearly all empty`
    throw this.error('too-large', `${found}. Give the rows the same columns.`)
  }

  /** Counts bytes that are about to be unpacked against the limit for the whole file. */
  reserve(bytes: number): void {
    this.check('bytes', bytes)
    this.check('bytes', (this.#unpacked += bytes))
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
  typeOf(name: string): 'number' | 'date' | 'text' | undefined {
    const { types = {} } = this.options
    return Object.hasOwn(types, name) ? types[name] : undefined
  }

  /** Whether the `columns` option keeps a column. */
  wants(name: string): boolean {
    return this.#wanted?.has(name) ?? true
  }

  begin(phase: ReadProgress['phase']): void {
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

  /** Lets the page run if a slice is used up, and stops here if the read was cancelled. */
  async pause(fraction?: number): Promise<void> {
    // A reader may go over the same bytes twice.
    if (fraction !== undefined) this.#fraction = Math.max(fraction, this.#fraction ?? 0)
    if (performance.now() - this.#sliceStart >= SLICE) {
      this.options.signal?.throwIfAborted()
      this.showProgress({ phase: this.#phase ?? 'load', fraction: this.#fraction })
      await nextTask()
      this.#sliceStart = performance.now()
    }
    this.options.signal?.throwIfAborted()
  }

  /** Runs a loop over `count` items in stretches, pausing between them. */
  async inSlices(
    count: number,
    work: (start: number, end: number) => void,
    stride = STRIDE,
  ): Promise<void> {
    for (let start = 0; start < count; start += stride) {
      work(start, Math.min(start + stride, count))
      await this.pause()
    }
  }
}

/** Not a timer, which a browser slows to one a second in a background tab. */
function nextTask(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (task: () => void) => void }
  return new Promise((resolve) => {
    if (setImmediate) return setImmediate(resolve)
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(null)
  })
}
