import type { Table } from '#core'
import { readNumbers } from '../columns/binary-numbers.js'
import type { ReadContext } from '../read-context.js'
import { decodeName } from '../text/encoding.js'
import { padded, parseClassicHeader, type ClassicVariable } from './classic-header.js'
import { gridTable } from './grid-table.js'
import { countOf, type Variable } from './variable.js'

const isInRecords = ({ dimensions }: ClassicVariable) => dimensions[0]?.size === 0

/** The bytes of a variable at one index of its first dimension. */
const sliceBytes = ({ dimensions, type }: ClassicVariable) =>
  countOf(dimensions.slice(1)) * type.BYTES_PER_ELEMENT

/** Reads NetCDF 3. */
export async function readClassic(bytes: Uint8Array, context: ReadContext): Promise<Table> {
  const header = parseClassicHeader(bytes, context)
  // A record holds one slice of each such variable. Those of a single variable are not padded.
  const inRecords = header.variables.filter(isInRecords)
  const slices = inRecords.map(sliceBytes)
  const recordBytes = slices.length === 1 ? slices[0] : slices.reduce((a, b) => a + padded(b), 0)
  const records = header.records ?? Math.ceil((bytes.length - inRecords[0]?.start) / recordBytes)

  const variables = header.variables.map((stored): Variable => {
    const { name, attributes, type, isText, start } = stored
    const dimensions = stored.dimensions.map((d) => ({
      ...d,
      size: d.size || Math.max(records, 0),
    }))
    const length = dimensions[0]?.size ?? 1
    const stride = isInRecords(stored) ? recordBytes : sliceBytes(stored)
    if (length > 0 && !(start + (length - 1) * stride + sliceBytes(stored) <= bytes.length)) {
      throw context.truncated(`its variable ${name} runs past its end`)
    }
    // Characters along the records are one for each record, and no text of that length.
    const hasTextLength = isText && dimensions.length > Number(isInRecords(stored))
    const textLength = hasTextLength ? dimensions[dimensions.length - 1].size : 1

    async function read(own: ReadContext, index?: number) {
      const count = index === undefined ? length : 1
      const layout = {
        type,
        count,
        stride,
        size: countOf(dimensions.slice(1)),
        littleEndian: false,
      }
      const from = start + (index ?? 0) * stride
      const numbers = count > 0 ? await readNumbers(bytes.subarray(from), layout, own) : new type(0)
      return isText ? textsOf(numbers as Uint8Array, textLength, own) : numbers
    }
    return {
      name,
      attributes,
      dimensions: dimensions.slice(0, hasTextLength ? -1 : undefined),
      read,
    }
  })
  return gridTable(variables, [], context)
}

async function textsOf(characters: Uint8Array, length: number, context: ReadContext) {
  const texts: string[] = []
  await context.inSlices(characters.length / length, (start, end) => {
    for (let i = start; i < end; i++) {
      const text = decodeName(characters.subarray(i * length, (i + 1) * length))
      texts.push(text.split('\0')[0].trimEnd())
    }
  })
  return texts
}
