import { createRef } from 'react'
import { Vector3 } from 'three'
import { onTestFinished, vi } from 'vitest'
import { cdp } from 'vitest/browser'
import { settle } from '../../interaction/input.test-helper.js'
import { Chart, showChart } from '../chart.test-helper.js'

/** The corners of a box and one row inside it. */
export const CORNERS = {
  x: [0, 9, 0, 9, 0, 9, 0, 9, 6],
  y: [0, 0, 9, 9, 0, 0, 9, 9, 3],
  z: [0, 0, 0, 0, 9, 9, 9, 9, 2],
}

/** A view that draws a frame only when `run` moves its clock, unless `view` has another `frameloop`. */
export async function showMoving({ view = {}, size = [240, 160], ...chart } = {}) {
  const cameraRef = createRef()
  const [onPoseChange, onTurntableStop] = [vi.fn(), vi.fn()]
  let now = 0
  const base = { frameloop: 'never', cameraRef, onPoseChange, onTurntableStop }
  const onCreated = ({ advance }) => setTimeout(() => advance(now))
  const element = (viewChanges = {}, changes = {}) => (
    <Chart
      data={CORNERS}
      {...chart}
      {...changes}
      view={{ ...base, onCreated, ...view, ...viewChanges }}
    />
  )
  const shown = await showChart(element(), ...size)
  const camera = cameraRef.current
  const offset = () => {
    const { position, target } = camera.getPose()
    return new Vector3(...position).sub(new Vector3(...target))
  }
  /** Draws a frame after each of some intervals, in milliseconds. */
  const run = (...intervals) => {
    for (const interval of intervals) shown.get().advance((now += interval / 1000))
  }
  return {
    ...shown,
    camera,
    onPoseChange,
    onTurntableStop,
    offset,
    run,
    update: (...changes) => shown.rerender(element(...changes)),
    /** The degrees by which the camera has gone clockwise round the scene's y since `start`. */
    degreesSince(start) {
      const [before, after] = [start, offset()].map(({ x, z }) => Math.atan2(x, z))
      return (((before - after) * 180) / Math.PI + 720.001) % 360
    },
    async countFrames() {
      await settle()
      await settle()
      const before = shown.get().gl.info.render.frame
      await settle()
      await settle()
      return shown.get().gl.info.render.frame - before
    },
  }
}

export async function preferReducedMotion(reduce) {
  const prefer = (value) =>
    cdp().send('Emulation.setEmulatedMedia', {
      features: [{ name: 'prefers-reduced-motion', value }],
    })
  onTestFinished(() => prefer(''))
  await prefer(reduce ? 'reduce' : 'no-preference')
  await settle()
  await settle()
}
