import type { Memo } from '../cache/memo.js'
import { toColor } from '../color/to-color.js'
import { FILTERED, THINNED, type Display, type Keyframe } from '../display/display.js'
import {
  CHANNELS,
  forScalarChannels,
  numberRulesOf,
  rulesOf,
  type Channel,
} from '../mappings/channels.js'
import { constantLane } from '../packing/lane.js'
import { constantColor } from '../packing/pack-color.js'
import type { MarkSpec } from './mark.js'

/** The channels that a mark takes from its field. */
export function channelsOf({ type, options, withoutGlyphs }: MarkSpec): Channel[] {
  const takes = (channel: Channel) => {
    if (channel === 'color' || channel === 'opacity') return options[channel] === undefined
    const { role } = rulesOf(channel)
    return role === 'axis' || role === 'identity' || channel === 'position'
  }
  return [...CHANNELS.filter(takes), ...(withoutGlyphs ? [] : type.channels)]
}

/**
 * A field's display as one mark sees it: with the mark's own colour and opacity, if it has them,
 * and with constants on the channels that it does not draw. Only a mark that takes the glyphs' size,
 * or follows them, is thinned with them.
 */
export function restrictTo(mark: MarkSpec, display: Display, memo: Memo): Display {
  const channels = channelsOf(mark)
  const { color, opacity } = mark.options
  const isThinned = channels.includes('size') || mark.type.followsGlyphs
  const restrict = (keyframe: Keyframe): Keyframe => {
    const own = keyframe.buffers
    const buffers = {
      ...own,
      ...forScalarChannels((channel) =>
        channels.includes(channel) ? own[channel] : constantLane(numberRulesOf(channel).rest),
      ),
      ...(opacity !== undefined && { opacity: constantLane(opacity) }),
      ...(color !== undefined && constantColor(toColor(color), memo)),
      ...(!channels.includes('size') && { glyphSize: 0 }),
      ...(!channels.includes('direction') && { rotation: undefined }),
      ...(!channels.includes('shape') && { parameters: [] }),
    }
    return { ...keyframe, buffers, hiddenBy: FILTERED | (isThinned ? THINNED : 0) }
  }
  return { ...display, to: restrict(display.to), from: display.from && restrict(display.from) }
}
