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
import { useLatest } from '../hooks/use-latest.js'
import { useStable } from '../hooks/use-stable.js'
import { sameParticles } from './same-input.js'
import { streamParticles } from './stream-particles.js'

/** The options of `useParticles`. */
export interface UseParticlesOptions {
  /**
   * Slows the search down to be watched, best with `descents: 1`. A change does not restart it.
   * @default as fast as it can
   */
  readonly stepsPerSecond?: number
}

/** The latest state or error of the search that began with `initial`. */
type Update = { initial: ParticleState } & ({ state: ParticleState } | { error: unknown })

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
  const initial = useMemo(() => initialState(stable), [stable])
  const [update, setUpdate] = useState<Update>()
  useEffect(
    () =>
      streamParticles(new Search('useParticles', stable), {
        pace,
        onState: (state) => setUpdate({ initial, state }),
        onError: (error) => setUpdate({ initial, error }),
      }),
    [stable, initial, pace],
  )

  if (update?.initial !== initial) return initial
  if ('error' in update) throw update.error
  return update.state
}

/** Enough to evaluate the start of a few hundred particles, and few enough to do in a render. */
const INITIAL_SLICES = 10

function initialState(problem: SolveOptions): ParticleState {
  const search = new Search('useParticles', problem)
  let slices = 0
  for (const state of statesOf(search)) {
    if (Number.isFinite(state.energy) || ++slices === INITIAL_SLICES) return state
  }
  return toState(search)
}
