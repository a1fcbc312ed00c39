import { CONTENDERS, type ContenderId } from '../contenders/index.js'
import type { Result } from '../run-cases.js'
import type { Outcome } from '../work/job.js'
import { agreementOf, type Agreement } from './agreement.js'
import { describeDevice } from './device.js'
import { digits, isTime, medianOf } from './figures.js'
import { judge, type Verdict } from './verdict.js'

export interface Entry extends Outcome {
  readonly id: ContenderId
  readonly name: string
  /** With the reference: the first of the case's peers that finished, flat markers aside. */
  readonly agreement?: Agreement
}

/** One case, as the page, the terminal, the chart and the JSON all tell it. */
export interface Section {
  readonly id: string
  readonly title: string
  readonly rows: number
  readonly entries: readonly Entry[]
  readonly verdicts: readonly Verdict[]
}

export async function sectionOf(result: Result): Promise<Section> {
  const { spec, rows, outcomes } = result
  const reference = spec.peers
    .filter((id) => !CONTENDERS[id].isFlat)
    .map((id) => outcomes[id])
    .find((outcome) => outcome?.status === 'done')
  const entries: Entry[] = []
  for (const id of ['glyphfield' as const, ...spec.peers]) {
    const outcome = outcomes[id]
    if (!outcome) continue
    const compared = reference && outcome !== reference && !CONTENDERS[id].isFlat
    const agreement = compared ? await agreementOf(outcome, reference) : undefined
    entries.push({ id, name: CONTENDERS[id].name, ...outcome, agreement })
  }
  const unlike = entries.filter(({ agreement }) => agreement?.same === false).map(({ id }) => id)
  const device = describeDevice()
  const verdicts = spec.targets
    .filter(({ on = '' }) => device.includes(on))
    .map((target) => judge(target, result, unlike))
  const title = `${spec.title}, ${digits(rows)} ${spec.unit ?? 'rows'}`
  return { id: spec.id, title, rows, entries, verdicts }
}

export const HEADINGS = [
  'Renderer',
  'Figure',
  'Median',
  'Least–most',
  'Samples',
  '÷ glyphfield',
  'Notes',
]

/** The cells under `HEADINGS`. */
export function cellsOf({ entries }: Section): string[][] {
  const own = entries.find(({ id }) => id === 'glyphfield')
  return entries.flatMap((entry) => {
    const { name, status, note, figures, agreement } = entry
    if (!figures) return [[name, '', status, '', '', '', note ?? '']]
    const likeness = agreement && `${agreement.same ? 'same' : 'DIFFERS'}: ${agreement.text}`
    return Object.entries(figures).map(([figure, samples], line) => {
      const middle = medianOf(entry, figure) ?? NaN
      const ratio = entry === own ? NaN : middle / (medianOf(own, figure) ?? NaN)
      return [
        line ? '' : name,
        figure,
        digits(middle) + (isTime(figure) ? ' ms' : ''),
        samples.length > 1 ? `${digits(Math.min(...samples))}–${digits(Math.max(...samples))}` : '',
        String(samples.length),
        Number.isNaN(ratio) ? '' : `${digits(ratio)}×`,
        line ? '' : [likeness, note].filter(Boolean).join('; '),
      ]
    })
  })
}

/** A section for a terminal. */
export function textOf(section: Section): string {
  const table = [HEADINGS, ...cellsOf(section)]
  const widths = HEADINGS.map((_, k) => Math.max(...table.map((cells) => cells[k].length)))
  return [
    `${section.title} [${section.id}]`,
    ...table.map((cells) =>
      `  ${cells.map((cell, k) => cell.padEnd(widths[k])).join('  ')}`.trimEnd(),
    ),
    ...section.verdicts.map(({ status, text }) => `  → ${status}  ${text}`),
  ].join('\n')
}
