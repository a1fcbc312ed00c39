import { defaultGlyphSize } from '../field/glyph-size.js'
import { buildModel } from '../field/model.js'
import { layOut, type Vector } from '../space/layout.js'
import { checkSpaceOptions, settleOptions, type SpaceOptions } from '../space/options.js'
import { scheduleOf } from '../time/schedule.js'
import type { FieldSettings } from './field-options.js'
import type { FieldState } from './field-state.js'

/** What the view that shows a space asks of it, beyond the user's options. */
export interface ViewHints {
  /** The proportions of a stretched box that has no `aspect`. */
  readonly defaultAspect?: Vector
  /** Multiplies every glyph's size, so that it stays the same on screen while a 2D view zooms. */
  readonly glyphScale?: number
}

/**
 * Lays a space out, and plans each of its fields in it. It changes nothing, and throws if any
 * settings are wrong. `shared` is false for a field that is its own space.
 */
export function planSpace(
  fields: ReadonlyMap<FieldState, FieldSettings>,
  given: SpaceOptions,
  shared: boolean,
  timeFor: (options: SpaceOptions) => number,
  { defaultAspect, glyphScale = 1 }: ViewHints,
) {
  checkSpaceOptions(given)
  const members = [...fields].map(([field, settings]) => ({
    field,
    settings,
    input: field.read(settings),
  }))
  const options = settleOptions(given, [...fields.values()])
  const inputs = members.map(({ input }) => input)
  const layout = layOut(inputs, options, defaultAspect)
  const modelled = members.map((member) => ({
    ...member,
    model: buildModel(member.input, layout, shared ? inputs : undefined, member.field.caches.memo),
  }))

  // Fields that share a size scale share the size of its largest glyph too, or one guide would lie.
  const glyphSizeOf = ({ settings, model }: (typeof modelled)[number]) => {
    const { size } = model.scales
    const peers = modelled.filter(({ model: other }) => {
      const theirs = other.scales.size
      const shares = size?.shared && theirs?.shared && theirs.label === size.label
      return other === model || (shares && !other.backdrop && other.shown.has('size'))
    })
    const chosen = [settings, ...peers.map((peer) => peer.settings)].find(
      (s) => s.glyphSize !== undefined,
    )
    const defaults = () =>
      peers.map((peer) => {
        const spacings = (peer.settings.filters ?? []).map(({ spec }) => spec.spacing ?? 0)
        return defaultGlyphSize(peer.model, peer.field.caches.memo, Math.max(0, ...spacings))
      })
    return chosen?.glyphSize ?? Math.min(...defaults())
  }
  const plans = modelled.map((member) => {
    const { field, settings, input, model } = member
    return {
      field,
      plan: field.plan(settings, input, model, glyphScale * glyphSizeOf(member), timeFor(options)),
    }
  })

  const timed = modelled.map(({ model }) => model).filter(({ timeline }) => timeline.timed)
  const plotted = timed.filter(({ backdrop }) => !backdrop)
  const schedule = scheduleOf(
    (plotted.length > 0 ? plotted : timed).map(({ timeline }) => timeline),
  )
  return { options, layout, schedule, plans }
}
