import * as Ascii from './ascii.js'

const { CR, LF, SPACE, TAB } = Ascii

const decoder = new TextDecoder('utf-8', { ignoreBOM: true })

export const utf8 = (bytes: Uint8Array): string => decoder.decode(bytes)

/** Decodes each byte as the character of that code. A long array would overflow the call stack. */
export const latin1 = (bytes: Uint8Array): string =>
  String.fromCharCode.apply(null, bytes as unknown as number[])

export const isBlank = (byte: number) => byte === SPACE || (byte >= TAB && byte <= CR)

/** The line that an offset is on, counted from 1, with any kind of line end. */
export function lineAt(bytes: Uint8Array, offset: number): number {
  let line = 1
  for (let i = 0; i < offset; i++) {
    if (bytes[i] === LF || (bytes[i] === CR && bytes[i + 1] !== LF)) line++
  }
  return line
}
