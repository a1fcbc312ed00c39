import { GlyphField, MappingNode, TimeControls, timeSeries, usePlayback } from 'glyphfield'
import { Profiler, useState } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { cdp, page, userEvent } from 'vitest/browser'
import { click, middleOf, settle } from '../interaction/input.test-helper.js'
import { Dots, Own, show, until } from '../interaction/scene.test-helper.js'

const YEARS = [1990, 2000, 2020].map((year, step) => ({ year, x: step - 1, y: 0, z: 0 }))
const time = <MappingNode from="year" to="time" />
const bar = () => document.querySelector('.glyphfield-time')
const button = (name) => page.getByRole('button', { name }).query()
const push = (name) => click(middleOf(button(name)))

test('inside a field, the controls step, scrub, loop and play to the end', async () => {
  const { field, alphaAt } = await show(
    <Own>
      <Dots data={YEARS}>
        {time}
        <TimeControls duration={300} />
      </Dots>
    </Own>,
  )
  const slider = bar().querySelector('input')
  await push('Next step')
  expect([bar().innerText, slider.valueAsNumber]).toEqual(['2000', expect.closeTo(1 / 3)])
  expect(YEARS.map(alphaAt)).toEqual([0, 255, 0])

  await click(middleOf(slider))
  expect(field().time).toBeCloseTo(2005, 0)
  expect(slider.ariaValueText).toBe('≈ 2000')
  await userEvent.keyboard('{ArrowRight}{ArrowRight}')
  expect(field().time).toBe(2020)

  const seen = []
  field().subscribe('time', () => seen.push(field().time))
  await push('Play')
  await until(() => expect([seen[0], seen.at(-1), !!button('Play')]).toEqual([1990, 2020, true]))
  await push('Loop')
  await push('Next step')
  expect([button('Loop').ariaPressed, field().time]).toEqual(['true', 1990])
})

test('outside the canvas, playing renders for each step and not each frame', async () => {
  const rendered = vi.fn()
  const [inside, outside] = [vi.fn(), vi.fn()]
  function App() {
    const [field, setField] = useState(null)
    rendered()
    return (
      <>
        <Own>
          <Profiler id="field" onRender={inside}>
            <Dots ref={setField} data={YEARS}>
              {time}
            </Dots>
          </Profiler>
        </Own>
        <Profiler id="controls" onRender={outside}>
          <TimeControls field={field} duration={600_000} format={(year) => `<b>${year}`} />
        </Profiler>
      </>
    )
  }
  const { field, get } = await show(<App />)
  await push('Play')
  expect(outside).toHaveBeenCalled()
  for (const spy of [rendered, inside, outside]) spy.mockClear()
  const [{ frame }, { time: start }] = [get().gl.info.render, field()]
  await until(() => expect(get().gl.info.render.frame).toBeGreaterThan(frame + 10))
  expect(field().time).toBeGreaterThan(start)
  expect([rendered, inside, outside].map((spy) => spy.mock.calls.length)).toEqual([0, 0, 0])
  expect(bar().innerText).toBe('<b>1990')

  await push('Pause')
  const paused = field().time
  await settle()
  expect(field().time).toBe(paused)
})

test('the controls say that they wait for a step, and go on when it comes', async () => {
  let arrive
  const steps = [[YEARS[0]], () => new Promise((resolve) => (arrive = resolve)), [YEARS[2]]]
  const { field } = await show(
    <Own>
      <Dots data={timeSeries(steps)}>
        <TimeControls autoPlay duration={600} />
      </Dots>
    </Own>,
  )
  await until(() => expect(bar().innerText).toContain('Loading…'))
  expect(field().time).toBeLessThan(1)
  arrive([YEARS[1]])
  await until(() => expect([bar().innerText, field().time]).toEqual(['2', 2]))
})

test('autoPlay honours a wish for reduced motion, and play does not', async () => {
  const prefer = (value) =>
    cdp().send('Emulation.setEmulatedMedia', {
      features: [{ name: 'prefers-reduced-motion', value }],
    })
  await prefer('reduce')
  onTestFinished(() => prefer(''))
  let playback
  function Hook() {
    playback = usePlayback({ autoPlay: true, duration: 100 })
    return null
  }
  const { field } = await show(
    <Own>
      <GlyphField data={YEARS}>
        {time}
        <Hook />
      </GlyphField>
    </Own>,
  )
  expect([playback.playing, playback.times, field().time]).toEqual([
    false,
    [1990, 2000, 2020],
    1990,
  ])
  playback.play()
  await until(() => expect([playback.playing, playback.step]).toEqual([false, 2]))
})

test('the hook settles in a component that makes its data inline', async () => {
  const rendered = vi.fn()
  function App() {
    const [field, setField] = useState(null)
    rendered(usePlayback({ field }).times)
    return (
      <Own>
        <Dots ref={setField} data={YEARS.filter(({ year }) => year > 1990)}>
          {time}
        </Dots>
      </Own>
    )
  }
  await show(<App />)
  await until(() => expect(rendered).toHaveBeenLastCalledWith([2000, 2020]))
  rendered.mockClear()
  await settle()
  expect(rendered).not.toHaveBeenCalled()
})

test.each([
  ['a year in a narrow bar', 260, undefined],
  ['wide letters', 300, (year) => `WW${year}WW`],
  ['a long label that has room', 640, (year) => `MMMM WWWW MMMM ${year}`],
])('between two steps, the time stays on one line: %s', async (_, width, format) => {
  const { field } = await show(
    <Own>
      <Dots data={YEARS}>
        {time}
        <TimeControls format={format} style={{ width }} />
      </Dots>
    </Own>,
  )
  // Many pages reset the sizing of boxes.
  const reset = document.head.appendChild(document.createElement('style'))
  reset.textContent = '* { box-sizing: border-box }'
  onTestFinished(() => reset.remove())
  const label = bar().querySelector('[dir=auto]')
  field().setTime(1994)
  await until(() => expect(label.textContent).toMatch(/^≈\s.*1990/))
  expect(label.getClientRects()).toHaveLength(1)
  const { left, right } = label.getBoundingClientRect()
  expect(left).toBeGreaterThanOrEqual(bar().querySelector('input').getBoundingClientRect().right)
  expect(right).toBeLessThanOrEqual(button('Loop').getBoundingClientRect().left)
})
