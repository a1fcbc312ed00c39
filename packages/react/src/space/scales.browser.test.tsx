import { Html } from '@react-three/drei'
import { At, DataGroup, GlyphSpace, useScales } from 'glyphfield'
import { createRef, useEffect } from 'react'
import { Vector3 } from 'three'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { until } from '../guides/scene.test-helper.js'
import { click, middleOf } from '../interaction/input.test-helper.js'
import { hushErrors } from '../interaction/scene.test-helper.js'
import {
  BLUE,
  Boundary,
  CLEAR,
  EAST,
  expectAt,
  mountScene,
  Plot,
  WEST,
} from './space.test-helper.js'

const ALL = [...WEST, ...EAST]

const Square = ({ side = 0.2, ...mesh }) => (
  <mesh {...mesh}>
    <planeGeometry args={[side, side]} />
    <meshBasicMaterial color="blue" toneMapped={false} />
  </mesh>
)

function watchWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return () => warn.mock.calls.map(([line]) => line).filter((line) => /glyphfield/.test(line))
}

describe('useScales', () => {
  test('renders again only when a position scale changes', async () => {
    const rendered = vi.fn()
    function Reader() {
      rendered(useScales())
      return null
    }
    const reader = <Reader />
    const scene = (field) => (
      <GlyphSpace>
        {reader}
        <Plot data={ALL} {...field} />
      </GlyphSpace>
    )
    const { show } = await mountScene(scene({}))
    expectAt(rendered.mock.lastCall[0].project([10, 20]), [-0.5, 1, 0])
    rendered.mockClear()
    await show(scene({ color: 'red', selected: [1], data: [...ALL], x: { label: 'East' } }))
    expect(rendered).not.toHaveBeenCalled()
    await show(scene({ data: WEST }))
    expect(rendered.mock.lastCall[0].unproject(new Vector3(1, 0, 0))).toEqual([10, 5, 0])
  })

  test('is refused outside a space or a field', async () => {
    hushErrors()
    const errors = []
    await mountScene(
      <Boundary errors={errors}>
        <At x={1} />
      </Boundary>,
    )
    expect(errors[0].code).toBe('no-field')
  })
})

describe('At', () => {
  const day = (n) => new Date(Date.UTC(2020, 0, n))
  test.each([
    ['log', [1, 10_000], { scale: 'log' }, 1000],
    ['date', [day(1), day(5)], {}, day(4)],
    ['category', ['a', 'b', 'c', 'd', 'e'], {}, 'd'],
  ])('places its children on a %s axis', async (_, values, x, value) => {
    const warnings = watchWarnings()
    const data = values.map((each, i) => ({ x: each, y: i % 2 }))
    const { colorAt } = await mountScene(
      <Plot data={data} x={x} glyphs={false}>
        <At x={value}>
          <Square />
        </At>
      </Plot>,
    )
    expect([colorAt(0.5, 0), colorAt(0, 0)]).toEqual([BLUE, CLEAR])
    expect(warnings()).toEqual([])
  })

  const labelled = (data, x, children = <Html center>Here</Html>) => (
    <GlyphSpace>
      <At x={x} y={10}>
        {children}
      </At>
      <Plot data={data} x={{ from: 'kind' }} glyphs={false} />
    </GlyphSpace>
  )
  const labelOf = ({ all }) =>
    all('div').findLast((div) => div.textContent === 'Here' && div.checkVisibility())

  test("drei's Html follows the scales", async () => {
    const scene = await mountScene(labelled(WEST, 'bee'))
    await until(() => labelOf(scene) && middleOf(labelOf(scene)).x).toBeCloseTo(400, 0)
    await scene.show(labelled(ALL, 'bee'))
    await until(() => middleOf(labelOf(scene)).x).toBeCloseTo(300, 0)
  })

  test('hides its children and warns where it has no place', async () => {
    const warnings = watchWarnings()
    const onClick = vi.fn()
    const children = (
      <>
        <Square side={1} onClick={onClick} />
        <Html>Here</Html>
      </>
    )
    const scene = await mountScene(labelled(WEST, 'cow', children))
    expect(warnings()[0]).toMatch(/<At> is hidden.*"cow"/)
    await click(scene.at(-0.2, 0.2))
    expect([scene.colorAt(0, 0), labelOf(scene), onClick.mock.calls.length]).toEqual([
      CLEAR,
      undefined,
      0,
    ])
    await scene.show(labelled(ALL, 'cow', children))
    expect(scene.colorAt(1, 0)).toEqual(BLUE)
  })

  test('keeps its children when its value and the data change together', async () => {
    const [warnings, unmounted] = [watchWarnings(), vi.fn()]
    function Child() {
      useEffect(() => unmounted, [])
      return <Square />
    }
    const scene = await mountScene(labelled(WEST, 'ant', <Child />))
    unmounted.mockClear()
    await scene.show(labelled(ALL, 'cow', <Child />))
    expect(scene.colorAt(1, 0)).toEqual(BLUE)
    expect([warnings(), unmounted.mock.calls]).toEqual([[], []])
  })

  test('a field among its children is its own space', async () => {
    const { colorAt } = await mountScene(
      <GlyphSpace>
        <Plot data={WEST} glyphs={false} />
        <At x={10} y={5} scale={0.5}>
          <Plot data={EAST} color="blue" />
        </At>
      </GlyphSpace>,
    )
    expect([colorAt(0.5, -0.5), colorAt(1.5, 0.5)]).toEqual([BLUE, BLUE])
  })

  test('a click through a child of a field reaches the glyph once', async () => {
    const onGlyphClick = vi.fn()
    const { at } = await mountScene(
      <Plot data={WEST} onGlyphClick={onGlyphClick}>
        <At x={10} y={10}>
          <Square side={0.5} />
        </At>
      </Plot>,
    )
    await click(at(1, 1))
    expect(onGlyphClick.mock.calls.map(([{ index }]) => index)).toEqual([1])
  })
})

test.each([
  ['At', At, { x: 0.5, y: 0.5 }],
  ['DataGroup', DataGroup, { position: [0.5, 0.5, 0] }],
])('%s waits for data, unless the domains are given', async (_, Place, props) => {
  const warnings = watchWarnings()
  const scene = (axis) => (
    <Plot data={undefined} x={axis} y={axis}>
      <Place {...props}>
        <Square />
      </Place>
    </Plot>
  )
  const { show, pixels, colorAt } = await mountScene(scene({}))
  expect(pixels().count((r, g, b) => b > 0)).toBe(0)
  await show(scene({ domain: [0, 2] }))
  expect(colorAt(-0.5, -0.5)).toEqual(BLUE)
  expect(warnings()).toEqual([])
})

describe('DataGroup', () => {
  const mesh = createRef()
  const scene = (field, space = {}) => (
    <GlyphSpace {...space}>
      <DataGroup>
        <Square ref={mesh} side={10} position={[10, 10, 0]} />
      </DataGroup>
      <Plot data={ALL} glyphs={false} {...field} />
    </GlyphSpace>
  )

  test('draws in data units, and follows the scales', async () => {
    const { show, colorAt } = await mountScene(scene({}))
    // The square spans 5…15 of 0…40 and of 0…20.
    expect([colorAt(-0.72, 0.47), colorAt(-0.28, -0.47)]).toEqual([BLUE, BLUE])
    expect([colorAt(-0.78, 0), colorAt(-0.5, 0.53)]).toEqual([CLEAR, CLEAR])
    await show(scene({ x: { reverse: true } }))
    expect([colorAt(0.5, 0), colorAt(-0.5, 0)]).toEqual([BLUE, CLEAR])
    await show(scene({}, { up: 'z' }))
    expectAt(mesh.current.localToWorld(new Vector3(0, 10, 0)), [-0.5, 0, -1])
  })

  test('refuses a scale that is not linear', async () => {
    hushErrors()
    const errors = []
    const guarded = (x) => <Boundary errors={errors}>{scene({ x })}</Boundary>
    const { show } = await mountScene(guarded({}))
    await show(guarded({ scale: 'sqrt' }))
    expect(errors[0].code).toBe('nonlinear-scale')
    expect(errors[0].message).toMatch(/x shows "x".*sqrt/)
  })
})
