import { expect } from 'vitest'
import { readData } from './index.js'
import { GlyphError } from '#core'

export const bytesOf = (content) =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content
export const join = (...parts) =>
  new Uint8Array(
    Buffer.concat(
      parts.map((part) => {
        const bytes = bytesOf(part)
        return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
      }),
    ),
  )

/** The bytes of a typed array, in either order. */
export function ordered(numbers, bigEndian) {
  const flip = bigEndian ? numbers.BYTES_PER_ELEMENT - 1 : 0
  return join(numbers).map((_, i, bytes) => bytes[i ^ flip])
}

export const read = (content, options?) => readData(bytesOf(content), options)
export const rowsOf = (table) =>
  Array.from({ length: table.length }, (_, index) => table.row(index))
export const cellsOf = (table, name) =>
  Array.from({ length: table.length }, (_, row) => table.column(name).get(row))
export const readRows = async (content, options?) => rowsOf(await read(content, options))

export async function expectRefusal(reading, code, message = /./) {
  const error = await reading.then(
    () => 'a table',
    (thrown) => thrown,
  )
  expect(error).toBeInstanceOf(GlyphError)
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) })
}

export function expectProblem(table, code, message) {
  expect(table.problems).toContainEqual(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  )
}
