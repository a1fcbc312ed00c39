import { deepEqual } from '../../cache/equality.js'
import { unlessSame, type Memo } from '../../cache/memo.js'
import { topologyOf } from '../../cells/topology-of.js'
import type { Keyframe } from '../../display/display.js'
import type { Lane } from '../../packing/lane.js'
import { isNumberArray } from '../../table/number-array.js'
import type { Table } from '../../table/table.js'
import type { GridTopology, Topology } from '../../table/topology.js'

/** A grid or a set of cells. Time steps that are joined alike share one, and so share their faces. */
export interface Joining {
  readonly table: Table
  readonly topology: Topology
}

/** The nodes of one keyframe: the rows that its topology joins. */
export interface Nodes {
  readonly table: Table
  readonly joining: Joining
  /**
   * The display's item for each node, or −1.
   * @default the node's own number
   */
  readonly items?: Int32Array
  /** Where each row of the table is drawn: its x, y and z. */
  readonly axes: readonly Lane[]
}

/** The nodes of a keyframe, if it has rows. It throws `no-topology`, which names `who`. */
export function nodesOf(keyframe: Keyframe, who: string, memo: Memo): Nodes | undefined {
  const { table, rows, buffers } = keyframe
  if (!table?.length) return undefined
  const { topology, items } = memo.get(rows ?? table, 'nodes', table, () =>
    numberNodes(topologyOf(table, who), table.length, rows),
  )
  const reuse = (last?: Joining) =>
    last && joinsAlike(last.topology, topology) ? last : { table, topology }
  const joining = memo.get(topology, 'joining', null, () =>
    memo.get(memo, 'last joining', topology, reuse),
  )
  return { table, joining, items, axes: [buffers.x, buffers.y, buffers.z] }
}

/** Whether each node is the same item in both, so that one surface can turn into the other. */
export function canMorph(a: Nodes, b: Nodes): boolean {
  if (a.joining !== b.joining) return false
  return a.items && b.items ? unlessSame(a.items, b.items) === b.items : a.items === b.items
}

/** The same nodes in a display whose item i was the item `oldItems[i]`. */
export function renumber(nodes: Nodes, oldItems: Int32Array | undefined, oldCount: number): Nodes {
  if (!oldItems) return nodes
  const newItems = inverseOf(oldItems, oldCount)
  const items = nodes.items?.map((item) => newItems[item] ?? -1) ?? newItems
  return { ...nodes, items: unlessInOrder(items) }
}

function numberNodes(topology: Topology, rowCount: number, rows: Int32Array | undefined) {
  if (!rows) return { topology, items: undefined }
  const items = inverseOf(rows, rowCount)
  const layer = topology.kind === 'grid' ? layerOf(topology, rows) : undefined
  if (!layer) return { topology, items: unlessInOrder(items) }
  // Every layer is numbered as the first is, so that all time steps have the same faces.
  const shifted = items.map((_, node) => items[node + layer.firstRow] ?? -1)
  return { topology: layer.topology, items: shifted }
}

/** If some rows all lie in one layer of a grid, as when one of its axes is time, that layer. */
function layerOf(grid: GridTopology, rows: Int32Array) {
  const present = rows.filter((row) => row >= 0)
  for (let axis = 0; axis < 3 && present.length > 0; axis++) {
    const [stride, length] = [grid.strides[axis], grid.size[axis]]
    const indexOf = (row: number) => Math.floor(row / stride) % length
    const index = indexOf(present[0])
    if (length === 1 || present.some((row) => indexOf(row) !== index)) continue
    const size: [number, number, number] = [...grid.size]
    size[axis] = 1
    return { topology: { ...grid, size }, firstRow: index * stride }
  }
  return undefined
}

/** For each number below `length`, its index in a list, or −1. */
function inverseOf(list: Int32Array, length: number): Int32Array {
  const inverse = new Int32Array(length).fill(-1)
  for (let index = 0; index < list.length; index++) {
    if (list[index] >= 0) inverse[list[index]] = index
  }
  return inverse
}

const unlessInOrder = (items: Int32Array) =>
  items.every((item, node) => item === node) ? undefined : items

function joinsAlike(a: Topology, b: Topology): boolean {
  return deepEqual(a, b, {
    decide: (first, second) =>
      isNumberArray(first) && isNumberArray(second)
        ? unlessSame(first, second) === second
        : undefined,
    itemsOf: (value) => (Array.isArray(value) || value instanceof Map ? [...value] : undefined),
    isRecord: (value): value is Record<string, unknown> => typeof value === 'object' && !!value,
  })
}
