/** How a channel that shows one number is packed and blended, where its mapping does not say. */
interface NumberRules {
  /** What the ends of a scale become. */
  readonly range: readonly [number, number]
  /** What a row shows if nothing is mapped. */
  readonly rest: number
  /** What a missing value shows as. NaN hides the row. */
  readonly missing: number
  /** The least and the greatest number that the channel can show. */
  readonly limits: readonly [number, number]
  /** Whether values outside the domain are held at its ends. */
  readonly clamp: boolean
  /** Whether values may be stored in 16 bits, because finer differences cannot be seen. */
  readonly compact?: boolean
  /** What the number is a multiple of. The product is what is drawn and blended. */
  readonly relativeTo?: 'glyphSize' | 'size'
  /**
   * How the number moves between two keyframes. Both kinds interpolate linearly, but `family`
   * switches at the halfway point if the shapes are categories or either value is missing.
   */
  readonly blend: 'linear' | 'family'
}

interface ChannelRules {
  /**
   * An `axis` belongs to the space. An `appearance` has a scale, and a guide in the legend. A
   * `vector` takes its column whole. An `identity` says which thing a row is, and when.
   */
  readonly role: 'axis' | 'appearance' | 'vector' | 'identity'
  /** What the spoken summary calls the channel, if not by its name. */
  readonly spoken?: string
  /** The channels that a mapping to this one uses up, if that is more than itself. */
  readonly occupies?: readonly string[]
  readonly number?: NumberRules
}

/** The place of the shape that stands for a missing value, outside every family. */
export const MISSING_SHAPE = -1

/** Stands in for infinity in a shader. */
export const HUGE = 1e30

const COORDINATE: NumberRules = {
  range: [-1, 1],
  rest: 0,
  missing: NaN,
  limits: [-HUGE, HUGE],
  clamp: false,
  blend: 'linear',
}

// A missing size or opacity lies below the range, so it is not taken for the smallest value.
const SIZE: NumberRules = {
  range: [0.2, 1],
  rest: 1,
  missing: 0.1,
  limits: [0, HUGE],
  clamp: true,
  relativeTo: 'glyphSize',
  blend: 'linear',
}
const SIDE: NumberRules = { ...SIZE, relativeTo: 'size' }
const OPACITY: NumberRules = { ...SIZE, limits: [0, 1], compact: true, relativeTo: undefined }
const SHAPE: NumberRules = {
  range: [0, 1],
  rest: 0,
  missing: MISSING_SHAPE,
  limits: [0, 1],
  clamp: true,
  compact: true,
  blend: 'family',
}

/**
 * Every channel, in the order that guides list them. This table drives packing, blending on the CPU
 * and in shaders, tooltips, legends and the spoken summary.
 */
const CHANNEL_TABLE = {
  x: { role: 'axis', number: COORDINATE },
  y: { role: 'axis', number: COORDINATE },
  z: { role: 'axis', number: COORDINATE },
  position: { role: 'vector', occupies: ['x', 'y', 'z'] },
  color: { role: 'appearance', spoken: 'colour' },
  size: { role: 'appearance', number: SIZE },
  sizeX: { role: 'appearance', number: SIDE, spoken: 'size along x' },
  sizeY: { role: 'appearance', number: SIDE, spoken: 'size along y' },
  sizeZ: { role: 'appearance', number: SIDE, spoken: 'size along z' },
  opacity: { role: 'appearance', number: OPACITY },
  shape: { role: 'appearance', number: SHAPE },
  direction: { role: 'vector' },
  tensor: { role: 'vector', occupies: ['tensor', 'direction'] },
  time: { role: 'identity' },
  key: { role: 'identity' },
} as const satisfies Record<string, ChannelRules>

/** A property of a glyph that can show a variable. */
export type Channel = keyof typeof CHANNEL_TABLE

type ChannelWith<Rules> = {
  [Name in Channel]: (typeof CHANNEL_TABLE)[Name] extends Rules ? Name : never
}[Channel]

export type Axis = ChannelWith<{ role: 'axis' }>
export type AppearanceChannel = ChannelWith<{ role: 'appearance' }>
/** A channel that shows one number for each row. */
export type ScalarChannel = ChannelWith<{ number: object }>

export const rulesOf = (channel: Channel): ChannelRules => CHANNEL_TABLE[channel]
export const numberRulesOf = (channel: ScalarChannel): NumberRules => CHANNEL_TABLE[channel].number

export const CHANNELS = Object.keys(CHANNEL_TABLE) as readonly Channel[]

export const AXES = CHANNELS.filter((channel): channel is Axis => rulesOf(channel).role === 'axis')

export const APPEARANCE_CHANNELS = CHANNELS.filter(
  (channel): channel is AppearanceChannel => rulesOf(channel).role === 'appearance',
)

export const SCALAR_CHANNELS = CHANNELS.filter(
  (channel): channel is ScalarChannel => rulesOf(channel).number !== undefined,
)

/** An object with an entry for each channel that shows one number. */
export function forScalarChannels<Value>(valueOf: (channel: ScalarChannel) => Value) {
  const entries = SCALAR_CHANNELS.map((channel) => [channel, valueOf(channel)])
  return Object.fromEntries(entries) as Record<ScalarChannel, Value>
}
