import { Axes, GlyphView, Legend, MappingNode, Brush } from 'glyphfield'
import { renderToString } from 'react-dom/server'
import { Vector3 } from 'three'
import { expect, test } from 'vitest'
import { click, drag, settle, touch } from '../../interaction/input.test-helper.js'
import { until } from '../../interaction/scene.test-helper.js'
import { wheel } from '../chart.test-helper.js'
import { CORNERS, preferReducedMotion, showMoving } from './moves.test-helper.js'

/** Ten degrees in each 100 milliseconds. */
const turntable = { duration: 3600 }
const MIDDLE = { x: 120, y: 80 }
/** Long and seen from its end, so that at the fitted distance a turn would take it out of frame. */
const ROD = { field: { aspect: [1, 1, 6] }, view: { viewFrom: [0, 0.1, 1] } }

/** How near the rows come to the edge of an eye's picture, in pixels. Beyond it, that is negative. */
function clearance({ place, canvas }, eyes = 1) {
  const { width, height } = canvas.getBoundingClientRect()
  const points = CORNERS.x.map((x, i) => place(x, CORNERS.y[i], CORNERS.z[i]))
  const across = points.map(({ x }) => width / eyes / 2 - Math.abs(x - width / 2))
  return Math.min(...across, ...points.flatMap(({ y }) => [y, height - y]))
}

test('turns by the time that has passed, however that is divided into frames', async () => {
  const { run, offset, degreesSince, update, onPoseChange, camera } = await showMoving()
  const start = offset()
  await update({ turntable })
  // The first frame comes after a long rest, which must not count.
  run(5000, 900)
  expect(degreesSince(start)).toBeCloseTo(90, 2)
  run(...Array(9).fill(7), 837)
  expect(degreesSince(start)).toBeCloseTo(180, 2)
  expect(offset().normalize().y).toBeCloseTo(start.clone().normalize().y, 9)
  expect(onPoseChange).not.toHaveBeenCalled()

  await update({ turntable: false })
  run(500, 500)
  expect(degreesSince(start)).toBeCloseTo(180, 2)
  expect(onPoseChange.mock.calls).toEqual([[camera.getPose()]])
})

test('keeps the axis that is up upright', async () => {
  const { run, place } = await showMoving({ view: { turntable }, field: { up: 'z' } })
  for (let frame = 0; frame < 4; frame++) {
    run(700)
    const [foot, top] = [place(4.5, 4.5, 0), place(4.5, 4.5, 9)]
    expect(top.x).toBeCloseTo(foot.x, 3)
    expect(top.y).toBeLessThan(foot.y - 30)
  }
})

test.each([
  ['perspective', {}, 1],
  ['orthographic', { orthographic: true }, 1],
  ['stereo', { stereo: 'parallel' }, 2],
])('keeps a long box in a %s picture from every side', async (_, props, eyes) => {
  const shown = await showMoving({ ...ROD, view: { ...ROD.view, ...props }, size: [160, 160] })
  await shown.update({ turntable })
  const clearances = [0, ...Array(10).fill(10), ...Array(35).fill(100)].map((interval) => {
    shown.run(interval)
    return clearance(shown, eyes)
  })
  expect(Math.min(...clearances)).toBeGreaterThan(0)
  // It backs away no further than it has to.
  expect(Math.min(...clearances.slice(11))).toBeLessThan(15)
})

test('keeps tick labels in the canvas and clear of the legend', async () => {
  const children = (
    <>
      <MappingNode from="x" to="size" />
      <Axes format={{ z: (value) => `${value} million` }} />
      <Legend />
    </>
  )
  const { run, all, update } = await showMoving({ view: { turntable }, size: [560, 320] })
  await update({}, { children })
  for (let frame = 0; frame < 12; frame++) {
    run(300)
    await settle()
    const legend = all('.glyphfield-legend')[0].getBoundingClientRect()
    const ticks = all('.glyphfield-axes text:not([data-title])')
    expect(new Set(ticks.map(({ dataset }) => dataset.axis)).size).toBe(3)
    for (const { left, right, bottom } of ticks.map((tick) => tick.getBoundingClientRect())) {
      expect(Math.min(left, legend.left - right, 320 - bottom)).toBeGreaterThan(0)
    }
  }
})

test('turns a close-up about its own target, from its own distance', async () => {
  const defaultPose = { position: [0.5, 0.2, 1], target: [0.5, 0.2, 0] }
  const { run, camera, update } = await showMoving({ view: { defaultPose } })
  await update({ turntable })
  run(0, 900)
  const { position, target } = camera.getPose()
  expect(target).toEqual(defaultPose.target)
  expect(new Vector3(...position).distanceTo(new Vector3(-0.5, 0.2, 0))).toBeLessThan(1e-6)
})

test('waits for data, and keeps its angle and all rows in view when the canvas shrinks', async () => {
  const view = { ...ROD.view, turntable }
  const shown = await showMoving({ ...ROD, view, data: { x: [], y: [], z: [] } })
  shown.run(0, 1234)
  await shown.update({}, { data: CORNERS })
  shown.run(1234, 900)
  shown.container.style.width = '90px'
  await until(() => expect(shown.canvas.width).toBe(90))
  await settle()
  shown.run(0)
  expect(shown.degreesSince(new Vector3(0, 0, 1))).toBeCloseTo(90, 2)
  expect(clearance(shown)).toBeGreaterThan(0)
})

test('stops for good when the user takes over, until it is switched on again', async () => {
  const shown = await showMoving()
  const { run, camera, update, onTurntableStop, onPoseChange } = shown
  const ways = [
    () => click(MIDDLE),
    () => drag([MIDDLE, { x: 140, y: 80 }]),
    () => wheel(MIDDLE, 100),
    () => touch([MIDDLE]),
    () => shown.press('ArrowUp'),
    () => shown.press('n'),
    () => camera.stop(),
    () => update({ turntable }, { children: <Brush /> }).then(() => click(MIDDLE)),
  ]
  for (const [count, takeOver] of ways.entries()) {
    await update({ turntable })
    const start = shown.offset()
    run(0, 100)
    expect(shown.degreesSince(start)).toBeCloseTo(10, 2)
    await takeOver()
    const pose = camera.getPose()
    await update({ turntable: { ...turntable } })
    run(100, 100)
    expect(
      new Vector3(...camera.getPose().position).distanceTo(new Vector3(...pose.position)),
    ).toBeLessThan(1e-9)
    expect(onTurntableStop).toHaveBeenCalledTimes(count + 1)
    expect(onPoseChange).toHaveBeenLastCalledWith(pose)
    await update({ turntable: false })
  }
})

test('goes on while the user only scrolls or tabs past, or cannot move the camera', async () => {
  const shown = await showMoving({ view: { turntable, cooperativeGestures: true } })
  shown.run(0)
  const start = shown.offset()
  await wheel(MIDDLE, 100)
  await touch([MIDDLE, { x: 120, y: 40 }])
  await shown.press('Tab')
  await shown.update({ controls: false })
  await click(MIDDLE)
  shown.run(100)
  expect(shown.degreesSince(start)).toBeCloseTo(10, 2)
  expect(shown.onTurntableStop).not.toHaveBeenCalled()
})

test('draws no frames off screen, under reduced motion, in 2D or once stopped', async () => {
  const shown = await showMoving({ view: { turntable, frameloop: 'demand' }, size: [60, 40] })
  const { countFrames, container } = shown
  expect(await countFrames()).toBeGreaterThan(0)
  container.style.top = '-500px'
  expect(await countFrames()).toBe(0)
  container.style.top = '0'
  expect(await countFrames()).toBeGreaterThan(0)
  await preferReducedMotion(true)
  expect(await countFrames()).toBe(0)
  await preferReducedMotion(false)
  expect(await countFrames()).toBeGreaterThan(0)
  await shown.update({ mode: '2d' })
  expect(await countFrames()).toBe(0)
  expect(shown.offset().normalize().z).toBeCloseTo(1, 9)
  await shown.update({ mode: '3d' })
  expect(await countFrames()).toBeGreaterThan(0)
  shown.camera.stop()
  expect(await countFrames()).toBe(0)
})

test('counts as motion, so that a large field may be drawn as a sample', async () => {
  const values = Float32Array.from({ length: 40_000 }, (_, i) => i % 200)
  const data = { x: values, y: values }
  const shown = await showMoving({ data, field: { glyphSize: 0.001 }, size: [40, 40] })
  expect(shown.field().sampling.moving).toBe(false)
  await shown.update({ turntable })
  shown.run(0)
  expect(shown.field().sampling.moving).toBe(true)
})

test('getTurnPoses closes a loop that shows every row, even from a close-up', async () => {
  const defaultPose = { position: [0.1, 0.2, 1.2], target: [0.1, 0, 0.9] }
  const shown = await showMoving({ ...ROD, view: { defaultPose } })
  const before = shown.camera.getPose()
  const poses = shown.camera.getTurnPoses(12)
  expect(shown.camera.getPose()).toEqual(before)
  expect(poses).toHaveLength(12)
  for (const [index, pose] of poses.entries()) {
    await shown.camera.flyTo(pose, { duration: 0 })
    shown.run(0)
    expect(shown.degreesSince(new Vector3(0, 0, 1))).toBeCloseTo(30 * index, 2)
    expect(shown.offset().normalize().y).toBeCloseTo(0.2 / Math.hypot(0.2, 0.3), 9)
    expect(clearance(shown)).toBeGreaterThan(0)
  }
  expect(() => shown.camera.getTurnPoses(2.5)).toThrow('count is 2.5')
  await shown.update({ mode: '2d' })
  expect(() => shown.camera.getTurnPoses(4)).toThrow('A 2D view cannot turn')
})

test('refuses a turntable that is a number, or whose duration is not above 0', () => {
  expect(() => renderToString(<GlyphView turntable={20} />)).toThrow('true, false or { duration }')
  expect(() => renderToString(<GlyphView turntable={{ duration: 0 }} />)).toThrow('duration is 0')
})
