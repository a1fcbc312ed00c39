import type { Channel, Column } from 'glyphfield/core'

/** What a channel reads from each row. */
export type Need = 'quantity' | 'vector' | 'tensor' | 'moment' | 'identity'

interface ChannelInfo {
  readonly title: string
  readonly needs: Need
  /** How many columns may be joined into one vector for it: at least, and at most. */
  readonly tuple?: readonly [number, number]
  /** The channels that cannot be mapped together with it. */
  readonly excludes?: readonly Channel[]
}

/** In the order that the code lists them. */
export const CHANNELS: Record<Channel, ChannelInfo> = {
  x: { title: 'X', needs: 'quantity', excludes: ['position'] },
  y: { title: 'Y', needs: 'quantity', excludes: ['position'] },
  z: { title: 'Z', needs: 'quantity', excludes: ['position'] },
  position: { title: 'Position', needs: 'vector', tuple: [2, 3], excludes: ['x', 'y', 'z'] },
  size: { title: 'Size', needs: 'quantity' },
  color: { title: 'Colour', needs: 'quantity' },
  opacity: { title: 'Opacity', needs: 'quantity' },
  shape: { title: 'Shape', needs: 'quantity', tuple: [2, 14] },
  sizeX: { title: 'Size X', needs: 'quantity' },
  sizeY: { title: 'Size Y', needs: 'quantity' },
  sizeZ: { title: 'Size Z', needs: 'quantity' },
  direction: { title: 'Direction', needs: 'vector', tuple: [2, 3], excludes: ['tensor'] },
  tensor: { title: 'Tensor', needs: 'tensor', tuple: [6, 6], excludes: ['direction'] },
  time: { title: 'Time', needs: 'moment' },
  key: { title: 'Key', needs: 'identity' },
}

export const AXES = ['x', 'y', 'z'] as const
export type Axis = (typeof AXES)[number]

export const CHANNEL_NAMES = Object.keys(CHANNELS) as Channel[]

export const isNumeric = ({ type }: Column) => type === 'number' || type === 'bigint'
export const isCategorical = ({ type }: Column) => type === 'category' || type === 'boolean'
export const isVector = ({ type, size }: Column) => type === 'vector' && (size === 2 || size === 3)
export const isTensor = ({ type, size }: Column) => type === 'vector' && (size === 6 || size === 9)

const SUITS: Record<Need, (column: Column) => boolean> = {
  quantity: ({ type }) => type !== 'object',
  vector: isVector,
  tensor: isTensor,
  moment: (column) => isNumeric(column) || column.type === 'date',
  identity: ({ type }) => type !== 'object' && type !== 'vector',
}

export const suits = (channel: Channel, column: Column) => SUITS[CHANNELS[channel].needs](column)
