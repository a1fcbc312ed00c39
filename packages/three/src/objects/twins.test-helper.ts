import { BoxGeometry, Group, Mesh, MeshBasicMaterial } from 'three'
import { solidFamily } from '#core'
import { GlyphObject } from './glyph-object.js'
import { XYZ } from './studio.test-helper.js'

/** The same cubes, of side `side`, as a field and as plain meshes. A row is `[x, y, z, colour]`. */
export function twinsOf(rows, { side = 0.8, opacity = 1 } = {}) {
  const field = new GlyphObject({
    data: rows.map(([x, y, z, color]) => ({ x, y, z, color })),
    mappings: [...XYZ, { from: 'color', to: 'color' }, { value: opacity, to: 'opacity' }],
    shape: solidFamily('cube'),
    fit: 'none',
    shading: 'none',
    glyphSize: side,
  })
  const translucent = { opacity, transparent: opacity < 1, depthWrite: opacity === 1 }
  const meshes = new Group()
  for (const [x, y, z, color] of rows) {
    const material = new MeshBasicMaterial({ color, ...translucent })
    meshes.add(new Mesh(new BoxGeometry(side, side, side), material))
    meshes.children.at(-1).position.set(x, y, z)
  }
  return [field, meshes]
}

/** The share of pixels that differ visibly between two pictures. */
export function shareDiffering(a, b) {
  let count = 0
  for (let i = 0; i < a.length; i += 4) {
    if ([0, 1, 2, 3].some((k) => Math.abs(a[i + k] - b[i + k]) > 12)) count++
  }
  return count / (a.length / 4)
}
