import {
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type ReactNode,
} from 'react'
import { groupsOf, plainFigure, spanOf, type Channel, type Group } from '#core'
import type { GlyphObject } from '#three'
import { adoptRules, classes } from '../../dom/style-sheet.js'
import { fontOf, textWidth } from '../../dom/text-width.js'
import { enlist } from '../../field/store.js'
import { guidesOf } from '../guides-of.js'
import { OBLIQUE } from '../picture.js'
import { useFieldValue, useModel } from '../use-field-value.js'
import { CategoryGuide } from './category-guide.js'
import { Guide, type Setting } from './guide.js'
import { LobeGuide } from './lobe-guide.js'
import { Notes } from './notes.js'
import { ReferenceArrow } from './reference-arrow.js'
import { LEGEND_RULES } from './rules.js'
import { StripGuide } from './strip-guide.js'
import { TensorGuide } from './tensor-guide.js'
import { useHidden, type HiddenProps, type Hiding } from './use-hidden.js'

export interface PanelProps extends HiddenProps {
  field: GlyphObject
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
  const { field, channels, toggle, guideWidth, over, className, style } = props
  const model = useModel(field)
  const report = useFieldValue(field, () => field.report)
  const root = useRef<HTMLDivElement>(null)
  const [font, setFont] = useState('11px system-ui')
  const span = useMemo(() => spanOf(model.family, OBLIQUE), [model.family])

  useLayoutEffect(() => {
    if (!root.current) return undefined
    adoptRules(root.current, LEGEND_RULES)
    setFont(fontOf(getComputedStyle(root.current)))
    return enlist(guidesOf(field).legends, root.current)
  }, [field, className, style?.font, style?.fontSize, style?.fontFamily])

  const plain = plainFigure(model, field.state.frame, OBLIQUE)
  const widthOf = (text: string) => textWidth(text, font)
  const setting = { field, model, report, plain, span, width: guideWidth, widthOf }
  const wanted = (channel: Channel) => !channels || channels.includes(channel)
  const loaded = model.variables.tables.length > 0
  const groups = groupsOf(model).filter((group) => group.channels.some(wanted))
  const hidingOf = useHidden(props, groups)
  const length = model.sizedByLength && !model.tensor ? model.scales.size : undefined
  const arrow = loaded && length && wanted('direction') && (
    <ReferenceArrow setting={setting} scale={length} />
  )
  // Where the vectors' length is on other channels too, the arrow joins their guide.
  const [first] = model.variables.tables
  const host = groups.find(
    ({ scales: [{ columnOf, transfer }] }) =>
      !transfer.categories && columnOf(first) === length?.columnOf(first),
  )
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
      {groups.map((group) => (
        <GroupGuide
          key={`${group.channels[0]} ${group.label}`}
          {...{ setting, group, toggle }}
          hiding={hidingOf(group)}
        >
          {group === host && arrow}
        </GroupGuide>
      ))}
      {loaded && wanted('shape') && <ParameterGuides setting={setting} />}
      {arrow && !host && (
        <Guide title={length.label} channels={['direction']}>
          {arrow}
        </Guide>
      )}
      {loaded && wanted('tensor') && <TensorGuides setting={setting} />}
      {loaded && <Notes setting={setting} wanted={wanted} />}
    </div>
  )
}

function GroupGuide(props: {
  setting: Setting
  group: Group
  toggle: boolean
  hiding?: Hiding
  children?: ReactNode
}) {
  if (props.group.scales[0].transfer.categories) return <CategoryGuide {...props} />
  return <StripGuide {...props} />
}

/** Several variables on `shape`: a blob's lobes, or a row of shapes for each parameter. */
function ParameterGuides({ setting }: { setting: Setting }) {
  const { parameters, family } = setting.model
  if (parameters.length > 0 && family.name === 'blob') return <LobeGuide setting={setting} />
  return parameters.map((scale, parameter) => {
    const label = `${scale.label} (${family.deformation?.names[parameter] ?? parameter + 1})`
    const group = { label, channels: ['shape' as const], scales: [scale], parameter }
    return <GroupGuide key={parameter} setting={setting} group={group} toggle={false} />
  })
}

function TensorGuides({ setting }: { setting: Setting }) {
  const { tensor, scales, sizedByLength, family } = setting.model
  const length = sizedByLength ? scales.size : undefined
  if (!tensor) return null
  const label = `${tensor.label} (largest |eigenvalue|)`
  return (
    <>
      {length && (
        <StripGuide setting={setting} group={{ label, channels: ['size'], scales: [length] }} />
      )}
      {family.sizedBy === 'tensor' && <TensorGuide setting={setting} tensor={tensor} />}
    </>
  )
}
