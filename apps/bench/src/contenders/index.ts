import type { Contender, LineContender } from './contender.js'

interface Listing {
  readonly name: string
  readonly load: () => Promise<Contender | LineContender>
  /** It draws flat markers and not the scene's shapes, so its picture is not compared. */
  readonly isFlat?: boolean
  /** Beyond this many rows it is not tried, and why. */
  readonly limit?: { readonly rows: number; readonly reason: string }
}

const LISTINGS = {
  glyphfield: { name: 'glyphfield', load: () => import('./glyphfield.js') },
  instanced: { name: 'three InstancedMesh', load: () => import('./instanced-mesh.js') },
  points: { name: 'bare points', load: () => import('./points.js'), isFlat: true },
  merged: { name: 'merged BufferGeometry', load: () => import('./merged.js') },
  plotly: { name: 'plotly.js scatter3d', load: () => import('./plotly.js'), isFlat: true },
  ez: { name: '@three.ez/instanced-mesh', load: () => import('./three-ez.js') },
  vtk: { name: 'vtk.js Glyph3DMapper', load: () => import('./vtk.js') },
  deck: { name: 'deck.gl SimpleMeshLayer', load: () => import('./deck.js') },
  drei: {
    name: 'drei <Instances>',
    load: () => import('./drei.js'),
    limit: { rows: 100_000, reason: 'its time to mount grows as the square of the rows' },
  },
  segments2: { name: 'three LineSegments2', load: () => import('./line-segments.js') },
}

export type ContenderId = keyof typeof LISTINGS

export const CONTENDERS: Record<ContenderId, Listing> = LISTINGS
