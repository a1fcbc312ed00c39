import type { ReactNode } from 'react'
import {
  colorToCss,
  figureOf,
  NO_VALUE,
  unpackColor,
  type Figure,
  type GuideGroup,
  type Model,
  type Problem,
} from '#core'
import type { GlyphObject } from '#three'
import { GlyphImage } from '../glyph-image.js'

/** What the guides of one field are drawn from. */
export interface LegendContext {
  readonly field: GlyphObject
  readonly model: Model
  /** The problems of all fields that the guide explains. */
  readonly problems: readonly Problem[]
  /** A glyph with no mapped channels, which each sample starts from. */
  readonly plain: Figure
  /** The width of a picture, in the units of the family's shapes. */
  readonly span: number
  /** The width of a guide, in pixels. */
  readonly width: number
  readonly widthOf: (text: string) => number
}

export interface GroupProps {
  context: LegendContext
  group: GuideGroup
}

interface GuideProps {
  title: string
  channels: readonly string[]
  children?: ReactNode
}

export function Guide({ title, channels, children }: GuideProps) {
  return (
    <div
      role="group"
      aria-label={title}
      className="glyphfield-guide"
      data-channels={channels.join(' ')}
    >
      <div dir="auto" className="glyphfield-title" title={title}>
        {title}
      </div>
      {children}
    </div>
  )
}

export const Hint = ({ children }: { children: ReactNode }) => (
  <div dir="auto" className="glyphfield-hint">
    {children}
  </div>
)

export const isColorAlone = ({ channels }: GuideGroup) => channels.join() === 'color'

/** How a value looks on a group's channels: a glyph, or where there is only colour, that colour. */
export function Sample({ context, group, value }: GroupProps & { value: unknown }) {
  const figure = figureOf(context.model, group, context.plain, value)
  if (!isColorAlone(group))
    return <GlyphImage figure={figure} width={24} height={24} span={context.span} />
  const background = colorToCss(unpackColor(figure.color))
  return <span className="glyphfield-swatch" style={{ background }} />
}

/** The kinds of problem whose rows take a scale's `missing`. */
const SHOWN_AS_MISSING = ['missing', 'invalid', 'unmapped', 'not-positive']

/**
 * A field's problems, less those of rows that would take the colour for missing values if no mark
 * draws that colour. A surface leaves holes there, and has a problem of its own for them.
 */
export function problemsInPicture({ model, report, settings }: GlyphObject['state']) {
  const { color } = model.scales
  const drawsMissing = settings.marks.some(
    ({ type, options }) => options.color === undefined && !type.omitsMissingColor,
  )
  if (!color || drawsMissing || color.spec.missing !== undefined) return report.problems
  return report.problems.filter((problem) => !isShownAsMissing(problem, [color]))
}

function isShownAsMissing({ code, label, hidden }: Problem, scales: GuideGroup['scales']): boolean {
  if (hidden || !scales.some((scale) => scale.label === label)) return false
  // On a continuous scale, a value outside the domain is drawn, and is not missing.
  if (code === 'outside-domain') return !!scales[0].transfer.categories
  return SHOWN_AS_MISSING.includes(code)
}

/** The label of the rows that a group shows as missing, if there are any. */
export function missingLabel(
  { problems }: LegendContext,
  { scales }: GuideGroup,
): string | undefined {
  const own = problems.filter((problem) => isShownAsMissing(problem, scales))
  if (own.length === 0 || scales.some(({ missing }) => Number.isNaN(missing))) return undefined
  const rows = own.filter(({ label }) => label === own[0].label)
  const count = rows.reduce((sum, problem) => sum + problem.count, 0)
  const absent = rows.every(({ code }) => code === 'missing')
  return `${absent ? NO_VALUE : 'Not on the scale'} (${count.toLocaleString('en')})`
}

/** A sample of how a missing value is drawn, if any row has one. */
export function Missing({ context, group, named }: GroupProps & { named?: boolean }) {
  const text = missingLabel(context, group)
  if (text === undefined) return null
  return (
    <div className="glyphfield-item" data-missing="">
      <Sample context={context} group={group} value={null} />
      <span dir="ltr" className="glyphfield-hint">
        {named && (
          <>
            <bdi>{group.label}</bdi>:{' '}
          </>
        )}
        {text}
      </span>
    </div>
  )
}
