import { useState } from 'react'
import { describe, GlyphError, LOOKS, type DomainValue, type Group, type LookChannel } from '#core'

/**
 * The categories whose rows a legend hides, by the channel that shows them: `{ color: ['bee'] }`.
 * Where channels share a guide, any of them will do, and a click reports the first.
 */
export type HiddenCategories = {
  readonly [Channel in LookChannel]?: readonly DomainValue[]
}

export interface HiddenProps {
  /** The categories that are hidden, such as `{ color: ['bee'] }`, if you control them. */
  hidden?: HiddenCategories
  /** The categories that are hidden at first, of a legend that keeps its own. Default: none. */
  defaultHidden?: HiddenCategories
  /** Gets all that is to be hidden, each time the user hides or shows categories. */
  onHiddenChange?: (hidden: HiddenCategories) => void
}

/** What one guide hides, and how it asks for a change. */
export interface Hiding {
  readonly hidden: readonly DomainValue[]
  readonly setHidden: (categories: readonly DomainValue[]) => void
}

export function checkHidden(hidden: HiddenCategories | undefined): void {
  const isList = ([channel, list]: [string, unknown]) =>
    LOOKS.some((name) => name === channel) && (list === undefined || Array.isArray(list))
  if (hidden == null || (typeof hidden === 'object' && Object.entries(hidden).every(isList))) return
  const remedy = `Pass { color: [category, …] }, with any of ${LOOKS.join(', ')}.`
  const message = `A Legend's hidden categories are ${describe(hidden)}. ${remedy}`
  throw new GlyphError('invalid-argument', message)
}

const without = (hidden: HiddenCategories, channels: readonly string[]): HiddenCategories =>
  Object.fromEntries(Object.entries(hidden).filter(([channel]) => !channels.includes(channel)))

/** Shares a legend's hidden categories out among its guides. */
export function useHidden(props: HiddenProps, groups: readonly Group[]): (group: Group) => Hiding {
  const [own, setOwn] = useState(props.defaultHidden ?? {})
  const [labels, setLabels] = useState<Partial<Record<string, string>>>({})

  // What was hidden of one variable says nothing of the next on the same channel.
  const renamed = groups
    .flatMap(({ channels, label }) => channels.map((channel) => [channel, label] as const))
    .filter(([channel, label]) => labels[channel] !== label)
  if (renamed.length > 0) {
    const stale = renamed.map(([channel]) => channel).filter((channel) => channel in labels)
    setLabels({ ...labels, ...Object.fromEntries(renamed) })
    setOwn(without(own, stale))
  }

  const all = props.hidden ?? own
  return ({ channels }) => ({
    hidden: channels.flatMap((channel) => all[channel] ?? []),
    setHidden(categories) {
      const others = without(all, channels)
      const next = categories.length > 0 ? { ...others, [channels[0]]: categories } : others
      setOwn(next)
      props.onHiddenChange?.(next)
    },
  })
}
