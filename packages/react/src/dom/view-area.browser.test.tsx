import { PerspectiveCamera, View } from '@react-three/drei'
import { Canvas } from '@react-three/fiber'
import { Axes, Brush, exportPng, Legend, MappingNode, TimeControls, Tooltip } from 'glyphfield'
import { expect, test } from 'vitest'
import { until } from '../guides/scene.test-helper.js'
import { click, drag, hover, middleOf } from '../interaction/input.test-helper.js'
import {
  addBox,
  drawn,
  expectInside,
  Expose,
  glyphAt,
  isRed,
  Pair,
  pixelsOfBlob,
  renderIn,
  ROWS,
  shownAt,
} from './page.test-helper.js'

const STEPS = [0, 1].flatMap((step) => ROWS.map((row) => ({ ...row, step })))
const PLACES = [
  { left: 10, top: 10, width: 460, height: 300 },
  { left: 330, top: 330, width: 520, height: 340 },
]

test("in two of drei's views, each view's guides lie over it and work there", async () => {
  const page = addBox('position:fixed;inset:0')
  const [fields, gets] = [[], []]
  renderIn(
    page,
    <>
      {PLACES.map((place, i) => (
        <View key={i} className="view" style={{ position: 'absolute', ...place }}>
          <PerspectiveCamera makeDefault position={[0, 0, 6]} />
          <Expose to={(get) => (gets[i] = get)} />
          <Pair data={STEPS} ref={(field) => void (fields[i] = field)}>
            <MappingNode from="step" to="time" />
            <Axes className={`of-${i}`} />
            <Legend className={`of-${i}`} />
            <Tooltip className={`of-${i}`} />
            <TimeControls className={`of-${i}`} />
            <Brush />
          </Pair>
        </View>
      ))}
      <Canvas eventSource={page} style={{ position: 'fixed', inset: 0 }} dpr={1}>
        <View.Port />
      </Canvas>
    </>,
  )
  await drawn(() => gets[1])
  const views = [...page.querySelectorAll('.view')]
  const guide = (name, i) => page.querySelector(`.glyphfield-${name}.of-${i}`)
  const expectGuidesOver = (i) =>
    until(() => {
      const labels = [...guide('axes', i).querySelectorAll('text')]
      for (const each of [guide('legend', i), guide('time', i), ...labels])
        expectInside(each, views[i])
      const tick = labels.find(
        ({ dataset, textContent }) => dataset.axis === 'x' && textContent === '4',
      )
      return Math.abs(
        middleOf(tick).x - glyphAt(views[i], gets[i](), fields[i], 1 + 2 * fields[i].time).x,
      )
    }).toBeLessThan(8)

  for (const [i, view] of views.entries()) {
    await expectGuidesOver(i)
    await hover(glyphAt(view, gets[i](), fields[i], 1))
    await until(() => guide('tooltip', i)?.textContent).toContain('right')
    expect(guide('tooltip', 1 - i)).toBeNull()
    await drag([shownAt(view, 0.2, 0.8), shownAt(view, 0.5, 0.5)])
    await until(() => fields[i].selected).toEqual([0])
    await click(shownAt(view, 0.1, 0.1))
    await until(() => fields[i].selected).toEqual([])
    await click(middleOf(guide('time', i).querySelector('[aria-label="Next step"]')))
    await until(() => fields.map(({ time }) => time)).toEqual([1, i])
  }

  views[1].style.cssText += 'left:100px;width:700px;background:black'
  await expectGuidesOver(1)
  expect([0, 1].map((i) => guide('axes', i).style.color)).toEqual([
    'rgb(0, 0, 0)',
    'rgb(240, 240, 240)',
  ])
  const image = await pixelsOfBlob(await exportPng(fields[1], { scale: 1 }))
  expect([image.width, image.height]).toEqual([700, 340])
  expect(image.count(isRed, { x: 0, y: 170, width: 350, height: 170 })).toBeGreaterThan(50)
})
