import {
  arrowFamily,
  blobFamily,
  circleFamily,
  setFamily,
  superquadricFamily,
  tensorFamily,
  turbFamily,
  warpFamily,
  type ShapeFamily,
  type Table,
} from 'glyphfield/core'
import { sourcesOf } from './reads.js'
import type { Encoding, Look, ShapeChoice } from './view.js'

/** Each family's name in the panel, its component, and how many variables it can show at once. */
export const FAMILIES = {
  superquadric: { title: 'Superquadric', component: 'Superquadric', variables: 2 },
  warp: { title: 'Warp', component: 'WarpShape', variables: 1 },
  turb: { title: 'Rough cube', component: 'TurbCube', variables: 1 },
  circle: { title: 'Prism', component: 'CircleShape', variables: 1 },
  blob: { title: 'Blob', component: 'BlobShape', variables: 14 },
  set: { title: 'Solids', component: 'ShapeSet', variables: 1 },
  arrow: { title: 'Arrow', component: 'ArrowShape', variables: 1 },
  tensor: { title: 'Tensor', component: 'TensorShape', variables: 1 },
} as const satisfies Record<ShapeChoice['family'], unknown>

const PLAIN = {
  superquadric: superquadricFamily,
  turb: turbFamily,
  circle: circleFamily,
  blob: blobFamily,
  set: setFamily,
}

/** How many numbers a row gives the shape channel. */
export function variablesOf(table: Table, { from = [], measure }: Encoding = {}): number {
  if (measure) return 1
  return typeof from === 'string' ? table.column(from).size : from.length
}

export function familyOf(choice: ShapeChoice): ShapeFamily {
  if (choice.family === 'warp') return warpFamily({ from: choice.from, to: choice.to })
  if (choice.family === 'arrow') return arrowFamily({ kind: choice.kind })
  if (choice.family === 'tensor') return tensorFamily({ kind: choice.kind })
  return PLAIN[choice.family]()
}

const ORDERED: readonly ShapeChoice['family'][] = ['superquadric', 'warp', 'turb', 'circle', 'blob']

/** The family in use, if one variable runs through its levels while `size` shows a variable too. */
export function familyBesideSize(
  { channels, shape }: Pick<Look, 'channels' | 'shape'>,
  table: Table,
): ShapeChoice | undefined {
  const { from, scale, domain } = channels.shape ?? {}
  if (from === undefined || channels.size?.from === undefined) return undefined
  // The count of a summary is no column of its table.
  if (sourcesOf(channels.shape).some((name) => !table.has(name))) return shape
  if (variablesOf(table, channels.shape) > 1) return undefined
  if (shape) return ORDERED.includes(shape.family) ? shape : undefined
  // With no choice made, categories are drawn as a set of solids.
  const { type } = table.column([from].flat()[0])
  const isText = type === 'category' || type === 'boolean' || typeof domain?.[0] === 'string'
  return (scale ? scale === 'ordinal' : isText) ? undefined : { family: 'superquadric' }
}
