import { Type, type DataType } from '@uwdata/flechette'
import type { ReadContext } from '../read-context.js'

type Cells = ArrayLike<number | bigint>

/** The parts of a flechette batch, which its own types do not all show. */
export interface Batch {
  readonly length: number
  readonly nullCount: number
  readonly type: DataType
  readonly validity?: Uint8Array
  readonly values?: Cells & { readonly byteLength: number }
  readonly offsets?: Cells | null
  readonly sizes?: Cells
  readonly children?: readonly Batch[]
  readonly dictionary?: { readonly length: number; readonly data: readonly Batch[] }
  at(index: number): unknown
  isValid(index: number): boolean
}

/** The bytes that each value takes in the buffer of values. It is 1 if the buffer is empty. */
function widthOf({ type, values }: Batch): number {
  if (type.typeId === Type.Bool) return 1 / 8
  if (type.typeId === Type.Decimal) return type.bitWidth / 8
  if (type.typeId === Type.FixedSizeBinary) return type.stride
  if (type.typeId === Type.Utf8View || type.typeId === Type.BinaryView) return 16
  if (type.typeId === Type.Interval) return 4 << type.unit
  return values?.length ? values.byteLength / values.length : 1
}

/**
 * Throws unless the buffers are as long as the batch claims, so that no cell is read out of bounds.
 */
export async function checkBatch(
  batch: Batch,
  context: ReadContext,
  seen: Set<Batch>,
): Promise<void> {
  if (seen.has(batch)) return
  seen.add(batch)
  const {
    length,
    nullCount,
    type,
    validity,
    values,
    offsets,
    sizes,
    children = [],
    dictionary,
  } = batch
  const checkAtLeast = (actual: number, wanted: number) => {
    if (!(actual >= wanted && wanted >= 0))
      throw new Error(`a buffer holds ${actual} where ${wanted} are needed`)
  }
  const each = (check: (index: number) => void) =>
    context.inSlices(length, (start, end) => {
      for (let i = start; i < end; i++) check(i)
    })
  checkAtLeast(length, nullCount)
  for (const child of [...children, ...(dictionary?.data ?? [])])
    await checkBatch(child, context, seen)
  if (length === 0) return
  if (validity && nullCount > 0) checkAtLeast(validity.length * 8, length)

  if (type.typeId === Type.Union) checkAtLeast(offsets?.length ?? children[0].length, length)
  else if (type.typeId === Type.RunEndEncoded)
    checkAtLeast(Number(children[0].at(children[0].length - 1)), length)
  else if (offsets) {
    const available = children[0]?.length ?? values?.length ?? 0
    await each((i) => {
      const end = sizes ? Number(offsets[i]) + Number(sizes[i]) : Number(offsets[i + 1])
      checkAtLeast(end, Number(offsets[i]))
      checkAtLeast(available, end)
    })
  } else if (values) checkAtLeast(values.byteLength, length * widthOf(batch))
  else
    for (const child of children)
      checkAtLeast(child.length, length * (type.typeId === Type.FixedSizeList ? type.stride : 1))

  if (!dictionary || !values) return
  await each((i) => {
    const valid = nullCount === 0 || batch.isValid(i)
    if (valid && !(values[i] >= 0 && values[i] < dictionary.length))
      throw new Error('an index is outside its dictionary')
  })
}
