import { useSyncExternalStore } from 'react'
import { AXES, extentText, type Channel, type Model } from '#core'
import type { GlyphObject, SpaceObject } from '#three'
import { hasRightToLeft } from '../../dom/right-to-left.js'
import { useObjectValue } from '../../hooks/use-object-value.js'
import { formatTimes } from '../../time/format-times.js'
import { nearestStep } from '../../time/player.js'
import { mountedGuidesOf } from '../mounted-guides.js'
import { factOf } from './fact-of.js'
import type { LegendContext } from './guide.js'
import { isEmptyCell, isSummarised, summaryNotes } from './summary-notes.js'

interface NotesProps {
  owner: GlyphObject | SpaceObject
  contexts: readonly LegendContext[]
  wanted: (channel: Channel) => boolean
}

/** A line in English, round a label of the user's, which may be in a script that runs the other way. */
type Note = readonly [before: string, label?: string, after?: string]

/** A line of text for each channel that has no guide, and for the rows that were left out. */
export function Notes({ owner, contexts, wanted }: NotesProps) {
  const { layout, schedule } = owner.space
  const { axes } = mountedGuidesOf(owner)
  const hasAxes = useSyncExternalStore(axes.subscribe, axes.get, axes.get).length > 0
  const total = (part: 'rows' | 'drawn' | 'filtered') =>
    contexts.reduce((sum, { field }) => sum + field.report[part], 0)
  const count = (part: 'rows' | 'drawn' | 'filtered') => total(part).toLocaleString('en')

  const ofChannels = contexts.flatMap(({ model }) => channelNotes(model, wanted))
  const noun = contexts.some(({ field }) => isSummarised(field.state.table)) ? 'glyphs' : 'rows'
  const lines = [
    ...summaryNotes(contexts.map(({ field }) => field.state.table)).map((text): Note => [text]),
    ...AXES.map((axis, k): Note | undefined => {
      const scale = hasAxes || !(wanted(axis) || wanted('position')) ? undefined : layout.axes[k]
      return scale && [`${axis}: `, scale.label, `, ${extentText(scale)}`]
    }),
    ...new Map(ofChannels.map((note) => [note.join(''), note])).values(),
    total('drawn') < total('rows') - contexts.filter(showsNothing).length &&
      ([`${count('drawn')} of ${count('rows')} ${noun} drawn`] as const),
    total('filtered') > 0 && ([`${count('filtered')} filtered out`] as const),
    ...contexts.filter((context) => !showsNothing(context)).flatMap(problemNotes),
  ].filter((line) => !!line)
  const timed = schedule.times.length > 1
  if (lines.length === 0 && !timed) return null
  return (
    <div className="glyphfield-notes">
      {timed && <TimeNote owner={owner} />}
      {lines.map((line, i) => (
        <NoteLine key={i} note={line} />
      ))}
    </div>
  )
}

const showsNothing = ({ field }: LegendContext) => isEmptyCell(field.state.table)

/** A line is one piece of text, unless its label could reorder the words round it. */
function NoteLine({ note: [before, label = '', after = ''] }: { note: Note }) {
  if (!hasRightToLeft(label)) return <div dir="ltr">{before + label + after}</div>
  return (
    <div dir="ltr">
      {before}
      <bdi>{label}</bdi>
      {after}
    </div>
  )
}

/** The colour scale of a field whose cells are colours themselves, which no guide can show. */
const givenColors = ({ scales }: Model) =>
  scales.color?.palette.kind === 'rows' ? scales.color : undefined

function channelNotes(model: Model, wanted: NotesProps['wanted']): Note[] {
  const { family, direction, tensor, sizedByLength, shown } = model
  const wants = (channel: Channel) => wanted(channel) && shown.has(channel)
  const colors = givenColors(model)
  const notes: (Note | false | undefined)[] = [
    colors && wants('color') && ['Colour: ', colors.label, ', as given'],
    direction && !sizedByLength && wants('direction') && ['Direction: ', direction.label],
    tensor &&
      family.sizedBy !== 'tensor' &&
      wants('tensor') && [family.meaning ?? 'Sides: the eigenvalues of ', tensor.label],
  ]
  return notes.filter((note) => !!note)
}

function problemNotes({ model, problems }: LegendContext): Note[] {
  const withoutGuide = [givenColors(model), ...AXES.map((axis) => model.scales[axis])].map(
    (scale) => scale?.label,
  )
  return (
    problems
      // These are for the programmer. A reader already sees in a guide how such values are shown.
      .filter(({ code }) => code !== 'numeric-text' && code !== 'off-center')
      // A guide counts its own missing values.
      .filter(
        ({ code, hidden, label }) => hidden || code !== 'missing' || withoutGuide.includes(label),
      )
      .map(factOf)
      .map(({ label, fact }) => (label === undefined ? [fact] : ['', label, `: ${fact}`]))
  )
}

/** Names the nearest step, so that playing renders once a step and not once a frame. */
function TimeNote({ owner }: Pick<NotesProps, 'owner'>) {
  const { times, dated, label = 'Time' } = owner.space.schedule
  const step = useObjectValue(owner, () => nearestStep(owner), 'time')
  return <NoteLine note={['', label, `: ${formatTimes(times, dated)(times[step])}`]} />
}
