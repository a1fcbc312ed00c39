import { cleanup, render, renderHook, waitFor } from '@testing-library/react'
import { Component, StrictMode } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { useParticles, useSampledFunction } from './index.js'
import { coordinateField, gaussian, solveParticles, uniformGrid } from '#numerics'

afterEach(cleanup)

const eventually = (check: () => void) => waitFor(check, { timeout: 60_000 })
const pause = () => new Promise((resolve) => setTimeout(resolve, 100))
const power = (p: number) => ({ value: (r) => r ** -p, derivative: (r) => -p * r ** (-p - 1) })

function counted() {
  const potential = {
    calls: 0,
    derivative: (r) => -1 / (r * r),
    value: (r) => (potential.calls++, 1 / r),
  }
  return potential
}

test('a sample is kept until the function, the points or the options change', () => {
  const fn = gaussian({ dimension: 1 })
  const { result, rerender } = renderHook(
    ({ fn, n, graph }) => useSampledFunction(fn, [uniformGrid(0, 1, n)], { graph }),
    { initialProps: { fn, n: 3, graph: false } },
  )
  const first = result.current
  rerender({ fn, n: 3, graph: false })
  expect(result.current).toBe(first)
  rerender({ fn, n: 4, graph: false })
  expect(result.current.length).toBe(4)
  rerender({ fn, n: 4, graph: true })
  expect(result.current.row(0).position).toEqual([0, 1, 0])
  rerender({ fn: fn.withParameters({ amplitude: 5 }), n: 4, graph: true })
  expect(result.current.row(0).value).toBe(5)
})

describe('useParticles', () => {
  test('streams falling energies and rising progress, and ends as solveParticles does', async () => {
    const problem = { count: 30, dimension: 3, descents: 1 }
    const seen = new Set()
    const { result } = renderHook(
      () => {
        const state = useParticles({ ...problem }, { stepsPerSecond: 100 })
        seen.add(state)
        return state
      },
      { wrapper: StrictMode },
    )
    expect(result.current).toMatchObject({ status: 'running', iterations: 0 })
    expect(result.current.energy).toBeLessThan(Infinity)
    await eventually(() => expect(result.current.converged).toBe(true))
    expect(result.current).toEqual(solveParticles(problem))
    const energies = [...seen].map(({ energy }) => Number(energy.toFixed(8)))
    const shares = [...seen].map(({ progress }) => progress)
    expect(new Set(energies).size).toBeGreaterThan(2)
    expect(energies).toEqual(energies.toSorted((a, b) => b - a))
    expect(shares).toEqual(shares.toSorted((a, b) => a - b))
  })

  test('is not restarted by inline potentials, arrays and fields, but follows their content', async () => {
    const { result, rerender } = renderHook(
      (p: number) =>
        useParticles({
          charge: Float64Array.of(1),
          fixed: coordinateField([1, 0], 2),
          potential: power(p),
        }),
      { initialProps: 1 },
    )
    await eventually(() => expect(result.current.converged).toBe(true))
    const settled = result.current
    expect(settled.energy).toBeCloseTo(1 / 2, 10)
    rerender(1)
    expect(result.current).toBe(settled)
    rerender(3)
    expect(result.current.status).toBe('running')
    await eventually(() => expect(result.current.converged).toBe(true))
    expect(result.current.energy).toBeCloseTo(1 / 8, 10)
  })

  test('changes pace without starting again', async () => {
    const { result, rerender } = renderHook(
      (stepsPerSecond: number) => useParticles({ count: 20, descents: 1 }, { stepsPerSecond }),
      { initialProps: 0.001 },
    )
    await pause()
    const held = result.current
    expect(held.iterations).toBeLessThanOrEqual(1)
    rerender(Infinity)
    expect(result.current).toBe(held)
    await eventually(() => expect(result.current.converged).toBe(true))
  })

  test('lets other tasks run within one evaluation of a large problem', async () => {
    const potential = counted()
    renderHook(() => useParticles({ count: 6000, potential }))
    const atMount = potential.calls
    await eventually(() => expect(potential.calls).toBeGreaterThan(atMount))
    const before = potential.calls
    await new Promise((resolve) => setTimeout(resolve))
    expect(Math.max(atMount, potential.calls - before)).toBeLessThan((6000 * 5999) / 2 / 4)
  })

  test.each(['a change', 'unmounting'])('stops on %s', async (cause) => {
    const potential = counted()
    const { result, rerender, unmount } = renderHook((problem) => useParticles(problem), {
      initialProps: { count: 100, descents: 1e6, potential },
    })
    await eventually(() => expect(result.current.iterations).toBeGreaterThan(0))
    if (cause === 'unmounting') unmount()
    else {
      rerender({ count: 3 })
      expect(result.current.positions).toHaveLength(6)
    }
    const { calls } = potential
    await pause()
    expect(potential.calls).toBe(calls)
  })

  test('throws mistakes to an error boundary, at once or from the search', async () => {
    class Boundary extends Component {
      state = { message: '' }
      static getDerivedStateFromError = ({ message }) => ({ message })
      render = () => this.state.message || this.props.children
    }
    const Particles = ({ problem }) => useParticles(problem).status
    const show = (problem) =>
      render(
        <Boundary>
          <Particles problem={problem} />
        </Boundary>,
        { onCaughtError: vi.fn() },
      ).container
    expect(show({ count: -1 }).textContent).toContain('useParticles: count')
    const late = show({
      count: 2,
      start: [0, 0, 0.1, 0],
      potential: { ...power(1), value: (r) => (r > 1.9 ? NaN : 1 / r) },
    })
    expect(late.textContent).toBe('running')
    await eventually(() => expect(late.textContent).toContain('useParticles: potential.value('))
  })
})
