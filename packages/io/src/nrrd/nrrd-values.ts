import { numberColumn, vectorColumn, type NumberArray } from '#core'
import type { NamedColumn } from '../columns/named-table.js'
import type { ReadContext } from '../read-context.js'
import type { Axis } from './nrrd-axes.js'
import type { NrrdHeader } from './nrrd-header.js'

interface TensorKind {
  /** Whether a confidence from 0 to 1 comes first. */
  readonly masked: boolean
  readonly symmetric: boolean
}

const TENSOR_KINDS = new Map<string, TensorKind>([
  ['3d-symmetric-matrix', { masked: false, symmetric: true }],
  ['3d-masked-symmetric-matrix', { masked: true, symmetric: true }],
  ['3d-matrix', { masked: false, symmetric: false }],
  ['3d-masked-matrix', { masked: true, symmetric: false }],
])
const VECTOR_KIND = /^((3-|covariant-)?vector|(3-)?normal|3-gradient)$/
/** Where each entry of a matrix, row by row, is among NRRD's xx xy xz yy yz zz. */
const FROM_SYMMETRIC = [0, 1, 2, 1, 3, 4, 2, 4, 5]
/** The entries of a matrix that make a table's xx yy zz xy yz xz. */
const TO_SYMMETRIC = [0, 4, 8, 1, 5, 2]
const ALL_ENTRIES = [0, 1, 2, 3, 4, 5, 6, 7, 8]
const LEAST_CONFIDENCE = 0.5

/** The axes of the frame that vectors and tensors were measured in, as directions in space. */
type Frame = readonly (readonly number[])[]

/** Makes the column `value` of samples that lie row by row, turned into the axes of `position`. */
export async function valueColumns(
  samples: NumberArray,
  components: Axis | undefined,
  header: NrrdHeader,
  context: ReadContext,
): Promise<NamedColumn[]> {
  if (!components) return [['value', numberColumn(samples)]]
  const { kind, size } = components
  const tensor = TENSOR_KINDS.get(kind)
  if (tensor) {
    if (size !== Number(tensor.masked) + (tensor.symmetric ? 6 : 9)) throw header.invalid('kinds')
    return tensorColumns(samples, size, tensor, frameOf(header), context)
  }
  const frame = size === 3 && VECTOR_KIND.test(kind) ? frameOf(header) : undefined
  if (!frame) return [['value', vectorColumn(samples, size)]]
  const turned = new Float64Array(samples.length)
  await context.inSlices(samples.length, (start, end) => {
    for (let i = start; i < end; i++) {
      const axis = i % 3
      for (let k = 0; k < 3; k++) turned[i] += frame[k][axis] * samples[i - axis + k]
    }
  })
  return [['value', vectorColumn(turned, 3)]]
}

function frameOf(header: NrrdHeader): Frame | undefined {
  const vectors = header.vectors('measurement frame', 3)
  if (vectors.length === 0) return undefined
  return vectors.map((vector) => {
    if (vector?.length !== 3) throw header.invalid('measurement frame')
    return vector
  })
}

async function tensorColumns(
  samples: NumberArray,
  size: number,
  { masked, symmetric }: TensorKind,
  frame: Frame | undefined,
  context: ReadContext,
): Promise<NamedColumn[]> {
  const rows = samples.length / size
  const [stored, wanted] = symmetric ? [FROM_SYMMETRIC, TO_SYMMETRIC] : [ALL_ENTRIES, ALL_ENTRIES]
  const tensors = new Float64Array(rows * wanted.length)
  const confidence = new Float64Array(masked ? rows : 0)

  /** An entry of F T Fᵀ, where the tensor T starts at `start`, and F is the frame. */
  const entryAt = (start: number, entry: number) => {
    if (!frame) return samples[start + stored[entry]]
    const [row, column] = [Math.floor(entry / 3), entry % 3]
    let sum = 0
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        sum += frame[i][row] * samples[start + stored[3 * i + j]] * frame[j][column]
      }
    }
    return sum
  }
  await context.inSlices(rows, (from, to) => {
    for (let row = from; row < to; row++) {
      if (masked) confidence[row] = samples[row * size]
      const isPresent = !masked || confidence[row] >= LEAST_CONFIDENCE
      for (let k = 0; k < wanted.length; k++) {
        const entry = entryAt(row * size + Number(masked), wanted[k])
        tensors[row * wanted.length + k] = isPresent ? entry : NaN
      }
    }
  })
  const value: NamedColumn = ['value', vectorColumn(tensors, wanted.length)]
  return masked ? [value, ['confidence', numberColumn(confidence)]] : [value]
}
