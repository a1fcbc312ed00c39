import { GlyphField, GlyphSpace, Lines, MappingNode } from 'glyphfield'
import { createRef, Suspense, use, useSyncExternalStore } from 'react'
import { Vector3 } from 'three'
import { describe, expect, test, vi } from 'vitest'
import { until } from '../guides/scene.test-helper.js'
import { Store } from '../hooks/store.js'
import { settle } from '../interaction/input.test-helper.js'
import { hushErrors } from '../interaction/scene.test-helper.js'
import {
  BLUE,
  Boundary,
  CLEAR,
  EAST,
  expectAt,
  mountScene,
  Plot,
  RED,
  WEST,
} from './space.test-helper.js'

const useStore = (store) => useSyncExternalStore(store.subscribe, store.get)

/** Renders again when a store changes, while the components round it do not. */
const Follow = ({ store, children }) => children(useStore(store))

describe('shared scales', () => {
  const [space, west, east] = [createRef(), createRef(), createRef()]
  const both = (first = {}, second = {}, props = {}) => (
    <GlyphSpace ref={space} {...props}>
      <Plot ref={west} data={WEST} color="red" {...first} />
      <Plot ref={east} data={EAST} color="blue" {...second} />
    </GlyphSpace>
  )

  test('the domains span all fields', async () => {
    const { colorAt } = await mountScene(both())
    expect([colorAt(-1, -1), colorAt(-0.5, 0)]).toEqual([RED, RED])
    expect([colorAt(0.5, -0.5), colorAt(1, 1)]).toEqual([BLUE, BLUE])
  })

  test('an option on one mapping holds for all', async () => {
    const { show } = await mountScene(both({}, { x: { domain: [0, 100] } }))
    expectAt(west.current.getGlyphPosition(1), [-0.8, 0, 0])
    await show(both({ x: { reverse: true } }))
    expectAt(east.current.getGlyphPosition(0), [-0.5, -0.5, 0])
    await show(both({}, { x: { scale: 'sqrt' } }))
    expectAt(west.current.getGlyphPosition(1), [0, 0, 0])
  })

  test('refs project and unproject, in the coordinates of the space', async () => {
    await mountScene(both({}, {}, { up: 'z', position: [5, 5, 5] }))
    for (const { current } of [space, west, east]) {
      expectAt(current.project([10, 20]), [-0.5, 0, -1])
      expect(current.unproject(new Vector3(0.5, 0, 0))).toEqual([30, 10, 0])
    }
  })

  test('aspect gives the proportions of a space, and of a field alone', async () => {
    const { show, colorAt } = await mountScene(both({}, {}, { aspect: [4, 1, 1] }))
    expect([colorAt(1, 0.25), colorAt(1, 1)]).toEqual([BLUE, CLEAR])
    await show(both({}, {}, { aspect: [1, 2, 1] }))
    expect(colorAt(0.5, 1)).toEqual(BLUE)
    await show(<Plot data={EAST} color="blue" aspect={[2, 1, 1]} />)
    expect([colorAt(-1, -0.5), colorAt(1, 0.5)]).toEqual([BLUE, BLUE])
  })

  test('position counts as x, y and z', async () => {
    await mountScene(
      <GlyphSpace fit="stretch">
        <Plot ref={west} data={WEST} />
        <GlyphField data={[{ place: [100, 20] }]}>
          <MappingNode from="place" to="position" />
        </GlyphField>
      </GlyphSpace>,
    )
    expectAt(west.current.getGlyphPosition(1), [-0.8, 0, 0])
  })

  test('a backdrop widens no domain and is cut at the box', async () => {
    const across = [-100, 100].map((x) => ({ x, y: 5 }))
    const { colorAt } = await mountScene(
      both({}, { data: across, backdrop: true, glyphs: false, children: <Lines width={6} /> }),
    )
    expect(colorAt(1, 1)).toEqual(RED)
    expect([-1.1, -0.9, 0.9, 1.1].map((x) => colorAt(x, 0))).toEqual([CLEAR, BLUE, BLUE, CLEAR])
  })

  test.each([
    ['up', { up: 'z' }, { up: 'y' }, /up is both/],
    ['position', { position: [1, 0, 0] }, {}, /prop position/],
    ['rotation-x', { 'rotation-x': 1 }, {}, /prop rotation-x/],
    ['aspect with fit', {}, { aspect: [2, 1, 1], fit: 'contain' }, /aspect and fit/],
    ['a flat aspect', {}, { aspect: [2, 1, 0] }, /aspect/],
  ])('refuses %s', async (_, field, props, message) => {
    hushErrors()
    const errors = []
    await mountScene(<Boundary errors={errors}>{both(field, {}, props)}</Boundary>)
    expect(errors[0]).toMatchObject({ code: 'invalid-argument', message: expect.any(String) })
    expect(errors[0].message).toMatch(message)
  })

  test('a field may repeat what its space says', async () => {
    await mountScene(both({ up: 'z' }, {}, { up: 'z' }))
    expectAt(east.current.getGlyphPosition(1), [1, 0, -1])
  })
})

describe('conflicts', () => {
  const [linear, root] = [
    { scale: 'linear', label: 'Near' },
    { scale: 'sqrt', label: 'Far' },
  ]

  test('a view names both mappings, and recovers', async () => {
    hushErrors()
    const scene = (x) => (
      <GlyphSpace>
        <Plot data={WEST} x={linear} />
        <Plot data={EAST} x={x} color="blue" />
      </GlyphSpace>
    )
    const { show, texts, colorAt } = await mountScene(scene(root), { view: {} })
    expect(texts('[role=alert]')[0]).toMatch(/"Near".*"Far".*disagree on scale/)
    await show(scene({}))
    expect(texts('[role=alert]')).toEqual([])
    await until(() => colorAt(1, 1)).toEqual(BLUE)
  })

  test('dates against categories', async () => {
    hushErrors()
    const errors = []
    await mountScene(
      <Boundary errors={errors}>
        <GlyphSpace>
          <Plot data={[{ day: new Date(0), y: 1 }]} x={{ from: 'day' }} />
          <Plot data={EAST} x={{ from: 'kind' }} />
        </GlyphSpace>
      </Boundary>,
    )
    expect(errors[0].code).toBe('scale-conflict')
    expect(errors[0].message).toMatch(/"day".*"kind"/)
  })

  test.each([
    ['one field', [root]],
    ['two fields', [root, { from: 'nothing' }]],
  ])('a boundary round each keeps the rest drawn with faults in %s', async (_, faults) => {
    hushErrors()
    const errors = []
    const { colorAt } = await mountScene(
      <GlyphSpace>
        <Plot data={WEST} x={linear} color="red" />
        {faults.map((x, i) => (
          <Boundary key={i} errors={errors}>
            <Plot data={EAST} x={x} />
          </Boundary>
        ))}
      </GlyphSpace>,
    )
    expect(new Set(errors.map(({ code }) => code)).size).toBe(faults.length)
    expect(colorAt(1, 1)).toEqual(RED)
  })

  const whole = (store, field) => (
    <Follow store={store}>{(domain) => <Plot {...field} x={{ domain }} />}</Follow>
  )
  const mappingOnly = (store, field) => (
    <GlyphField {...field}>
      <Follow store={store}>{(domain) => <MappingNode from="x" to="x" domain={domain} />}</Follow>
    </GlyphField>
  )
  test.each([
    ['both fields', whole, whole],
    ['both mappings', mappingOnly, mappingOnly],
    ['a field and a later mapping', whole, mappingOnly],
    ['a mapping and a later field', mappingOnly, whole],
  ])('two mappings change in one commit that renders %s', async (_, first, second) => {
    const [store, west, errors] = [new Store([0, 40]), createRef(), []]
    await mountScene(
      <Boundary errors={errors}>
        <GlyphSpace>
          {first(store, { data: WEST, ref: west })}
          {second(store, { data: EAST })}
        </GlyphSpace>
      </Boundary>,
    )
    store.set([0, 100])
    await settle()
    expect(errors).toEqual([])
    expect(west.current.getGlyphPosition(1).x).toBeCloseTo(-0.8)
  })
})

describe('fields that come and go', () => {
  const [space, west] = [createRef(), createRef()]
  const first = <Plot key="west" ref={west} data={WEST} color="red" />
  const second = <Plot key="east" data={EAST} color="blue" />
  const inSpace = (children) => <GlyphSpace ref={space}>{children}</GlyphSpace>
  const expectAlone = ({ colorAt }) =>
    expect([colorAt(1, 1), colorAt(-0.5, 0)]).toEqual([RED, CLEAR])
  const expectBoth = ({ colorAt }) => expect([colorAt(1, 1), colorAt(-0.5, 0)]).toEqual([BLUE, RED])

  test('mounting, reordering and leaving', async () => {
    const scene = await mountScene(inSpace([first]))
    expectAlone(scene)
    await scene.show(inSpace([second, first]))
    expectBoth(scene)
    await scene.show(inSpace([first, second]))
    expectBoth(scene)
    await scene.show(inSpace([first]))
    expectAlone(scene)
    await scene.show(inSpace([]))
    expect(space.current.fields).toEqual([])
    expect(scene.colorAt(1, 1)).toEqual(CLEAR)
  })

  test('in groups, and without a render of the space', async () => {
    const store = new Store(false)
    const later = <Follow store={store}>{(on) => on && <group>{second}</group>}</Follow>
    const scene = await mountScene(inSpace([first, <group key="later">{later}</group>]))
    for (const on of [true, false, true]) {
      store.set(on)
      await settle()
      await settle()
      ;(on ? expectBoth : expectAlone)(scene)
    }
  })

  test('data that is undefined, then empty, then there', async () => {
    const loading = (data) => inSpace([<Plot key="east" data={data} color="blue" />, first])
    const scene = await mountScene(loading(undefined))
    expectAlone(scene)
    await scene.show(loading([]))
    expectAlone(scene)
    await scene.show(loading(EAST))
    expectBoth(scene)
  })

  test.each(['a field', 'the space'])('Suspense round %s', async (round) => {
    const Loaded = ({ rows }) => <Plot data={use(rows)} color="blue" />
    const suspending = (rows) =>
      round === 'a field' ? (
        inSpace([
          first,
          <Suspense key="east">
            <Loaded rows={rows} />
          </Suspense>,
        ])
      ) : (
        <Suspense>{inSpace([first, <Loaded key="east" rows={rows} />])}</Suspense>
      )
    const scene = await mountScene(null)
    // The second time, Suspense hides what it has already shown.
    for (let time = 0; time < 2; time++) {
      const { promise, resolve } = Promise.withResolvers()
      await scene.show(suspending(promise))
      expect(scene.colorAt(1, 1)).toEqual(round === 'a field' ? RED : CLEAR)
      resolve([...EAST])
      await until(() => scene.colorAt(1, 1)).toEqual(BLUE)
      expectBoth(scene)
    }
  })

  test('the other fields are not read again', async () => {
    const from = vi.fn((row) => row.x)
    const counted = <Plot key="west" data={WEST} x={{ from }} color="red" />
    const scene = await mountScene(inSpace([counted]))
    from.mockClear()
    await scene.show(inSpace([counted, second]))
    expectBoth(scene)
    await scene.show(inSpace([counted]))
    expect(from).not.toHaveBeenCalled()
  })

  test('categories have the same places whichever field mounts first', async () => {
    const kinds = (data) => <Plot key={data[0].name} data={data} x={{ from: 'kind' }} />
    const places = () => ['ant', 'bee', 'cow'].map((kind) => space.current.project([kind, 0]).x)
    const { show } = await mountScene(inSpace([kinds(EAST)]))
    await show(inSpace([kinds(WEST), kinds(EAST)]))
    expect(places()).toEqual([-1, 0, 1])
  })
})
