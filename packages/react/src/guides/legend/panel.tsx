import {
  Fragment,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type ReactNode,
} from 'react'
import {
  looksAlike,
  Memo,
  plainFigure,
  sharedGroupsOf,
  spanOf,
  type Channel,
  type ChannelScale,
  type Model,
} from '#core'
import type { GlyphObject, SpaceObject } from '#three'
import { adoptRules, classes } from '../../dom/style-sheet.js'
import { fontOf, textWidth } from '../../dom/text-width.js'
import { enlist } from '../../field/store.js'
import { OBLIQUE } from '../glyph-image.js'
import { guidesOf } from '../guides-of.js'
import { plottedFieldsOf, useFieldValues } from '../use-field-value.js'
import { CategoryGuide, type CategoryGuideProps } from './category-guide.js'
import { Guide, type LegendContext } from './guide.js'
import { LobeGuide } from './lobe-guide.js'
import { Notes } from './notes.js'
import { ReferenceArrow } from './reference-arrow.js'
import { LEGEND_RULES } from './rules.js'
import { StripGuide } from './strip-guide.js'
import { TensorGuide } from './tensor-guide.js'
import { useHidden, type HiddenProps } from './use-hidden.js'

export interface PanelProps extends HiddenProps {
  /** The field or the space to explain. */
  subject: GlyphObject | SpaceObject
  channels?: readonly Channel[]
  toggle: boolean
  guideWidth: number
  /** How it lies over a canvas, if it does. */
  over?: 'side' | 'band'
  className?: string
  style?: CSSProperties
}

/** The DOM of a legend. */
export function Panel(props: PanelProps) {
  const { subject, channels, toggle, guideWidth, over, className, style } = props
  useFieldValues(subject, () =>
    plottedFieldsOf(subject).flatMap(({ state }) => [state.model, state.report]),
  )
  const root = useRef<HTMLDivElement>(null)
  const [font, setFont] = useState('11px system-ui')

  useLayoutEffect(() => {
    if (!root.current) return undefined
    adoptRules(root.current, LEGEND_RULES)
    setFont(fontOf(getComputedStyle(root.current)))
    return enlist(guidesOf(subject).legends, root.current)
  }, [subject, className, style?.font, style?.fontSize, style?.fontFamily])

  const contexts = plottedFieldsOf(subject)
    .filter(({ state }) => state.model.variables.tables.length > 0)
    .map((field) => contextOf(field, guideWidth, font))
  const wanted = (channel: Channel) => !channels || channels.includes(channel)
  const guides = sharedGroupsOf(contexts.map(({ model }) => model)).filter(({ group }) =>
    group.channels.some(wanted),
  )
  const hidingOf = useHidden(
    props,
    guides.map(({ group }) => group),
  )

  const guidesOfField = (context: LegendContext, index: number) => {
    const { field, model } = context
    const own = guides.filter(({ host }) => host === index)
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
            hiding={hidingOf(guide.group)}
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
      tabIndex={over && 0}
      className={classes('glyphfield-legend', className)}
      data-over={over}
      style={sized}
    >
      {contexts.map(guidesOfField)}
      {contexts.length > 0 && <Notes subject={subject} contexts={contexts} wanted={wanted} />}
    </div>
  )
}

/** Measuring a family takes a while, and is needed at each render. */
const spans = new Memo()

function contextOf(field: GlyphObject, width: number, font: string): LegendContext {
  const { model, report, buffers } = field.state
  return {
    field,
    model,
    problems: report.problems,
    plain: plainFigure(model, buffers, OBLIQUE),
    span: spans.get(model.family, 'span', null, () => spanOf(model.family, OBLIQUE)),
    width,
    widthOf: (text) => textWidth(text, font),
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

function GroupGuide(props: CategoryGuideProps & { children?: ReactNode }) {
  if (props.group.scales[0].transfer.categories) return <CategoryGuide {...props} />
  return <StripGuide {...props} />
}

/** Several variables on `shape`: a blob's lobes, or a row of shapes for each parameter. */
function ParameterGuides({ context }: { context: LegendContext }) {
  const { parameters, family } = context.model
  if (parameters.length > 0 && family.name === 'blob') return <LobeGuide context={context} />
  return parameters.map((scale, parameter) => {
    const label = `${scale.label} (${family.deformation?.names[parameter] ?? parameter + 1})`
    const group = { label, channels: ['shape' as const], scales: [scale], parameter }
    return <GroupGuide key={parameter} context={context} group={group} users={[]} toggle={false} />
  })
}

function TensorGuides({ context }: { context: LegendContext }) {
  const { tensor, scales, sizedByLength, family } = context.model
  const length = sizedByLength ? scales.size : undefined
  if (!tensor) return null
  const label = `${tensor.label} (largest |eigenvalue|)`
  return (
    <>
      {length && (
        <StripGuide context={context} group={{ label, channels: ['size'], scales: [length] }} />
      )}
      {family.sizedBy === 'tensor' && <TensorGuide context={context} tensor={tensor} />}
    </>
  )
}
