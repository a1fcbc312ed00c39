import { Canvas } from '@react-three/fiber'
import { GlyphField, GlyphView, Legend, useSummary } from 'glyphfield'
import { summarize } from 'glyphfield/numerics'
import { until } from '../guides/scene.test-helper.js'
import { mount } from '../interaction/scene.test-helper.js'

/** A row at each whole number from 0 to `side` − 1 on each of the axes. */
export function lattice(side, axes = ['x', 'y']) {
  return Array.from({ length: side ** axes.length }, (_, id) => {
    const places = axes.map((axis, k) => [axis, Math.floor(id / side ** k) % side])
    const row = { id, ...Object.fromEntries(places) }
    return { ...row, kind: row.x < side / 2 ? 'east' : 'west' }
  })
}

/** Shows a summary in a canvas of 200 by 200 pixels, with its legend beside it. */
export async function showSummary(source, options, { view = undefined, ...first } = {}) {
  const shown = { summary: undefined, field: null, get: undefined }
  const Host = view ? GlyphView : Canvas
  // The box from −1 to 1 just fits this camera.
  const host = view ?? { orthographic: true, camera: { position: [0, 0, 10], zoom: 90 } }
  function App({ source, options, children = null, field = {} }) {
    const summary = useSummary(source, options)
    Object.assign(shown, { summary })
    return (
      <>
        <div style={{ width: 200, height: 200 }}>
          <Host
            frameloop="demand"
            dpr={1}
            onCreated={({ get }) => Object.assign(shown, { get })}
            {...host}
          >
            <GlyphField
              data={summary.data}
              ref={(object) => void Object.assign(shown, { field: object })}
              {...field}
            >
              {children}
            </GlyphField>
          </Host>
        </div>
        <Legend field={shown.field} />
      </>
    )
  }
  let props = { source, options, ...first }
  const { container, rerender } = mount(<App {...props} />, 'position:fixed;left:0;top:0')
  const drawn = () => shown.field?.table === shown.summary.data && !shown.summary.loading
  await until(() => shown.summary?.error ?? (shown.summary?.data && drawn())).toBeTruthy()
  return Object.assign(shown, {
    container,
    update: (changes) => rerender(<App {...(props = { ...props, ...changes })} />),
    /** Waits until the field shows a summary that has some properties. */
    shows: (expected) => until(() => (drawn() ? shown.summary : {})).toMatchObject(expected),
    values: (name) => [...shown.summary.data.column(name).values],
    /** Centres the camera of a plain canvas on a place in the data. */
    look(place, zoom) {
      const { camera, invalidate } = shown.get()
      camera.position.copy(shown.field.project(place)).setZ(10)
      camera.zoom = 90 * zoom
      camera.updateProjectionMatrix()
      invalidate()
    },
  })
}

/** A source over a lattice that only passes JSON, as one behind HTTP does. */
export function jsonSource(rows) {
  const throughJson = (value) => JSON.parse(JSON.stringify(value))
  const source = {
    requests: [],
    /** If set, each answer with cells waits for what this returns. */
    gate: undefined,
    extent: async () => ({ min: [0, 0], max: [rows.at(-1).x, rows.at(-1).y] }),
    async summarize({ signal, ...request }) {
      source.requests.push({ signal, ...request })
      await source.gate?.()
      const table = summarize(rows, throughJson(request))
      return throughJson(Array.from({ length: table.length }, (_, i) => table.row(i)))
    },
    async rows({ bounds: { min, max }, limit }) {
      const inside = ({ x, y }) => x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1]
      return throughJson(rows.filter(inside).slice(0, limit))
    },
  }
  return source
}
