import type { ReactNode } from 'react'
import {
  colorToCss,
  figureOf,
  NO_VALUE,
  unpackColor,
  type Figure,
  type Group,
  type Model,
  type Report,
} from '#core'
import type { GlyphObject } from '#three'
import { Picture } from '../picture.js'

/** What all guides of a legend draw from. */
export interface Setting {
  readonly field: GlyphObject
  readonly model: Model
  readonly report: Report
  readonly plain: Figure
  /** The width of a picture, in the units of the family's shapes. */
  readonly span: number
  /** The width of a guide, in pixels. */
  readonly width: number
  readonly widthOf: (text: string) => number
}

export interface GroupProps {
  setting: Setting
  group: Group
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
      <div className="glyphfield-title" title={title}>
        {title}
      </div>
      {children}
    </div>
  )
}

export const Hint = ({ children }: { children: ReactNode }) => (
  <div className="glyphfield-hint">{children}</div>
)

export const isColorAlone = ({ channels }: Group) => channels.join() === 'color'

/** How a value looks on a group's channels: a glyph, or where there is only colour, that colour. */
export function Sample({ setting, group, value }: GroupProps & { value: unknown }) {
  const figure = figureOf(setting.model, group, setting.plain, value)
  if (!isColorAlone(group))
    return <Picture figure={figure} width={24} height={24} span={setting.span} />
  const background = colorToCss(unpackColor(figure.color))
  return <span className="glyphfield-swatch" style={{ background }} />
}

/** The kinds of problem whose rows take a scale's `missing`. */
const SHOWN_AS_MISSING = ['missing', 'invalid', 'unmapped', 'not-positive', 'outside-domain']

/** The label of the rows that a group shows as missing, if there are any. */
export function missingLabel({ report }: Setting, { scales }: Group): string | undefined {
  const labels = scales.map(({ label }) => label)
  const own = report.problems.filter(
    ({ code, label = '', hidden }) =>
      !hidden && SHOWN_AS_MISSING.includes(code) && labels.includes(label),
  )
  if (own.length === 0 || scales.some(({ missing }) => Number.isNaN(missing))) return undefined
  const rows = own.filter(({ label }) => label === own[0].label)
  const count = rows.reduce((sum, problem) => sum + problem.count, 0)
  const absent = rows.every(({ code }) => code === 'missing')
  return `${absent ? NO_VALUE : 'Not on the scale'} (${count.toLocaleString('en')})`
}

/** What missing looks like. */
export function Missing({ setting, group, named }: GroupProps & { named?: boolean }) {
  const text = missingLabel(setting, group)
  if (text === undefined) return null
  return (
    <div className="glyphfield-item" data-missing="">
      <Sample setting={setting} group={group} value={null} />
      <span className="glyphfield-hint">{named ? `${group.label}: ${text}` : text}</span>
    </div>
  )
}
