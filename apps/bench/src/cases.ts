import type { ContenderId } from './contenders/index.js'
import type { Look } from './scene.js'
import type { Job } from './work/job.js'

/** A bound on one of glyphfield's figures. */
export type Target = {
  readonly figure: string
  /** Part of the name of the only rasteriser that it is for. */
  readonly on?: string
} & (
  | {
      /** This many times as fast as a peer. */ readonly faster: number
      readonly than: ContenderId | 'fastest'
    }
  | {
      /** At most this many times a peer's figure. */ readonly within: number
      readonly of: ContenderId
    }
  | {
      /** At most this many times another of its own figures. */ readonly within: number
      readonly ofOwn: string
    }
  | { readonly atMost: number }
)

export interface Case {
  /** What `--only` calls it. */
  readonly id: string
  readonly title: string
  readonly rows: number
  /** What `rows` counts, if not the table's rows. */
  readonly unit?: string
  readonly work: Job['work']
  readonly look: Look
  readonly peers: readonly ContenderId[]
  readonly targets: readonly Target[]
  /**
   * The fewest samples that a slow peer gets.
   * @default 1
   */
  readonly least?: number
  /** How many times the usual timeout its jobs get. */
  readonly patience?: number
}

const ALL = ['instanced', 'points', 'ez', 'vtk', 'deck', 'drei'] as const
const FRAME = { work: 'frames', peers: ALL } as const
/** Only cubes are merged, since a rough cube has hundreds of vertices. */
const CUBES = { ...FRAME, peers: [...ALL, 'merged', 'plotly'] } as const
const LINES = {
  work: 'lines',
  rows: 1_000_000,
  unit: 'segments',
  peers: ['segments2'],
  least: 3,
  patience: 4,
  targets: [
    { figure: 'frame', within: 1, of: 'segments2' },
    { figure: 'GPU memory a segment (bytes)', within: 1, of: 'segments2' },
  ],
} as const

/** In the order that they get time in: when the budget runs out, the last lose their slow peers. */
export const CASES: readonly Case[] = [
  {
    ...CUBES,
    id: 'cubes',
    least: 3,
    title: 'Frame of cubes, full detail',
    rows: 100_000,
    look: { detail: 'full' },
    targets: [],
  },
  {
    id: 'looks',
    title: 'Frame of each kind of glyph',
    rows: 100_000,
    work: 'looks',
    look: {},
    peers: [],
    patience: 2,
    targets: Object.entries({
      stretched: 2,
      clipped: 2,
      tensors: 2,
      'superquadrics of two': 2,
      'lit by the scene': 3,
      'blobs of five': 4,
    }).map(([figure, within]) => ({ figure, within, ofOwn: 'spheres' })),
  },
  {
    id: 'replace',
    least: 3,
    title: 'New data to its finished frame',
    rows: 100_000,
    work: 'replace',
    look: {},
    peers: ['plotly'],
    patience: 3,
    targets: ['from typed arrays', 'from row objects'].map((figure) => ({
      figure,
      faster: 20,
      than: 'plotly',
    })),
  },
  {
    id: 'mount',
    least: 3,
    title: 'JSX to first frame',
    rows: 20_000,
    work: 'mount',
    look: {},
    peers: ['instanced', 'points', 'drei'],
    targets: [],
  },
  {
    id: 'recolor',
    title: 'Main thread, to map another column to colour',
    rows: 1_000_000,
    work: 'recolor',
    look: {},
    peers: ['instanced', 'ez', 'vtk', 'deck'],
    targets: [],
  },
  {
    id: 'restyle',
    title: 'Main thread, to change scheme, domain or glyph size',
    rows: 1_000_000,
    work: 'restyle',
    look: {},
    peers: [],
    // A change takes under a millisecond, and so one pass over the rows would double it.
    targets: ['scheme', 'domain', 'glyph size'].map((figure) => ({
      figure,
      within: 2,
      ofOwn: `${figure}, 1/100 of the rows`,
    })),
  },
  {
    id: 'interact',
    title: 'Main thread, to drag a filter or play time',
    rows: 1_000_000,
    work: 'interact',
    look: {},
    peers: [],
    targets: ['filter drag', 'time play'].map((figure) => ({
      figure,
      within: 0.1,
      ofOwn: 'full repack',
    })),
  },
  {
    id: 'bytes',
    title: 'GPU memory for position, size, colour, opacity and shape',
    rows: 1_000_000,
    work: 'bytes',
    look: { shapes: 'warp', translucent: true },
    peers: ['instanced'],
    targets: [{ figure: 'GPU memory a glyph (bytes)', atMost: 32 }],
  },
  {
    id: 'pick',
    title: 'Pick by a ray',
    rows: 1_000_000,
    work: 'pick',
    look: {},
    peers: ['instanced', 'ez'],
    targets: [{ figure: 'pick', faster: 100, than: 'instanced' }],
  },
  {
    ...CUBES,
    id: 'small',
    title: 'Frame of cubes, full detail',
    rows: 10_000,
    look: { detail: 'full' },
    targets: [],
  },
  {
    ...FRAME,
    id: 'warp',
    title: 'Frame of ten warp levels',
    rows: 100_000,
    look: { shapes: 'warp' },
    targets: [{ figure: 'frame', faster: 10, than: 'fastest' }],
  },
  {
    ...FRAME,
    id: 'zoomed',
    title: 'Frame of cubes, from inside the field',
    rows: 1_000_000,
    look: { zoomed: true },
    peers: ['instanced', 'points', 'ez'],
    targets: [],
  },
  {
    ...FRAME,
    id: 'turbulence',
    title: 'Frame of ten turbulence levels',
    rows: 100_000,
    look: { shapes: 'turbulence' },
    targets: [{ figure: 'frame', faster: 10, than: 'fastest' }],
  },
  {
    ...CUBES,
    id: 'million',
    least: 7,
    title: 'Frame of cubes',
    rows: 1_000_000,
    look: {},
    targets: [
      { figure: 'frame', faster: 15, than: 'instanced', on: 'SwiftShader' },
      { figure: 'frame', within: 2, of: 'points', on: 'SwiftShader' },
      { figure: 'frame', faster: 6, than: 'instanced', on: 'llvmpipe' },
      { figure: 'frame', within: 1.3, of: 'points', on: 'llvmpipe' },
    ],
  },
  { ...LINES, id: 'walks', title: 'Frame of long lines', look: { lines: 'walks' } },
  { ...LINES, id: 'pairs', title: 'Frame of two-point lines', look: { lines: 'pairs' } },
  {
    id: 'scale',
    title: 'Draw, orbit and pick',
    rows: 10_000_000,
    work: 'scale',
    look: {},
    peers: [],
    patience: 2,
    targets: [
      'data to first frame',
      'frame',
      'first pick',
      'pick',
      'GPU memory (MB)',
      'heap beyond the data (MB)',
    ].map((figure) => ({ figure, within: 12, ofOwn: `1/10 of the rows: ${figure}` })),
  },
]
