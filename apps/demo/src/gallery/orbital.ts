import { toTable } from 'glyphfield/core'
import { gridCoordinates, mapToScalars } from 'glyphfield/numerics'
import type { Example } from './example.js'

/** How far the grid goes along each axis, in Bohr radii. */
const REACH = [22, 22, 29]
/** The value on the outer, translucent shells. */
const LEVEL = 0.0035

/** The wave function of hydrogen for n = 4, l = 3 and m = 0, in atomic units. */
export function orbital4f(x: number, y: number, z: number): number {
  const radius = Math.hypot(x, y, z)
  const radial = Math.exp(-radius / 4) / (768 * Math.sqrt(35))
  return radial * Math.sqrt(7 / (16 * Math.PI)) * z * (5 * z ** 2 - 3 * radius ** 2)
}

export const orbital: Example = {
  id: 'orbital',
  title: 'An electron in hydrogen',
  summary: 'Isosurfaces of the 4f orbital, whose wave function changes sign from lobe to lobe.',
  credit: 'Computed here from Schrödinger’s equation. Lengths are in Bohr radii',
  look: {
    up: 'z',
    viewFrom: [0.5, 0.3, 1],
    glyphs: false,
    channels: {
      position: { from: 'position' },
      color: {
        from: 'psi',
        scale: 'diverging',
        range: ['#b2182b', '#e0603f', '#f7f7f7', '#3a8fd0', '#15509c'],
        label: 'Wave function',
      },
    },
    marks: [
      { mark: 'isosurface', from: 'psi', value: 1.6 * LEVEL },
      { mark: 'isosurface', from: 'psi', value: -1.6 * LEVEL },
      { mark: 'isosurface', from: 'psi', value: LEVEL, opacity: 0.4 },
      { mark: 'isosurface', from: 'psi', value: -LEVEL, opacity: 0.4 },
    ],
  },
  load() {
    const [min, max] = [-1, 1].map((sign) => REACH.map((reach) => sign * reach))
    const grid = gridCoordinates({ counts: [41, 41, 53], min, max })
    return toTable(mapToScalars(grid, orbital4f, { name: 'psi' }))
  },
}
