import { Filter, GlyphField, MappingNode } from 'glyphfield'
import { GlyphObject } from 'glyphfield/three'
import { createRef, useEffect, useRef } from 'react'
import { Vector3 } from 'three'
import { expect, test } from 'vitest'
import { drag, settle } from '../../interaction/input.test-helper.js'
import { until } from '../../interaction/scene.test-helper.js'
import { Chart, isRed, showChart, wheel } from '../chart.test-helper.js'
import { CORNERS, preferReducedMotion, showMoving } from './moves.test-helper.js'

const FRONT = { position: [0, 0, 8], target: [0, 0, 0] }
const RIGHT = { position: [2, 0, 0], target: [0, 0, 0] }
const MIDDLE = { x: 120, y: 80 }

const closeTo = (point) => point.map((part) => expect.closeTo(part, 5))
const near = ({ position, target }) => ({ position: closeTo(position), target: closeTo(target) })

test('flies round the target to a pose, at any frame rate, and reports it once', async () => {
  const { camera, run, onPoseChange } = await showMoving({ view: { defaultPose: FRONT } })
  const flight = camera.flyTo(RIGHT)
  run(9000, 130, 7, 363)
  // Halfway it has turned by 45°, and its distance is the geometric mean of 8 and 2.
  expect(camera.getPose()).toEqual(near({ ...RIGHT, position: [Math.sqrt(8), 0, Math.sqrt(8)] }))
  expect(onPoseChange).not.toHaveBeenCalled()
  run(501)
  expect(await flight).toBe(true)
  expect(onPoseChange.mock.calls).toEqual([[near(RIGHT)]])
})

test.each([
  ['perspective', {}],
  ['orthographic', { orthographic: true }],
  ['2D', { mode: '2d' }],
])('a %s view flies to a row that never leaves the picture, and back', async (_, view) => {
  const { camera, run, place, offset, onPoseChange, pixels } = await showMoving({ view })
  run(0)
  const [fitted, side] = [camera.getPose(), offset().normalize()]
  const apart = () => place(6, 3, 2).y - place(6, 3.01, 2).y
  await camera.flyTo({ row: 8, magnification: 1 }, { duration: 0 })
  run(0)
  const apartAtFirst = apart()
  await camera.flyTo('fit', { duration: 0 })

  const flight = camera.flyTo({ row: 8 })
  for (let frame = 0; frame <= 11; frame++) {
    run(100)
    const { x, y } = place(6, 3, 2)
    expect(Math.min(x, y, 240 - x, 160 - y)).toBeGreaterThan(20)
  }
  expect(await flight).toBe(true)
  const { x, y } = place(6, 3, 2)
  expect(Math.hypot(x - MIDDLE.x, y - MIDDLE.y)).toBeLessThan(0.5)
  expect(
    isRed(
      ...pixels()
        .data.subarray(4 * (240 * MIDDLE.y + MIDDLE.x))
        .slice(0, 4),
    ),
  ).toBe(true)
  expect(apart() / apartAtFirst).toBeCloseTo(3, 1)
  expect(offset().normalize().dot(side)).toBeCloseTo(1, 9)

  const home = camera.flyTo('fit')
  run(0, 500)
  expect(apart() / apartAtFirst).toBeGreaterThan(1.4)
  expect(apart() / apartAtFirst).toBeLessThan(2.2)
  run(501)
  expect(await home).toBe(true)
  expect(camera.getPose()).toMatchObject(near(fitted))
  expect(camera.getPose().zoom ?? 1).toBeCloseTo(fitted.zoom ?? 1, 5)
  expect(onPoseChange).toHaveBeenLastCalledWith(undefined)
})

test('backs away between two close-ups, and keeps their magnification', async () => {
  const { camera, run, offset } = await showMoving()
  await camera.flyTo({ row: 0, magnification: 20 }, { duration: 0 })
  const close = offset().length()
  void camera.flyTo({ row: 7 })
  run(0, 500)
  expect(offset().length()).toBeGreaterThan(5 * close)
  run(501)
  expect(offset().length()).toBeCloseTo(close, 6)
})

test('ends where it is when the user, a reset or another flight takes over', async () => {
  const { camera, run, press, get, onPoseChange } = await showMoving()
  const ways = [
    () => drag([MIDDLE, { x: 130, y: 80 }]),
    () => wheel(MIDDLE, 100),
    () => press('ArrowLeft'),
    () => camera.stop(),
    () => camera.flyTo(FRONT, { duration: 0 }),
  ]
  for (const takeOver of ways) {
    await camera.flyTo(FRONT, { duration: 0 })
    const flight = camera.flyTo(RIGHT)
    run(0, 300)
    await takeOver()
    expect(await flight).toBe(false)
    const pose = camera.getPose()
    run(500, 500)
    expect(camera.getPose()).toEqual(near(pose))
    expect(onPoseChange).toHaveBeenLastCalledWith(near(pose))
  }
  const flight = camera.flyTo(RIGHT)
  get().controls.reset()
  expect(await flight).toBe(false)
  expect(onPoseChange).toHaveBeenLastCalledWith(undefined)
})

test('arrives at once under reduced motion or off screen, also from midway', async () => {
  const { camera, run, container } = await showMoving()
  const flight = camera.flyTo(RIGHT)
  run(0, 100)
  await preferReducedMotion(true)
  expect([await flight, camera.getPose()]).toEqual([true, near(RIGHT)])
  expect([await camera.flyTo(FRONT), camera.getPose()]).toEqual([true, near(FRONT)])
  await preferReducedMotion(false)
  const unseen = camera.flyTo(RIGHT)
  expect(camera.getPose()).toEqual(near(FRONT))
  container.style.top = '-500px'
  expect([await unseen, camera.getPose()]).toEqual([true, near(RIGHT)])
})

test('a turntable waits for a flight, and then turns about its target', async () => {
  const { camera, run, onTurntableStop } = await showMoving({
    view: { turntable: { duration: 4000 } },
  })
  void camera.flyTo(RIGHT)
  run(0, 1001, 0, 1000)
  expect(camera.getPose()).toEqual(near({ ...RIGHT, position: [0, 0, 2] }))
  expect(onTurntableStop).not.toHaveBeenCalled()
})

test('follows its row through a new fit, and gives up if the row has gone', async () => {
  const { camera, run, update, field } = await showMoving({ field: { fit: 'none' } })
  const shifted = (by) => ({ data: { ...CORNERS, x: CORNERS.x.map((x) => x + by) } })
  const flight = camera.flyTo({ row: 8, field: field() })
  run(0, 300)
  await update({}, shifted(100))
  run(701)
  expect([await flight, camera.getPose().target]).toEqual([true, closeTo([106, 3, 2])])
  const lost = camera.flyTo({ row: 7 })
  await update({}, { data: { x: [0, 1], y: [0, 1], z: [0, 1] } })
  expect(await lost).toBe(false)
})

test('says why it cannot fly somewhere, and lets a flight under way go on', async () => {
  const data = { x: [0, 1, NaN, 3, 4], y: [0, 1, 2, 3, 4], year: [1, 1, 1, 1, 2] }
  const children = (
    <>
      <MappingNode from="year" to="time" />
      <Filter from="y" range={[1, null]} />
    </>
  )
  const { camera, run } = await showMoving({ data, children })
  const flight = camera.flyTo({ row: 1 })
  for (const [destination, code, words, options] of [
    [{ row: 5 }, 'out-of-range', 'row is 5, but the field has 5 rows'],
    [{ row: -1 }, 'out-of-range', 'row is -1'],
    [{ row: 0 }, 'row-not-drawn', 'a filter hides it'],
    [{ row: 2 }, 'row-not-drawn', 'it has no position'],
    [{ row: 4 }, 'row-not-drawn', 'another moment'],
    [{ row: 1.5 }, 'invalid-argument', 'row is 1.5'],
    [{ row: 1, magnification: 0 }, 'invalid-argument', 'magnification is 0'],
    [{ row: 1, field: null }, 'no-field', 'field is null'],
    [{ row: 1, field: new GlyphObject() }, 'no-field', 'not a field of this view'],
    [{ position: [1, 2], target: [0, 0, 0] }, 'invalid-argument', 'destination is'],
    [undefined, 'invalid-argument', 'destination is undefined'],
    ['home', 'invalid-argument', 'destination is "home"'],
    [FRONT, 'invalid-argument', 'duration is -1', { duration: -1 }],
  ]) {
    const error = { code, message: expect.stringContaining(words) }
    await expect(camera.flyTo(destination, options)).rejects.toMatchObject(error)
  }
  run(0, 1001)
  expect(await flight).toBe(true)
})

test('needs to be told the field of a row where there are several', async () => {
  const other = createRef()
  const children = (
    <group position={[5, 0, 0]} scale={2}>
      <GlyphField ref={other} data={{ y: [1, 2] }} fit="none">
        <MappingNode from="y" to="y" />
      </GlyphField>
    </group>
  )
  const { camera } = await showMoving({ children })
  await expect(camera.flyTo({ row: 1 })).rejects.toThrow('the view has 2 to choose from')
  await camera.flyTo({ row: 1, field: other.current }, { duration: 0 })
  expect(camera.getPose().target).toEqual(closeTo([5, 4, 0]))
})

test('flies from an effect of the first render, rests after, and ends on unmounting', async () => {
  const [flights, ref] = [[], createRef()]
  let camera
  function Tour() {
    const cameraRef = useRef(null)
    useEffect(() => {
      camera = cameraRef.current
      flights.push(camera.flyTo(RIGHT, { duration: 50 }))
    }, [])
    return <Chart data={CORNERS} view={{ cameraRef, ref }} />
  }
  const { get, canvas, rerender } = await showChart(<Tour />, 60, 40)
  // Strict mode runs the effect twice, and the second flight replaces the first.
  expect(await Promise.all(flights)).toEqual([false, true])
  expect(get().camera.position.distanceTo(new Vector3(...RIGHT.position))).toBeLessThan(1e-6)
  expect(ref.current).toBe(canvas)
  await settle()
  await settle()
  const { frame } = get().gl.info.render
  await settle()
  expect(get().gl.info.render.frame).toBe(frame)

  const endless = camera.flyTo(FRONT, { duration: 1e9 })
  await rerender(null)
  expect([await endless, await camera.flyTo(FRONT)]).toEqual([false, false])
})

test('before there is data, a pose is where the camera will start', async () => {
  const { camera, update } = await showMoving({ data: { x: [], y: [], z: [] } })
  expect(camera.getPose()).toBeUndefined()
  expect(await camera.flyTo(RIGHT)).toBe(true)
  await update({}, { data: CORNERS })
  await until(() => expect(camera.getPose()).toEqual(near(RIGHT)))
})

test('a 2D view that starts zoomed in comes to rest', async () => {
  const defaultPose = { ...FRONT, zoom: 500 }
  const view = { mode: '2d', defaultPose, frameloop: 'demand' }
  const { countFrames } = await showMoving({ view, size: [60, 40] })
  expect(await countFrames()).toBe(0)
})
