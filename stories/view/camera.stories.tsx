import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Axes,
  GlyphField,
  GlyphView,
  Legend,
  Tooltip,
  type CameraHandle,
  type CameraPose,
  type GlyphViewProps,
} from 'glyphfield'
import { useRef, useState } from 'react'
import type { Rows } from '../guides/data.js'
import { BeakMappings, loadPenguins } from '../interaction/penguins.js'

/** The data is the Palmer penguins, by Kristen Gorman and the Palmer Station LTER. */
export default {
  title: 'View/Camera moves',
  component: GlyphView,
  loaders: [loadPenguins],
  parameters: { controls: { include: ['turntable', 'orthographic'] } },
} satisfies Meta<GlyphViewProps>

type Story = StoryObj<GlyphViewProps>

const TOOLBAR = { position: 'absolute', top: 8, left: 8, display: 'flex', gap: 8 } as const

function TurningPenguins({ rows, turntable = true, ...view }: { rows: Rows } & GlyphViewProps) {
  const [turning, setTurning] = useState(true)
  return (
    <div style={{ position: 'relative', height: '100%' }}>
      <GlyphView
        {...view}
        turntable={turning && turntable}
        onTurntableStop={() => setTurning(false)}
      >
        <GlyphField data={rows}>
          <BeakMappings />
          <Axes />
          <Legend />
        </GlyphField>
      </GlyphView>
      <div style={TOOLBAR}>
        <button onClick={() => setTurning(!turning)}>{turning ? 'Pause' : 'Turn'}</button>
      </div>
    </div>
  )
}

/** It turns until you drag, zoom or press a key. It stands still if you prefer reduced motion. */
export const Turntable: Story = {
  args: { turntable: { duration: 30_000 }, orthographic: false },
  render: (view, { loaded }) => (
    <TurningPenguins key={String(view.orthographic)} {...view} rows={loaded.rows as Rows} />
  ),
}

const FROM_ABOVE: CameraPose = { position: [0, 8, 1], target: [0, 0, 0] }

function PenguinTour({ rows, ...view }: { rows: Rows } & GlyphViewProps) {
  const camera = useRef<CameraHandle>(null)
  const [selected, setSelected] = useState<number[]>([])
  const visit = (row: number) => {
    setSelected([row])
    void camera.current?.flyTo({ row })
  }
  const showAll = () => {
    setSelected([])
    void camera.current?.flyTo('fit')
  }
  const beaks = rows.map((row) => Number(row['Beak Length (mm)']))
  return (
    <div style={{ position: 'relative', height: '100%' }}>
      <GlyphView {...view} cameraRef={camera}>
        <GlyphField data={rows} selected={selected} onGlyphClick={({ index }) => visit(index)}>
          <BeakMappings />
          <Axes />
          <Legend />
          <Tooltip />
        </GlyphField>
      </GlyphView>
      <div style={TOOLBAR}>
        <button onClick={() => visit(beaks.indexOf(Math.max(...beaks)))}>Longest beak</button>
        <button onClick={() => void camera.current?.flyTo(FROM_ABOVE)}>From above</button>
        <button onClick={showAll}>All the data</button>
      </div>
    </div>
  )
}

/** Click a glyph or a button. `flyTo` takes a row, a pose, or `"fit"` for all the data. */
export const FlyTo: Story = {
  args: { orthographic: false },
  render: (view, { loaded }) => (
    <PenguinTour key={String(view.orthographic)} {...view} rows={loaded.rows as Rows} />
  ),
}
