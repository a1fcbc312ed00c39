import { BufferAttribute, BufferGeometry, Mesh, ShaderMaterial, Sphere } from 'three'
import type { ShapeGeometry } from 'glyphfield/core'
import { batchesOf, widthOf, type Scene } from '../scene.js'
import type { Surface } from '../surface.js'
import { colorBytes, rampScale } from './colors.js'
import type { Drawing } from './contender.js'
import { headlight } from './headlight.js'
import { painterOf, rendererOf } from './three-parts.js'

/** Every glyph's vertices, placed and coloured ahead of time, in one geometry for each shape. */
export function create(surface: Surface, scene: Scene): Drawing {
  const material = new ShaderMaterial({
    vertexShader: `
      attribute vec4 tint;
      varying vec3 vShaded;
      void main() {
        vShaded = tint.rgb * ${headlight('normalMatrix * normal')};
        gl_Position = projectionMatrix * (modelViewMatrix * vec4(position, 1.0));
      }`,
    fragmentShader: 'varying vec3 vShaded; void main() { gl_FragColor = vec4(vShaded, 1.0); }',
  })
  const meshes = batchesOf(scene).map(
    ({ shape, rows }) => new Mesh(merge(scene, shape, rows), material),
  )
  return { draw: painterOf(rendererOf(surface), meshes) }
}

function merge(scene: Scene, shape: ShapeGeometry, rows: Uint32Array): BufferGeometry {
  const { x, y, z, size, heat } = scene.columns
  const vertices = shape.positions.length / 3
  const positions = new Float32Array(3 * vertices * rows.length)
  const normals = new Float32Array(positions.length)
  const tints = new Uint32Array(vertices * rows.length)
  const indices = new Uint32Array(shape.indices.length * rows.length)
  const colors = new Uint32Array(colorBytes(heat, rows, rampScale(heat)).buffer)
  rows.forEach((row, i) => {
    const width = widthOf(scene.glyphSize, size[row])
    const centre = [x[row], y[row], z[row]]
    const first = i * vertices
    shape.positions.forEach((part, k) => (positions[3 * first + k] = centre[k % 3] + width * part))
    shape.indices.forEach((index, k) => (indices[i * shape.indices.length + k] = first + index))
    normals.set(shape.normals, 3 * first)
    tints.fill(colors[i], first, first + vertices)
  })
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setAttribute('tint', new BufferAttribute(new Uint8Array(tints.buffer), 4, true))
    .setIndex(new BufferAttribute(indices, 1))
  geometry.boundingSphere = new Sphere(undefined, 3)
  return geometry
}
