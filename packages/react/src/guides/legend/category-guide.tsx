import { useState, type MouseEvent } from 'react'
import {
  categoryKey,
  formatValue,
  rowFilter,
  type AppearanceChannel,
  type ChannelScale,
  type DomainValue,
} from '#core'
import type { GlyphObject } from '#three'
import { useContribution } from '../../field/contributions.js'
import { scopeOf } from '../../field/scope.js'
import { Guide, Missing, Sample, type GroupProps } from './guide.js'
import type { CategoryVisibility } from './use-hidden.js'

/** How many categories are listed at first, and how many more with each click. */
const [FIRST_PAGE, NEXT_PAGE] = [10, 200]

export interface CategoryGuideProps extends GroupProps {
  /** The fields whose rows it can hide, each with its scale for these categories. */
  users: readonly { field: GlyphObject; scale: ChannelScale }[]
  toggle: boolean
  visibility?: CategoryVisibility
}

/** A sample and a name for each category. A click hides or shows that category's rows. */
export function CategoryGuide({ context, group, users, toggle, visibility }: CategoryGuideProps) {
  const categories = group.scales[0].transfer.categories ?? []
  // Only a field that React made takes filters from components.
  const filterable = scopeOf(context.field) !== undefined
  const hidden = visibility?.hidden ?? []
  const setHidden = filterable && toggle ? visibility?.setHidden : undefined
  const [limit, setLimit] = useState(FIRST_PAGE)

  const hiddenKeys = new Set(hidden.map(categoryKey))
  const click = (category: DomainValue, { shiftKey }: MouseEvent) => {
    const others = (list: readonly DomainValue[]) =>
      list.filter((other) => categoryKey(other) !== categoryKey(category))
    if (shiftKey) setHidden?.(others(categories))
    else setHidden?.(hiddenKeys.has(categoryKey(category)) ? others(hidden) : [...hidden, category])
  }
  const listed = categories.length <= limit + 2 ? categories : categories.slice(0, limit)
  const rest = categories.length - listed.length
  const texts = listed.map((category) => formatValue(category))
  const long = texts.some((text) => context.widthOf(text) > context.width / 2)
  const flag = (on: boolean) => (on ? '' : undefined)
  const Item = setHidden ? 'button' : 'div'
  return (
    <Guide title={group.label} channels={group.channels}>
      <div className="glyphfield-items" data-long={flag(long)} data-open={flag(limit > FIRST_PAGE)}>
        {listed.map((category, i) => (
          <Item
            key={categoryKey(category)}
            className="glyphfield-item"
            title={texts[i]}
            data-hidden={flag(filterable && hiddenKeys.has(categoryKey(category)))}
            {...(setHidden && {
              type: 'button',
              'aria-pressed': !hiddenKeys.has(categoryKey(category)),
              onClick: (event: MouseEvent) => click(category, event),
            })}
          >
            <Sample context={context} group={group} value={category} />
            <span dir="auto" className="glyphfield-text">
              {texts[i]}
            </span>
          </Item>
        ))}
      </div>
      {rest > 0 && (
        <Action
          text={`${rest.toLocaleString('en')} more`}
          exported
          run={() => setLimit(limit + NEXT_PAGE)}
        />
      )}
      {limit > FIRST_PAGE && <Action text="Fewer" run={() => setLimit(FIRST_PAGE)} />}
      {setHidden && hidden.length > 0 && <Action text="Show all" run={() => setHidden([])} />}
      <Missing context={context} group={group} />
      {users.map(({ field, scale }) => (
        <HideRows
          key={field.id}
          field={field}
          channel={scale.channel as AppearanceChannel}
          hidden={hidden}
        />
      ))}
    </Guide>
  )
}

function HideRows(props: {
  field: GlyphObject
  channel: AppearanceChannel
  hidden: CategoryVisibility['hidden']
}) {
  const { field, channel, hidden } = props
  const filters = hidden.length > 0 ? [rowFilter({ channel, except: hidden })] : []
  useContribution(scopeOf(field)?.field?.contributions, { filters })
  return null
}

function Action({ text, exported, run }: { text: string; exported?: boolean; run: () => void }) {
  return (
    <button
      type="button"
      dir="ltr"
      className="glyphfield-action"
      data-unprinted={exported ? undefined : ''}
      onClick={run}
    >
      {text}
    </button>
  )
}
