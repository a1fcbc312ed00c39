import { least } from 'd3-array'
import type { Target } from '../cases.js'
import { CONTENDERS, type ContenderId } from '../contenders/index.js'
import type { Result } from '../run-cases.js'
import { digits, medianOf } from './figures.js'

export interface Verdict {
  readonly status: 'holds' | 'MISSED' | 'not judged'
  readonly text: string
}

/** Judges a target by medians. `unlike` are the renderers whose picture or hits were not the same. */
export function judge(
  target: Target,
  { spec, rows, outcomes }: Result,
  unlike: readonly ContenderId[],
): Verdict {
  const { figure } = target
  const of = (id: ContenderId, name = figure) => medianOf(outcomes[id], name) ?? NaN
  const own = of('glyphfield')
  const verdict = (value: number, holds: boolean, text: string): Verdict => {
    if (Number.isNaN(value)) return { status: 'not judged', text: `${figure}: a figure is missing` }
    const said = `${figure}: ${digits(value)}${text}`
    if (rows !== spec.rows)
      return {
        status: 'not judged',
        text: `${said}, at ${digits(spec.rows)} ${spec.unit ?? 'rows'}`,
      }
    if (unlike.includes('glyphfield'))
      return { status: 'MISSED', text: `${said}; its result DIFFERS` }
    return { status: holds ? 'holds' : 'MISSED', text: said }
  }

  if ('atMost' in target)
    return verdict(own, own <= target.atMost, `; target at most ${target.atMost}`)
  if ('within' in target) {
    const [other, name] =
      'of' in target
        ? [of(target.of), CONTENDERS[target.of].name]
        : [of('glyphfield', target.ofOwn), `“${target.ofOwn}”`]
    return verdict(
      own / other,
      own / other <= target.within,
      `× ${name}; target at most ${target.within}×`,
    )
  }
  const rivals =
    target.than === 'fastest' ? spec.peers.filter((id) => !CONTENDERS[id].isFlat) : [target.than]
  const measured = rivals.filter((id) => of(id) >= 0 && !unlike.includes(id))
  const rival = least(measured, (id) => of(id))
  if (!rival) return verdict(NaN, false, '')
  const among =
    target.than === 'fastest'
      ? ` (fastest of ${measured.length} measured, of ${rivals.length} peers)`
      : ''
  const ratio = of(rival) / own
  return verdict(
    ratio,
    ratio >= target.faster,
    `× as fast as ${CONTENDERS[rival].name}${among}; target ${target.faster}×`,
  )
}
