import { sameValue } from '../cache/equality.js'
import type { Model } from '../field/model.js'
import type { ChannelScale } from '../mappings/channel-scale.js'
import type { ColorChannelScale } from '../mappings/color-scale.js'
import { groupsOf, type GuideGroup } from './legend-groups.js'

/** A guide of a legend that serves several fields. */
export interface SharedGroup {
  /** The number of the field that the guide is drawn from, and the channels that it shows. */
  readonly host: number
  readonly group: GuideGroup
  /** Every field that the guide explains, the host first, with one channel that it shares. */
  readonly users: { readonly field: number; readonly scale: ChannelScale }[]
}

/** Whether two scales make the same value look the same, so that one guide can explain both. */
export function looksAlike(a: ChannelScale, b: ChannelScale): boolean {
  const appearanceOf = (scale: ChannelScale) => {
    const { channel, label, transfer, range, missing } = scale
    const colors = 'palette' in scale ? [...(scale as ColorChannelScale).palette.colors] : []
    return [channel, label, transfer.key, range, missing, colors]
  }
  return !!a.shared && !!b.shared && sameValue(appearanceOf(a), appearanceOf(b))
}

/** The guides of several fields, in which each scale that they share is explained once. */
export function sharedGroupsOf(models: readonly Model[]): SharedGroup[] {
  const all = models.flatMap((model, field) => groupsOf(model).map((group) => ({ field, group })))
  const guides = new Map<object, SharedGroup>()
  // The groups with most channels come first, so that they are the ones that stay whole.
  for (const entry of all.toSorted((a, b) => b.group.scales.length - a.group.scales.length)) {
    const { field, group } = entry
    const unexplained = group.scales.filter((scale) => {
      const guide = [...guides.values()].find(({ host, group: { scales } }) => {
        const sameFamily = scale.channel !== 'shape' || models[host].family === models[field].family
        return sameFamily && scales.some((other) => looksAlike(scale, other))
      })
      if (guide && !guide.users.some((user) => user.field === field))
        guide.users.push({ field, scale })
      return !guide
    })
    if (unexplained.length === 0) continue
    const channels = group.channels.filter((_, k) => unexplained.includes(group.scales[k]))
    const users = [{ field, scale: unexplained[0] }]
    guides.set(entry, { host: field, group: { ...group, channels, scales: unexplained }, users })
  }
  return all.flatMap((entry) => guides.get(entry) ?? [])
}
