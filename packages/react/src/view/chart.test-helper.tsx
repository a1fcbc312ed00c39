import { GlyphField, GlyphView, MappingNode } from 'glyphfield'
import { cdp } from 'vitest/browser'
import { settle } from '../interaction/input.test-helper.js'
import { Probe, show } from '../interaction/scene.test-helper.js'

/** A view of those of the columns x, y and z that the data has. */
export function Chart({ data, view = {}, field = {}, x = {}, y = {}, z = {}, children = null }) {
  return (
    <GlyphView dpr={1} gl={{ preserveDrawingBuffer: true, antialias: false }} {...view}>
      <Probe />
      <GlyphField data={data} shading="none" {...field}>
        {Object.entries({ x, y, z }).map(
          ([axis, options]) =>
            axis in data && <MappingNode key={axis} from={axis} to={axis} {...options} />,
        )}
        <MappingNode to="color" value="red" />
        {children}
      </GlyphField>
    </GlyphView>
  )
}

export const isRed = (r, g, b, a) => a > 200 && r > 200 && g < 60

/** Shows a chart at the window's top left. */
export async function showChart(chart, width, height) {
  const css = `position: fixed; left: 0; top: 0; width: ${width}px; height: ${height}px`
  const shown = await show(chart, css)
  await shown.rerender(chart)
  const all = (selector) => [...shown.container.querySelectorAll(selector)]
  return {
    ...shown,
    all,
    /** Where values, as the data has them, are in the window. */
    place: (...values) => shown.at(shown.field().project(values)),
    /** An axis's ticks, each with the point where its stroke meets the axis. */
    ticks(axis) {
      const strokes = all('.glyphfield-axes path')[0].getAttribute('d').split('M').slice(1)
      return all('.glyphfield-axes text:not([data-title])').flatMap((label, i) => {
        const [x, y] = strokes[i].split(' ').map(Number)
        const text = label.textContent
        const value = Number(text.replace('−', '-').replaceAll(',', ''))
        return label.dataset.axis === axis ? [{ text, value, x, y }] : []
      })
    },
    async press(key, times = 1, shiftKey = false) {
      while (times-- > 0)
        shown.canvas.dispatchEvent(new KeyboardEvent('keydown', { key, shiftKey }))
      await settle()
    },
  }
}

/** The browser takes input in the coordinates of the page round the test's frame. */
function onPage({ x, y }) {
  const frame = window.frameElement.getBoundingClientRect()
  const scale = frame.width / innerWidth
  return { x: frame.left + x * scale, y: frame.top + y * scale }
}

export async function wheel(at, deltaY, key?: 'ctrl' | 'meta') {
  const modifiers = { ctrl: 2, meta: 4 }[key] ?? 0
  const event = { type: 'mouseWheel', ...onPage(at), deltaX: 0, deltaY, modifiers }
  await cdp().send('Input.dispatchMouseEvent', event)
  await settle()
}

/** Several fingers at once. Each step holds a point for each finger. */
export async function fingers(steps) {
  const send = (type, points) =>
    cdp().send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map((point, id) => ({ ...onPage(point), id })),
    })
  await send('touchStart', steps[0])
  for (const points of steps.slice(1)) await send('touchMove', points)
  await send('touchEnd', [])
  await settle()
}
