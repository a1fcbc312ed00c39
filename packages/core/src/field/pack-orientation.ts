import type { Memo } from '../cache/memo.js'

import type { Assignment } from '../mappings/check-spec.js'
import { checkVector } from '../mappings/check-vectors.js'
import { tensorsOf } from '../mappings/tensor-column.js'
import { eigenvalueLanes } from '../packing/eigenvalue-lanes.js'
import type { Lane } from '../packing/lane.js'
import { packDirections, packEigenvectors, type Slope } from '../packing/pack-rotation.js'
import type { Rotations } from '../packing/row-buffers.js'
import { vectorColumn, type Column } from '../table/column.js'
import type { Table } from '../table/table.js'
import type { Model } from './model.js'
import { slopesOf } from './slopes.js'

/** The turn of each glyph, from the `direction` or the `tensor` channel. */
export function packOrientation(
  model: Model,
  table: Table,
  memo: Memo,
): { rotation?: Rotations; eigenvalues?: Lane[] } {
  const { layout, assignments, family } = model
  const assignment = assignments.tensor ?? assignments.direction
  if (!assignment || table.length === 0) return {}
  const { spec, label } = assignment
  const column =
    (model.tensor ?? model.direction)?.columnOf(table) ??
    repeated(assignment, !!assignments.tensor, table, memo)
  const { slopes, signs } = slopesOf(model, table)

  if (assignments.tensor) {
    const tensors = tensorsOf(column, label)
    const pack = () => packEigenvectors(tensors, signs, layout.zUp)
    return {
      rotation: memo.get(table, 'rotation', [column, signs, layout.zUp], pack),
      eigenvalues: eigenvalueLanes(column, label, family.sizedBy === 'tensor'),
    }
  }
  const fallback = Array.isArray(spec.missing)
    ? checkVector(spec.missing, label, 'missing')
    : undefined
  const factors = slopes.map(({ factor }) => factor)
  const stretch = stretchOnGpu(factors, layout.zUp)
  const packedFactors = stretch ? UNSTRETCHED : factors
  const applied = slopes.map(({ byRow }, k): Slope => {
    const factor = packedFactors[k]
    return byRow ? (row) => factor * (byRow.at(row) || 1) : factor
  })
  const key = [packedFactors, slopes.map(({ byRow }) => byRow?.key), layout.zUp, fallback]
  const vectors = memo.get(table, 'directions', [column, key], () =>
    packDirections(column, applied, layout.zUp, fallback, key),
  )
  return { rotation: { kind: 'directions', ...vectors, stretch: stretch ?? UNSTRETCHED } }
}

const UNSTRETCHED = [1, 1, 1]
/** A shader's float32 copes with slopes that differ by up to this factor. */
const MOST_STRETCH = 1e9

/** The slopes along the scene's axes, if the GPU can apply them, so that a new domain packs nothing. */
function stretchOnGpu(slopes: readonly number[], zUp: boolean): number[] | undefined {
  const sizes = slopes.map(Math.abs)
  const largest = Math.max(...sizes)
  if (!(largest / Math.min(...sizes) <= MOST_STRETCH)) return undefined
  const [x, y, z] = slopes.map((slope) => slope / largest)
  return zUp ? [x, z, y] : [x, y, z]
}

/** A constant vector as a column. */
function repeated({ spec, label }: Assignment, tensor: boolean, table: Table, memo: Memo): Column {
  const parts =
    tensor && Array.isArray(spec.value) ? (spec.value as number[]) : checkVector(spec.value, label)
  return memo.get(table, 'constant vector', parts, () => {
    const length = parts.length * table.length
    return vectorColumn(
      Float64Array.from({ length }, (_, i) => parts[i % parts.length]),
      parts.length,
    )
  })
}
