import type { Channel } from 'glyphfield/core'
import { CHANNEL_NAMES, CHANNELS } from './channels.js'
import type { Encoding, Look } from './view.js'

/** The props of one `<MappingNode>`. */
export type Mapped = Encoding & { to: Channel | Channel[] }

/** Channels that show one column in the same way share a mapping, as a person would write it. */
export function mappingsOf({ channels }: Pick<Look, 'channels'>): Mapped[] {
  const groups = new Map<string, { encoding: Encoding; to: Channel[] }>()
  for (const channel of CHANNEL_NAMES) {
    const encoding = channels[channel]
    if (!encoding) continue
    const key = sharingKey(channel, encoding)
    const group = groups.get(key)
    groups.set(key, {
      encoding: { ...group?.encoding, ...encoding },
      to: [...(group?.to ?? []), channel],
    })
  }
  return Array.from(groups.values(), ({ encoding: { from, ...options }, to }) => ({
    from,
    to: to.length === 1 ? to[0] : to,
    ...options,
  }))
}

function sharingKey(channel: Channel, encoding: Encoding): string {
  const { from, measure, scale, domain, levels, reverse, label, range, missing } = encoding
  const { pivot, symmetric, clamp } = encoding
  // A range and a missing value are in one channel's own terms.
  const alone = typeof from !== 'string' || range !== undefined || missing !== undefined
  if (alone || CHANNELS[channel].needs !== 'quantity') return channel
  const scaling = [scale, domain, levels, reverse ?? false, pivot, symmetric, clamp]
  return JSON.stringify([from, measure, label, ...scaling])
}
