import { CASES, type Case } from './cases.js'
import { CONTENDERS, type ContenderId } from './contenders/index.js'
import type { Settings } from './settings.js'
import type { Job, Outcome } from './work/job.js'

/** What a case has found so far. */
export interface Result {
  readonly spec: Case
  readonly rows: number
  readonly outcomes: Partial<Record<ContenderId, Outcome>>
}

/** Runs a job in a fresh page, and gives up after its timeout. */
export type Runner = (job: Job) => Promise<Outcome>

/** Most targets need only these, so they run in every case before any other peer runs in one. */
const FIRST: readonly ContenderId[] = ['glyphfield', 'instanced', 'points', 'segments2']

/** Runs one job at a time, within the budget, and tells of each before it starts. */
export async function runCases(
  settings: Settings,
  runner: Runner,
  onProgress: (results: readonly Result[], next: string) => unknown,
): Promise<Result[]> {
  const end = performance.now() + 1000 * settings.budget
  const results = CASES.filter(({ id }) => settings.only.includes(id)).map((spec): Result => ({
    spec,
    rows: settings.rows ?? spec.rows,
    outcomes: {},
  }))
  const entries = results.flatMap((result) => {
    const peers = result.spec.peers.filter((id) => settings.peers.includes(id))
    return ['glyphfield' as const, ...peers].map((contender) => ({ result, contender }))
  })
  entries.sort((a, b) => +FIRST.includes(b.contender) - +FIRST.includes(a.contender))

  for (const [index, { result, contender }] of entries.entries()) {
    const { spec, rows, outcomes } = result
    const { name, limit } = CONTENDERS[contender]
    const left = (end - performance.now()) / 1000
    const allowed = settings.timeout * (spec.patience ?? 1)
    const unaffordable: Outcome = { status: 'not run', note: 'the time budget is spent' }
    if (limit && rows > limit.rows) outcomes[contender] = { status: 'not run', note: limit.reason }
    else if (left < 1) outcomes[contender] = unaffordable
    else {
      await onProgress(results, `${index + 1}/${entries.length} ${spec.id}: ${name}`)
      const seconds = Math.min(settings.seconds, left / (entries.length - index))
      const timeout = Math.min(allowed, left)
      const outcome = await runner({
        work: spec.work,
        look: spec.look,
        least: spec.least,
        contender,
        rows,
        seconds,
        timeout,
      })
      const cutShort = outcome.status === 'timed out' && timeout < allowed
      outcomes[contender] = cutShort
        ? { ...unaffordable, note: `${unaffordable.note}; ${outcome.note}` }
        : outcome
    }
  }
  return results
}
