import { Axes, GlyphField, GlyphView, Legend, MappingNode, Tooltip, useSummary } from 'glyphfield'
import { useRef } from 'react'
import { Pilot, type PilotHandle } from './pilot.js'
import { stars } from './stars.js'
import { Status } from './status.js'

type Position = readonly [number, number, number]

/** Where "Zoom in" leads until a glyph is clicked: a young cluster in a spiral arm. */
const FIRST_GOAL: Position = [8040, -76, -25]
/** Young stars are blue, and old ones red. */
const AGE_COLORS = ['#4f8dff', '#bfe0ff', '#fff3c4', '#ff8a4c']

export function Galaxy() {
  const summary = useSummary(stars, { by: ['x', 'y', 'z'], bins: [64, 64, 8], maxRows: 5000 })
  const pilot = useRef<PilotHandle>(null)
  const goal = useRef(FIRST_GOAL)
  const zoomIn = (position = goal.current) => pilot.current?.approach((goal.current = position))

  return (
    <>
      <header>
        <h1>A made-up galaxy in DuckDB</h1>
        <Status summary={summary} />
        <span className="hint">Click a glyph to go nearer.</span>
        <button id="zoom-in" onClick={() => zoomIn()}>
          Zoom in
        </button>
        <button onClick={() => pilot.current?.reset()}>Show all</button>
        {summary.error && (
          <p role="alert">
            {summary.error.message} <button onClick={summary.reload}>Try again</button>
          </p>
        )}
      </header>
      <GlyphView viewFrom={[0.15, 1.5, 1]}>
        <GlyphField
          data={summary.data}
          up="z"
          fit="contain"
          onGlyphClick={({ row }) => zoomIn(row.position)}
        >
          <MappingNode from="x" to="x" label="x (parsecs)" />
          <MappingNode from="y" to="y" label="y (parsecs)" />
          <MappingNode from="z" to="z" label="z" />
          {summary.unit === 'row' ? (
            <MappingNode from="mass" to="size" scale="log" label="Mass (suns)" />
          ) : (
            <MappingNode
              from="count"
              to="size"
              scale="pow"
              exponent={1 / 3}
              range={[0.12, 1]}
              label="Stars"
            />
          )}
          <MappingNode
            from="age"
            to="color"
            scale="log"
            domain={[7, 13_000]}
            range={AGE_COLORS}
            label="Age (million years)"
          />
          <Axes />
          <Legend />
          <Tooltip />
          <Pilot ref={pilot} />
        </GlyphField>
      </GlyphView>
    </>
  )
}
