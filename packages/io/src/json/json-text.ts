import type { GlyphError } from '#core'
import type { ReadContext } from '../read-context.js'
import { isBlank, lineAt, utf8 } from '../text/decode.js'

/** Where a value lies. */
export type Span = readonly [start: number, end: number]

export type Member = readonly [name: string, value: Span]

/** Bytes that are parsed at a time. */
const BATCH = 2 ** 17
const LONG_INTEGER = /[:,[]\s*-?\d{16,}\s*[,}\]]/
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|,(?=\s*[}\]])|-?Infinity|NaN|-?\d[\d.eE+-]*/g
const BIGINT = '\0bigint'

/** Finds the values in JSON by their brackets, so that a large file can be parsed in batches. */
export class JsonText {
  constructor(
    readonly bytes: Uint8Array,
    readonly context: ReadContext,
  ) {}

  /** Also skips `//` comments and code fences. */
  skipBlanks(at: number): number {
    const { bytes } = this
    for (;;) {
      // 30 is the record separator of a JSON text sequence.
      while (isBlank(bytes[at]) || bytes[at] === 30) at++
      if ((bytes[at] !== 47 && bytes[at] !== 96) || bytes[at + 1] !== bytes[at]) return at
      while (at < bytes.length && bytes[at] !== 10 && bytes[at] !== 13) at++
    }
  }

  invalid(at: number, reason: string): GlyphError {
    const found = `its JSON is invalid on line ${lineAt(this.bytes, at)} (${reason})`
    const guessed = this.context.problems.some(({ code }) => code === 'assumed-encoding')
    const remedy = guessed
      ? 'It is not UTF-8: set the option encoding.'
      : 'Correct it, or export it again.'
    return this.context.error('corrupt-file', `${found}. ${remedy}`)
  }

  /** The end of the value that starts here. */
  async endOf(start: number): Promise<number> {
    const scan = { at: start, depth: 0 }
    while (!this.#advance(scan, start)) await this.context.pause()
    return scan.at
  }

  /** The members of the object that starts here, or the first `most`, with their values unparsed. */
  async members(start: number, most = Infinity): Promise<Member[]> {
    const { limits } = this.context
    const members: Member[] = []
    await this.#eachMember(start, most, (names, values) => {
      names.forEach((name, i) => members.push([name, values[i]]))
      // They may be rows or columns.
      if (members.length > limits.columns) this.context.checkLimit('rows', members.length)
    })
    return members
  }

  /** Visits the members of the object that starts here, in the order of the file. */
  entries(start: number, visit: (name: string, value: unknown) => void): Promise<void> {
    return this.#eachMember(start, Infinity, async (names, values) => {
      this.#parseAll(values, false).forEach((value, i) => visit(names[i], value))
      await this.context.pause(values[0][0] / this.bytes.length)
    })
  }

  /** Visits the items of the array that starts here. */
  items(start: number, visit: (item: unknown) => void): Promise<number> {
    return this.#each(this.skipBlanks(start + 1), 93, visit)
  }

  /** Visits values that follow one another to the end, as in JSON Lines. */
  lines(start: number, visit: (item: unknown) => void): Promise<number> {
    return this.#each(start, undefined, visit)
  }

  parse([start, end]: Span): unknown {
    try {
      return parseArray(`[${utf8(this.bytes.subarray(start, end))}]`)[0]
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
      throw this.invalid(start, error.message.replace(/( in JSON)? at position.*|, [."].*/s, ''))
    }
  }

  async #each(at: number, closer: number | undefined, visit: (item: unknown) => void) {
    const { bytes } = this
    const scan = { at, depth: 0 }
    while (bytes[at] !== closer) {
      const spans: Span[] = []
      for (const stop = at + BATCH; at < stop && bytes[at] !== closer;) {
        scan.at = at
        while (!this.#advance(scan, at)) await this.context.pause()
        spans.push([at, scan.at])
        at = this.#afterComma(scan.at, closer)
      }
      for (const item of this.#parseAll(spans, closer !== undefined)) visit(item)
      await this.context.pause(at / bytes.length)
    }
    return at + 1
  }

  async #eachMember(
    start: number,
    most: number,
    visit: (names: string[], values: Span[]) => unknown,
  ) {
    const { bytes } = this
    const scan = { at: start, depth: 0 }
    let at = this.skipBlanks(start + 1)
    while (bytes[at] !== 125 && most > 0) {
      const names: Span[] = []
      const values: Span[] = []
      for (const stop = at + BATCH; at < stop && bytes[at] !== 125 && most-- > 0;) {
        if (bytes[at] !== 34) throw this.invalid(at, 'a name in double quotes should stand here')
        scan.at = at
        this.#advance(scan, at)
        names.push([at, scan.at])
        const colon = this.skipBlanks(scan.at)
        if (bytes[colon] !== 58) throw this.invalid(colon, 'a colon is missing')
        const value = (scan.at = this.skipBlanks(colon + 1))
        while (!this.#advance(scan, value)) await this.context.pause()
        values.push([value, scan.at])
        at = this.#afterComma(scan.at, 125)
      }
      await visit(this.#parseAll(names, false) as string[], values)
      await this.context.pause()
    }
  }

  #parseAll(spans: readonly Span[], commas: boolean): unknown[] {
    const text = (start: number, end: number) => utf8(this.bytes.subarray(start, end))
    const joined = commas
      ? text(spans[0][0], spans[spans.length - 1][1])
      : spans.map((span) => text(...span))
    try {
      return parseArray(`[${String(joined)}]`)
    } catch {
      // One by one, the fault is found with its line.
      return spans.map((span) => this.parse(span))
    }
  }

  #afterComma(end: number, closer: number | undefined): number {
    const at = this.skipBlanks(end)
    if (this.bytes[at] === 44) return this.skipBlanks(at + 1)
    if (this.bytes[at] === closer || closer === undefined) return at
    throw at < this.bytes.length ? this.invalid(at, 'a comma is missing') : this.#cutShort(end)
  }

  #cutShort(start: number) {
    return this.context.truncated(`its JSON is left open from line ${lineAt(this.bytes, start)}`)
  }

  /** Scans at most a batch of the value at `start`, and says whether that reached its end. */
  #advance(scan: { at: number; depth: number }, start: number): boolean {
    const { bytes } = this
    const { length } = bytes
    const deepest = this.context.limits.depth
    let { at, depth } = scan
    const stop = at + BATCH
    do {
      if (at >= length) throw this.#cutShort(start)
      const byte = bytes[at++]
      if (byte === 34) {
        while (at < length && bytes[at] !== 34) at += bytes[at] === 92 ? 2 : 1
        if (at++ >= length) throw this.#cutShort(start)
      } else if (byte === 91 || byte === 123) {
        if (++depth > deepest) this.context.checkLimit('depth', depth)
      } else if (depth === 0) {
        if (endsWord(byte)) throw this.invalid(start, 'a value is missing')
        while (at < length && !endsWord(bytes[at])) at++
      } else if (byte === 93 || byte === 125) depth--
    } while (depth > 0 && at < stop)
    scan.at = at
    scan.depth = depth
    return depth === 0
  }
}

const endsWord = (byte: number) => byte <= 32 || byte === 44 || byte === 93 || byte === 125

/** Also takes trailing commas and Python's NaN and Infinity, and keeps every digit of a long integer. */
function parseArray(text: string): unknown[] {
  try {
    if (!LONG_INTEGER.test(text)) return JSON.parse(text) as unknown[]
  } catch {
    // It is parsed again below, which throws if it really is invalid.
  }
  const mended = text.replace(TOKEN, (token) => {
    if (token === ',') return ''
    if (/^-?[IN]/.test(token)) return 'null'
    const long = /^-?\d{16,20}$/.test(token) && !Number.isSafeInteger(Number(token))
    return long ? JSON.stringify({ [BIGINT]: token }) : token
  })
  return JSON.parse(mended, (_, value: Record<string, unknown> | null) => {
    const digits = value?.[BIGINT]
    return typeof digits === 'string' ? BigInt(digits) : value
  }) as unknown[]
}
