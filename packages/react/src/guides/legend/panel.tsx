import { Fragment, useLayoutEffect, useRef, useState, type CSSProperties } from 'react'
import {
  looksAlike,
  Memo,
  plainFigure,
  sharedGroupsOf,
  spanOf,
  type Channel,
  type ChannelScale,
  type GuideGroup,
  type Model,
} from '#core'
import type { GlyphObject, SpaceObject } from '#three'
import { windowOf } from '../../dom/ancestors.js'
import { adoptRules, classes } from '../../dom/style-sheet.js'
import { fontOf, textWidth } from '../../dom/text-width.js'
import { addToList } from '../../hooks/store.js'
import { useObjectList } from '../../hooks/use-object-value.js'
import { OBLIQUE } from '../glyph-image.js'
import { mountedGuidesOf } from '../mounted-guides.js'
import { plottedFieldsOf } from '../plotted-fields.js'
import { GroupGuide, ParameterGuides, TensorGuides } from './channel-guides.js'
import { Guide, problemsInPicture, type LegendContext } from './guide.js'
import { LEGEND_RULES } from './legend-styles.js'
import { Notes } from './notes.js'
import { ReferenceArrow } from './reference-arrow.js'
import { isEmptyCell } from './summary-notes.js'
import { useHidden, type HiddenProps } from './use-hidden.js'

/** The default width of a guide, in CSS pixels. */
export const GUIDE_WIDTH = 216

export interface PanelProps extends HiddenProps {
  /** The field or the space to explain. */
  owner: GlyphObject | SpaceObject
  channels?: readonly Channel[]
  toggle: boolean
  guideWidth: number
  /** How it lies over a canvas, if it does. */
  placement?: 'side' | 'band'
  className?: string
  style?: CSSProperties
}

/** The DOM of a legend. */
export function Panel(props: PanelProps) {
  const { owner, channels, toggle, guideWidth, placement, className, style } = props
  useObjectList(owner, () =>
    plottedFieldsOf(owner).flatMap(({ state }) => [state.model, state.report]),
  )
  const root = useRef<HTMLDivElement>(null)
  const [font, setFont] = useState('11px system-ui')
  const [page, setPage] = useState<Document>()

  useLayoutEffect(() => {
    if (!root.current) return undefined
    adoptRules(root.current, LEGEND_RULES)
    setFont(fontOf(windowOf(root.current).getComputedStyle(root.current)))
    setPage(root.current.ownerDocument)
    return addToList(mountedGuidesOf(owner).legends, root.current)
  }, [owner, className, style?.font, style?.fontSize, style?.fontFamily])

  const contexts = plottedFieldsOf(owner)
    .filter(({ state }) => state.model.variables.tables.length > 0)
    .map((field) => contextOf(field, guideWidth, (text) => textWidth(text, font, page)))
  const wanted = (channel: Channel) => !channels || channels.includes(channel)
  const guides = sharedGroupsOf(contexts.map(({ model }) => model)).filter(({ group }) =>
    group.channels.some(wanted),
  )
  const visibilityOf = useHidden(
    props,
    guides.map(({ group }) => group),
  )

  const guidesOfField = (context: LegendContext, index: number) => {
    const { field, model } = context
    // With no rows in view, a scale of numbers has nothing to span.
    const hasDomain = ({ scales }: GuideGroup) =>
      !!scales[0].transfer.categories || !isEmptyCell(field.state.table)
    const own = guides.filter(({ host, group }) => host === index && hasDomain(group))
    const earlier = contexts.slice(0, index).map((other) => other.model)
    const isNew = (read: (model: Model) => readonly (ChannelScale | undefined)[]) =>
      !earlier.some((other) => other.family === model.family && allAlike(read(model), read(other)))
    const wants = (channel: Channel) => wanted(channel) && model.shown.has(channel)

    const length = wants('direction') && isNew(arrowScales) ? arrowScales(model)[0] : undefined
    const arrow = length && <ReferenceArrow context={context} scale={length} />
    // Where the vectors' length is on other channels too, the arrow joins their guide.
    const [table] = model.variables.tables
    const arrowHost = own.find(({ group: { scales } }) => {
      return !scales[0].transfer.categories && scales[0].columnOf(table) === length?.columnOf(table)
    })
    return (
      <Fragment key={field.id}>
        {own.map((guide) => (
          <GroupGuide
            key={`${guide.group.channels[0]} ${guide.group.label}`}
            context={{
              ...context,
              problems: guide.users.flatMap((user) => contexts[user.field].problems),
            }}
            group={guide.group}
            users={guide.users.map((user) => ({
              field: contexts[user.field].field,
              scale: user.scale,
            }))}
            toggle={toggle}
            visibility={visibilityOf(guide.group)}
          >
            {guide === arrowHost && arrow}
          </GroupGuide>
        ))}
        {wants('shape') && isNew(({ parameters }) => parameters) && (
          <ParameterGuides context={context} />
        )}
        {arrow && !arrowHost && (
          <Guide title={length.label} channels={['direction']}>
            {arrow}
          </Guide>
        )}
        {wants('tensor') && isNew(({ tensor, scales }) => [tensor && scales.size]) && (
          <TensorGuides context={context} />
        )}
      </Fragment>
    )
  }

  const sized = { '--glyphfield-guide': `${guideWidth}px`, ...style }
  return (
    <div
      ref={root}
      role="group"
      aria-label="Legend"
      // A list that scrolls has to be within the keyboard's reach.
      tabIndex={placement && 0}
      className={classes('glyphfield-legend', className)}
      data-over={placement}
      style={sized}
    >
      {contexts.map(guidesOfField)}
      {contexts.length > 0 && <Notes owner={owner} contexts={contexts} wanted={wanted} />}
    </div>
  )
}

/** The picture width of each shape family. It is slow to measure, and every render needs it. */
const spans = new Memo()

function contextOf(
  field: GlyphObject,
  width: number,
  widthOf: LegendContext['widthOf'],
): LegendContext {
  const { model, buffers } = field.state
  return {
    field,
    model,
    problems: problemsInPicture(field.state),
    plain: plainFigure(model, buffers, OBLIQUE),
    span: spans.get(model.family, 'span', null, () => spanOf(model.family, OBLIQUE)),
    width,
    widthOf,
  }
}

const arrowScales = ({ sizedByLength, tensor, scales }: Model) => [
  sizedByLength && !tensor ? scales.size : undefined,
]

function allAlike(
  a: readonly (ChannelScale | undefined)[],
  b: readonly (ChannelScale | undefined)[],
) {
  return a.length === b.length && a.every((scale, k) => scale && b[k] && looksAlike(scale, b[k]))
}
