import Plotly from 'plotly.js-gl3d-dist-min'
import { widthOf, type Columns, type Row, type Scene } from '../scene.js'
import type { Surface } from '../surface.js'
import { eyeOf, FOCAL, FOV, HEIGHT, viewAt, WIDTH } from '../view.js'
import type { Drawing } from './contender.js'

/** The renderer behind a plot. Frames go straight to it, which spares plotly its layout code. */
interface GlPlot {
  readonly gl: WebGLRenderingContext
  readonly camera: { lookAt(eye: number[], centre: number[], up: number[]): void }
  fovy: number
  redraw(): void
}

type PlotElement = HTMLElement & { _fullLayout: { scene: { _scene: { glplot: GlPlot } } } }

const HIDDEN_AXIS = { visible: false, range: [-1, 1] }
const [EYE_X, EYE_Y, EYE_Z] = eyeOf(viewAt(0))
const LAYOUT = {
  width: WIDTH,
  height: HEIGHT,
  margin: { l: 0, r: 0, t: 0, b: 0 },
  paper_bgcolor: 'black',
  scene: {
    xaxis: HIDDEN_AXIS,
    yaxis: HIDDEN_AXIS,
    zaxis: HIDDEN_AXIS,
    aspectmode: 'manual',
    aspectratio: { x: 2, y: 2, z: 2 },
    hovermode: false,
    camera: { eye: { x: EYE_X, y: EYE_Y, z: EYE_Z }, up: { x: 0, y: 1, z: 0 } },
  },
}
/** By default plotly draws four times as many pixels as it shows. */
const CONFIG = { plotGlPixelRatio: 1, displayModeBar: false }

/** Flat squares that are as wide as the glyphs are in the middle of the field. */
export async function create(surface: Surface, scene: Scene): Promise<Drawing> {
  const element = document.body.appendChild(document.createElement('div'))
  const pixels = FOCAL / viewAt(0).distance
  const show = ({ x, y, z, size, heat }: Record<keyof Row, Float32Array | number[]>) => {
    const marker = {
      symbol: 'square',
      size: size.map((share) => pixels * widthOf(scene.glyphSize, share)),
      color: heat,
      colorscale: 'Viridis',
      opacity: 1,
      line: { width: 0 },
    }
    const trace = { type: 'scatter3d', mode: 'markers', hoverinfo: 'skip', x, y, z, marker }
    return Plotly.react(element, [trace], structuredClone(LAYOUT), CONFIG)
  }
  await withoutAntialiasing(() => show(scene.columns))
  const plot = (element as unknown as PlotElement)._fullLayout.scene._scene.glplot
  surface.readFrom(plot.gl)
  return {
    draw(view) {
      plot.fovy = (FOV * Math.PI) / 180
      plot.camera.lookAt(eyeOf(view), [0, 0, 0], [0, 1, 0])
      plot.redraw()
    },
    async replace(data: Columns | Row[]) {
      await show(Array.isArray(data) ? columnsOf(data) : data)
    },
  }
}

function columnsOf(rows: Row[]): Record<keyof Row, number[]> {
  const column = (name: keyof Row) => rows.map((row) => row[name])
  const [x, y, z, size, heat] = (['x', 'y', 'z', 'size', 'heat'] as const).map(column)
  return { x, y, z, size, heat }
}

/** Plotly makes its own context, and has no option for this. */
async function withoutAntialiasing(work: () => Promise<unknown>): Promise<void> {
  const { prototype } = HTMLCanvasElement
  const original = prototype.getContext
  Object.assign(prototype, {
    getContext(this: HTMLCanvasElement, kind: string, options?: object) {
      return Reflect.apply(original, this, [kind, { ...options, antialias: false }]) as unknown
    },
  })
  await work().finally(() => (prototype.getContext = original))
}
