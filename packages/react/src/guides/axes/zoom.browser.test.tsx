import { Axes } from 'glyphfield'
import { expect, test } from 'vitest'
import { CAMERAS } from '../../interaction/scene.test-helper.js'
import { Chart, showChart } from '../../view/chart.test-helper.js'
import { overlaps } from '../scene.test-helper.js'

const AXES = ['x', 'y', 'z']
const stepOf = ([first, second]) => Math.abs(second.value - first.value)

test.each(CAMERAS)('zooming a %s camera into a box refines all its ticks', async (camera) => {
  const { ticks, press, all, place } = await showChart(
    <Chart
      data={{ x: [0, 100], y: [0, 100], z: [0, 100] }}
      view={{ orthographic: camera === 'orthographic' }}
    >
      <Axes />
    </Chart>,
    480,
    400,
  )
  const whole = AXES.map(ticks)
  for (let step = 0; step < 20; step++) {
    await press('+')
    for (const axis of AXES) expect(ticks(axis).length, `${axis}, step ${step}`).toBeGreaterThan(1)
    expect(overlaps(all('.glyphfield-axes text'))).toEqual([])
  }
  for (const axis of AXES) {
    expect(stepOf(ticks(axis))).toBeLessThanOrEqual(2)
    for (const { value } of ticks(axis)) expect(Math.abs(value - 50)).toBeLessThan(6)
  }
  if (camera === 'orthographic') {
    // Without perspective, two ticks are as far apart as their values are anywhere in the box.
    AXES.forEach((axis, k) => {
      const [a, b] = ticks(axis)
      const [from, to] = [a, b].map(({ value }) => place(...[50, 50, 50].with(k, value)))
      expect(Math.hypot(b.x - a.x - (to.x - from.x), b.y - a.y - (to.y - from.y))).toBeLessThan(0.3)
    })
  }
  await press('r')
  expect(AXES.map(ticks)).toEqual(whole)
})

const NAMES = Array.from({ length: 1000 }, (_, i) => `k${String(i).padStart(3, '0')}`)
const YEAR = ['2021-01-01', '2022-01-01'].map((day) => new Date(day))

test.each([
  ['a reversed scale', [0, 100], { reverse: true }, ({ value }) => value],
  ['a log scale', [1, 1e4], { scale: 'log' }, ({ value }) => value],
  ['an identity scale', [3, 5], { scale: 'identity' }, ({ value }) => value],
  ['dates', YEAR, {}, ({ text }) => new Date(`${text} 2021 UTC`)],
  ['categories', NAMES, {}, ({ text }) => text],
])(
  'after a zoom and a pan, new ticks of %s stand at their values',
  async (_, x, scale, valueOf) => {
    const { ticks, press, place } = await showChart(
      <Chart data={{ x, y: x.map((_, i) => i % 2) }} x={scale} field={{ glyphSize: 0.01 }}>
        <Axes />
      </Chart>,
      480,
      300,
    )
    const before = ticks('x').map(({ text }) => text)
    await press('+', 18)
    await press('ArrowRight', 12, true)
    expect(ticks('x').filter(({ text }) => !before.includes(text)).length).toBeGreaterThan(1)
    for (const tick of ticks('x')) {
      expect(Math.abs(tick.x - place(valueOf(tick), 0.5).x), tick.text).toBeLessThan(0.2)
    }
  },
)
