import { statesOf, type ParticleState, type Search } from '#numerics'

// All in milliseconds.
/** Work between two chances for the page to draw and to answer input. */
const SLICE = 8
const FRAME = 16
/** The time between states in which nothing has moved. Each makes a field read its data again. */
const PROGRESS_INTERVAL = 200
/** The most lost time that a paced search makes up for, as when its tab was hidden. */
const CATCH_UP = 250

interface Listener {
  /** Steps a second. It is asked on every slice, so it may change on the way. */
  pace(): number
  onState(state: ParticleState): void
  onError(error: unknown): void
}

/** Runs a search in slices between the page's other tasks. Returns a function that cancels it. */
export function streamParticles(search: Search, listener: Listener): () => void {
  const states = statesOf(search)
  let lastSlice = performance.now()
  let allowedSteps = 1
  let latest: ParticleState | undefined
  let shown: { state?: ParticleState; at: number } = { at: -Infinity }
  let timer = setTimeout(work)

  function work() {
    const start = performance.now()
    const earned = (listener.pace() * Math.min(Math.max(start - lastSlice, 1), CATCH_UP)) / 1000
    allowedSteps = Math.min(allowedSteps, search.iterations + 1) + earned
    lastSlice = start
    try {
      while (!isFinal(latest) && search.iterations + 1 <= allowedSteps) {
        latest = states.next().value ?? latest
        if (performance.now() - start > SLICE) break
      }
    } catch (error) {
      return listener.onError(error)
    }
    if (!isFinal(latest)) {
      timer = setTimeout(work, search.iterations + 1 > allowedSteps ? FRAME : 0)
    }
    if (latest) show(latest, start)
  }

  function show(state: ParticleState, now: number) {
    const interval = state.energy === shown.state?.energy ? PROGRESS_INTERVAL : FRAME
    if (!isFinal(state) && (state === shown.state || now - shown.at < interval)) return
    shown = { state, at: now }
    listener.onState(state)
  }

  return () => clearTimeout(timer)
}

const isFinal = (state?: ParticleState) => state !== undefined && state.status !== 'running'
