import type { GlyphError } from '#core'
import type { ReadContext } from '../read-context.js'
import * as Ascii from '../text/ascii.js'
import { isBlank, lineAt, utf8 } from '../text/decode.js'

const {
  BACKSLASH,
  BACKTICK,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  CR,
  LF,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  RECORD_SEPARATOR,
  SLASH,
  SPACE,
} = Ascii

/** The range of bytes that a value takes. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** A member of an object, whose value has been found but not parsed. */
export interface Member extends Span {
  readonly name: string
}

/** How many bytes are parsed at a time. */
const BATCH_BYTES = 2 ** 17
const LONG_INTEGER = /[:,[]\s*-?\d{16,}\s*[,}\]]/
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|,(?=\s*[}\]])|-?Infinity|NaN|-?\d[\d.eE+-]*/g
/** A key that marks a long integer on its way through `JSON.parse`. */
const BIGINT_KEY = '\0bigint'

/** Finds the values in JSON by their brackets, so that a large file can be parsed in batches. */
export class JsonText {
  constructor(
    readonly bytes: Uint8Array,
    readonly context: ReadContext,
  ) {}

  /** The offset of the next byte that is not white space, a `//` comment or a code fence. */
  skipBlanks(at: number): number {
    const { bytes } = this
    for (;;) {
      // A JSON text sequence (RFC 7464) has a record separator before each value.
      while (isBlank(bytes[at]) || bytes[at] === RECORD_SEPARATOR) at++
      if ((bytes[at] !== SLASH && bytes[at] !== BACKTICK) || bytes[at + 1] !== bytes[at]) return at
      while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++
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
  async members(start: number, maxMembers = Infinity): Promise<Member[]> {
    const { limits } = this.context
    const members: Member[] = []
    await this.#eachMember(start, maxMembers, (names, values) => {
      names.forEach((name, i) => members.push({ name, ...values[i] }))
      // The members may be rows or columns, so they only have to be within one of the two limits.
      if (members.length > limits.columns) this.context.checkLimit('rows', members.length)
    })
    return members
  }

  /** Visits the members of the object that starts here, in the order of the file. */
  entries(start: number, visit: (name: string, value: unknown) => void): Promise<void> {
    return this.#eachMember(start, Infinity, async (names, values) => {
      this.#parseAll(values, false).forEach((value, i) => visit(names[i], value))
      await this.context.pause(values[0].start / this.bytes.length)
    })
  }

  /** Visits the items of the array that starts here. */
  items(start: number, visit: (item: unknown) => void): Promise<number> {
    return this.#eachValue(this.skipBlanks(start + 1), CLOSE_BRACKET, visit)
  }

  /** Visits values that follow one another to the end, as in JSON Lines. */
  lines(start: number, visit: (item: unknown) => void): Promise<number> {
    return this.#eachValue(start, undefined, visit)
  }

  parse({ start, end }: Span): unknown {
    try {
      return parseArray(`[${utf8(this.bytes.subarray(start, end))}]`)[0]
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
      throw this.invalid(start, error.message.replace(/( in JSON)? at position.*|, [."].*/s, ''))
    }
  }

  async #eachValue(at: number, closer: number | undefined, visit: (item: unknown) => void) {
    const { bytes } = this
    const scan = { at, depth: 0 }
    while (bytes[at] !== closer) {
      const spans: Span[] = []
      for (const stop = at + BATCH_BYTES; at < stop && bytes[at] !== closer;) {
        scan.at = at
        while (!this.#advance(scan, at)) await this.context.pause()
        spans.push({ start: at, end: scan.at })
        at = this.#afterComma(scan.at, closer)
      }
      for (const item of this.#parseAll(spans, closer !== undefined)) visit(item)
      await this.context.pause(at / bytes.length)
    }
    return at + 1
  }

  async #eachMember(
    start: number,
    maxMembers: number,
    visit: (names: string[], values: Span[]) => unknown,
  ) {
    const { bytes } = this
    const scan = { at: start, depth: 0 }
    let at = this.skipBlanks(start + 1)
    while (bytes[at] !== CLOSE_BRACE && maxMembers > 0) {
      const names: Span[] = []
      const values: Span[] = []
      for (
        const stop = at + BATCH_BYTES;
        at < stop && bytes[at] !== CLOSE_BRACE && maxMembers-- > 0;
      ) {
        if (bytes[at] !== QUOTE) throw this.invalid(at, 'a name in double quotes should stand here')
        scan.at = at
        this.#advance(scan, at)
        names.push({ start: at, end: scan.at })
        const colon = this.skipBlanks(scan.at)
        if (bytes[colon] !== COLON) throw this.invalid(colon, 'a colon is missing')
        const value = (scan.at = this.skipBlanks(colon + 1))
        while (!this.#advance(scan, value)) await this.context.pause()
        values.push({ start: value, end: scan.at })
        at = this.#afterComma(scan.at, CLOSE_BRACE)
      }
      await visit(this.#parseAll(names, false) as string[], values)
      await this.context.pause()
    }
  }

  /**
   * Parses several values in one call. With `hasCommas`, the file has commas between them already.
   */
  #parseAll(spans: readonly Span[], hasCommas: boolean): unknown[] {
    const text = (start: number, end: number) => utf8(this.bytes.subarray(start, end))
    const joined = hasCommas
      ? text(spans[0].start, spans[spans.length - 1].end)
      : spans.map((span) => text(span.start, span.end))
    try {
      return parseArray(`[${String(joined)}]`)
    } catch {
      // Parsing the values one by one finds the line of the fault.
      return spans.map((span) => this.parse(span))
    }
  }

  #afterComma(end: number, closer: number | undefined): number {
    const at = this.skipBlanks(end)
    if (this.bytes[at] === COMMA) return this.skipBlanks(at + 1)
    if (this.bytes[at] === closer || closer === undefined) return at
    throw at < this.bytes.length ? this.invalid(at, 'a comma is missing') : this.#truncated(end)
  }

  #truncated(start: number) {
    return this.context.truncated(`its JSON is left open from line ${lineAt(this.bytes, start)}`)
  }

  /** Scans at most a batch of the value at `start`, and says whether that reached its end. */
  #advance(scan: { at: number; depth: number }, start: number): boolean {
    const { bytes } = this
    const { length } = bytes
    const deepest = this.context.limits.depth
    let { at, depth } = scan
    const stop = at + BATCH_BYTES
    do {
      if (at >= length) throw this.#truncated(start)
      const byte = bytes[at++]
      if (byte === QUOTE) {
        while (at < length && bytes[at] !== QUOTE) at += bytes[at] === BACKSLASH ? 2 : 1
        if (at++ >= length) throw this.#truncated(start)
      } else if (byte === OPEN_BRACKET || byte === OPEN_BRACE) {
        if (++depth > deepest) this.context.checkLimit('depth', depth)
      } else if (depth === 0) {
        if (endsWord(byte)) throw this.invalid(start, 'a value is missing')
        while (at < length && !endsWord(bytes[at])) at++
      } else if (byte === CLOSE_BRACKET || byte === CLOSE_BRACE) depth--
    } while (depth > 0 && at < stop)
    scan.at = at
    scan.depth = depth
    return depth === 0
  }
}

const endsWord = (byte: number) =>
  byte <= SPACE || byte === COMMA || byte === CLOSE_BRACKET || byte === CLOSE_BRACE

/**
 * Parses a JSON array. It also accepts trailing commas and Python's NaN and Infinity, and keeps
 * every digit of a long integer.
 */
function parseArray(text: string): unknown[] {
  try {
    if (!LONG_INTEGER.test(text)) return JSON.parse(text) as unknown[]
  } catch {
    // It is parsed again below, which throws if it really is invalid.
  }
  const repaired = text.replace(TOKEN, (token) => {
    if (token === ',') return ''
    if (/^-?[IN]/.test(token)) return 'null'
    const long = /^-?\d{16,20}$/.test(token) && !Number.isSafeInteger(Number(token))
    return long ? JSON.stringify({ [BIGINT_KEY]: token }) : token
  })
  return JSON.parse(repaired, (_, value: Record<string, unknown> | null) => {
    const digits = value?.[BIGINT_KEY]
    return typeof digits === 'string' ? BigInt(digits) : value
  }) as unknown[]
}
