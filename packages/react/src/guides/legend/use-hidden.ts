import { useState } from 'react'
import {
  describe,
  GlyphError,
  APPEARANCE_CHANNELS,
  type DomainValue,
  type GuideGroup,
  type AppearanceChannel,
} from '#core'

/**
 * The categories whose rows a legend hides, by the channel that shows them: `{ color: ['bee'] }`.
 * Where channels share a guide, any of them will do, and a click reports the first.
 */
export type HiddenCategories = {
  readonly [Channel in AppearanceChannel]?: readonly DomainValue[]
} & {
  /** In a space, a channel may have several guides. Those after the first are `"color:Label"`. */
  readonly [channelAndLabel: `${AppearanceChannel}:${string}`]: readonly DomainValue[]
}

export interface HiddenProps {
  /** The categories that are hidden, such as `{ color: ['bee'] }`, if you control them. */
  hidden?: HiddenCategories
  /**
   * The categories that are hidden at first, of a legend that keeps its own.
   * @default none
   */
  defaultHidden?: HiddenCategories
  /** Gets all that is to be hidden, each time the user hides or shows categories. */
  onHiddenChange?: (hidden: HiddenCategories) => void
}

/** What one guide hides, and how it asks for a change. */
export interface CategoryVisibility {
  readonly hidden: readonly DomainValue[]
  readonly setHidden: (categories: readonly DomainValue[]) => void
}

export function checkHidden(hidden: HiddenCategories | undefined): void {
  const isEntry = ([key, list]: [string, unknown]) =>
    APPEARANCE_CHANNELS.some((name) => key === name || key.startsWith(`${name}:`)) &&
    (list === undefined || Array.isArray(list))
  if (hidden == null || (typeof hidden === 'object' && Object.entries(hidden).every(isEntry)))
    return
  const remedy = `Pass { color: [category, …] }, with any of ${APPEARANCE_CHANNELS.join(', ')}.`
  const message = `A Legend's hidden categories are ${describe(hidden)}. ${remedy}`
  throw new GlyphError('invalid-argument', message)
}

const without = (hidden: HiddenCategories, keys: readonly string[]): HiddenCategories =>
  Object.fromEntries(Object.entries(hidden).filter(([key]) => !keys.includes(key)))

/** For each channel, the label of the guide that its plain key in `HiddenCategories` stands for. */
type KeyOwners = Partial<Record<string, string>>

/** Divides a legend's hidden categories among its guides. */
export function useHidden(
  props: HiddenProps,
  groups: readonly GuideGroup[],
): (group: GuideGroup) => CategoryVisibility {
  const [own, setOwn] = useState(props.defaultHidden ?? {})
  const [owners, setOwners] = useState<KeyOwners>({})
  // A channel's plain key belongs to the first guide of categories on it.
  const ranked = groups.toSorted((a, b) => Number(hasCategories(b)) - Number(hasCategories(a)))
  const channelsOwnedBy = (group: GuideGroup) =>
    group.channels.filter(
      (channel) => ranked.find((each) => each.channels.includes(channel)) === group,
    )

  const newOwners = groups
    .flatMap((group) => channelsOwnedBy(group).map((channel) => [channel, group.label] as const))
    .filter(([channel, label]) => owners[channel] !== label)
  if (newOwners.length > 0) {
    setOwners({ ...owners, ...Object.fromEntries(newOwners) })
    setOwn(newOwners.reduce((hidden, [key]) => releaseKey(hidden, key, owners[key], groups), own))
  }

  const all: HiddenCategories = props.hidden ?? own
  return (group) => {
    const labelled = group.channels.map((channel) => `${channel}:${group.label}`)
    const keys = [...channelsOwnedBy(group), ...labelled] as (keyof HiddenCategories)[]
    return {
      hidden: keys.flatMap((key) => all[key] ?? []),
      setHidden(categories) {
        const others = without(all, keys)
        const next = categories.length > 0 ? { ...others, [keys[0]]: categories } : others
        setOwn(next)
        props.onHiddenChange?.(next)
      },
    }
  }
}

/**
 * Frees a channel's plain key for another guide. If the guide that had it is still shown, its
 * categories move to the key with its label. Otherwise they are forgotten.
 */
function releaseKey(
  hidden: HiddenCategories,
  channel: AppearanceChannel,
  label: string | undefined,
  groups: readonly GuideGroup[],
): HiddenCategories {
  const categories = hidden[channel]
  if (label === undefined || !categories) return hidden
  const others = without(hidden, [channel])
  const shown = groups.some((group) => group.label === label && group.channels.includes(channel))
  return shown ? { ...others, [`${channel}:${label}`]: categories } : others
}

const hasCategories = ({ scales }: GuideGroup) => scales[0].transfer.categories !== undefined
