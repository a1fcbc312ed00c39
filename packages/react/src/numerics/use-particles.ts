import { useEffect, useMemo, useState } from 'react'
import {
  checkOptions,
  checkPositive,
  Search,
  statesOf,
  toState,
  type ParticleState,
  type SolveOptions,
} from '#numerics'
import { useLatest } from '../field/use-latest.js'
import { useStable } from '../field/use-stable.js'
import { sameParticles } from './same-input.js'
import { streamParticles } from './stream-particles.js'

export interface UseParticlesOptions {
  /**
   * Slows the search down to be watched, best with `descents: 1`. A change does not restart it.
   * Default: as fast as it can.
   */
  readonly stepsPerSecond?: number
}

/** News from the search that began with `opening`. */
type Update = { opening: ParticleState } & ({ state: ParticleState } | { error: unknown })

/**
 * `solveParticles` without blocking the page. It gives the best state so far and renders again as
 * that improves. A change in the content of `problem` starts afresh, and unmounting stops it.
 */
export function useParticles(
  problem: SolveOptions = {},
  options: UseParticlesOptions = {},
): ParticleState {
  checkOptions('useParticles', options, ['stepsPerSecond'])
  const { stepsPerSecond = Infinity } = options
  if (stepsPerSecond !== Infinity) checkPositive('useParticles: stepsPerSecond', stepsPerSecond)
  const pace = useLatest(() => stepsPerSecond)

  const stable = useStable(problem, sameParticles)
  const opening = useMemo(() => openingState(stable), [stable])
  const [update, setUpdate] = useState<Update>()
  useEffect(
    () =>
      streamParticles(new Search('useParticles', stable), {
        pace,
        onState: (state) => setUpdate({ opening, state }),
        onError: (error) => setUpdate({ opening, error }),
      }),
    [stable, opening, pace],
  )

  if (update?.opening !== opening) return opening
  if ('error' in update) throw update.error
  return update.state
}

/** Enough to evaluate the start of a few hundred particles, and few enough to do in a render. */
const OPENING_SLICES = 10

function openingState(problem: SolveOptions): ParticleState {
  const search = new Search('useParticles', problem)
  let slices = 0
  for (const state of statesOf(search)) {
    if (Number.isFinite(state.energy) || ++slices === OPENING_SLICES) return state
  }
  return toState(search)
}
