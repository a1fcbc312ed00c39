import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import {
  Axes,
  GlyphField,
  GlyphView,
  Legend,
  MappingNode,
  TimeControls,
  timeSeries,
  Tooltip,
  usePlayback,
  type GlyphObject,
  type TimeControlsProps,
} from 'glyphfield'
import gapminderUrl from 'vega-datasets/data/gapminder.json?url'
import { square } from '../guides/data.js'
import { regionOf } from './regions.js'

export default { title: 'Time/TimeControls', component: TimeControls } satisfies Meta

interface Country {
  year: number
  country: string
  cluster: number
  pop: number
  life_expect: number
  fertility: number
}

const loadCountries = async () => ({
  rows: (await (await fetch(gapminderUrl)).json()) as Country[],
})

const PAGE = { display: 'grid', grid: 'minmax(0, 1fr) auto / 100%', height: '100%' }
const CREDIT = <small style={{ margin: '0 12px 8px' }}>Data: Gapminder Foundation, CC BY 4.0</small>

/** One long table: `time` says when a row holds, and `key` which rows are one country. */
export const Gapminder: StoryObj<TimeControlsProps> = {
  loaders: [loadCountries],
  args: { autoPlay: true, loop: true, duration: 12_000 },
  render: (controls, { loaded }) => (
    <div style={PAGE}>
      <GlyphView viewFrom={[0.3, 0.25, 1]}>
        <GlyphField data={loaded.rows as Country[]} glyphSize={0.42}>
          <MappingNode from="year" to="time" label="Year" />
          <MappingNode from="country" to="key" label="Country" />
          <MappingNode from="fertility" to="x" label="Children per woman" />
          <MappingNode from="life_expect" to="y" label="Life expectancy (years)" />
          <MappingNode from="pop" to="z" scale="log" reverse label="Population" />
          <MappingNode from="pop" to="size" scale="sqrt" range={[0.14, 1]} label="Population" />
          <MappingNode from={regionOf} to="color" label="Region" />
          <Axes />
          <Legend />
          <Tooltip />
          <TimeControls {...controls} />
        </GlyphField>
      </GlyphView>
      {CREDIT}
    </div>
  ),
}

/** A ripple that spreads from the middle of a square, as a slow server might send it. */
async function fetchRipple(hour: number) {
  await new Promise((resolve) => setTimeout(resolve, 700))
  return square(17).map(({ x, y }) => {
    const radius = Math.hypot(x, y)
    return { x, y, height: Math.cos(7 * radius - (hour * Math.PI) / 4) * Math.exp(-radius) }
  })
}

const HOURS = Array.from({ length: 9 }, (_, hour) => hour)

function Ripple({ fieldRef }: { fieldRef: (field: GlyphObject<unknown> | null) => void }) {
  const [series] = useState(() =>
    timeSeries(
      HOURS.map((hour) => () => fetchRipple(hour)),
      { times: HOURS.map((hour) => new Date(Date.UTC(2020, 0, 1, hour))) },
    ),
  )
  return (
    <GlyphView>
      <GlyphField ref={fieldRef} data={series} up="z" glyphSize={0.09}>
        <MappingNode from="x" to="x" />
        <MappingNode from="y" to="y" />
        {/* Given domains keep the picture still while further steps arrive. */}
        <MappingNode from="height" to="z" domain={[-1, 1]} range={[-0.4, 0.4]} />
        <MappingNode from="height" to="color" domain={[-1, 1]} />
      </GlyphField>
    </GlyphView>
  )
}

/** Each step loads when it is first needed, and playing waits. The controls are outside the canvas. */
export const LazySteps: StoryObj<TimeControlsProps> = {
  args: { loop: true, duration: 4000 },
  render: function Lazy(controls) {
    const [field, setField] = useState<GlyphObject<unknown> | null>(null)
    return (
      <div style={PAGE}>
        <Ripple fieldRef={setField} />
        <TimeControls {...controls} field={field} />
      </div>
    )
  },
}

/** `usePlayback` is all that the controls are made from. */
export const OwnControls: StoryObj = {
  render: function Own() {
    const [field, setField] = useState<GlyphObject<unknown> | null>(null)
    const { playing, play, pause, step, times } = usePlayback({ field, loop: true })
    return (
      <div style={PAGE}>
        <Ripple fieldRef={setField} />
        <p style={{ margin: 12 }}>
          <button onClick={playing ? pause : play}>{playing ? 'Pause' : 'Play'}</button> Step{' '}
          {step + 1} of {times.length}
        </p>
      </div>
    )
  },
}

/** A change of data or of a mapping moves each country to its new place. Interrupt it at will. */
export const Transition: StoryObj<{ transition: number }> = {
  loaders: [loadCountries],
  args: { transition: 900 },
  render: function Changing({ transition }, { loaded }) {
    const [year, setYear] = useState(1955)
    const [bySize, setBySize] = useState(false)
    const rows = (loaded.rows as Country[]).filter((row) => row.year === year)
    return (
      <div style={PAGE}>
        <GlyphView orthographic>
          <GlyphField data={rows} glyphSize={0.08} transition={transition}>
            <MappingNode from="country" to="key" label="Country" />
            {bySize ? (
              <MappingNode from="pop" to="x" scale="log" domain={[1e5, 2e9]} label="Population" />
            ) : (
              <MappingNode from="fertility" to="x" domain={[0, 9]} label="Children per woman" />
            )}
            <MappingNode from="life_expect" to="y" domain={[25, 85]} label="Life expectancy" />
            <MappingNode from={regionOf} to="color" label="Region" />
            <Axes />
            <Tooltip />
          </GlyphField>
        </GlyphView>
        <p
          style={{ display: 'flex', flexWrap: 'wrap', alignItems: 'baseline', gap: 8, margin: 12 }}
        >
          <button onClick={() => setYear(year === 1955 ? 2005 : 1955)}>Year: {year}</button>
          <button onClick={() => setBySize(!bySize)}>Change the x axis</button>
          {CREDIT}
        </p>
      </div>
    )
  },
}
