// A third mark, built by the recipe in docs/architecture.md: a square of a few pixels for each row.
import { BufferGeometry, Object3D, Points, ShaderMaterial } from 'three'
import { expect, test } from 'vitest'
import { boundsOf, boxOf, rowFilter, timeSeries } from '#core'
import { createMark } from '../draw/mark-view.js'
import { RenderProxy } from '../draw/render-proxy.js'
import { RowUniforms } from '../draw/row-uniforms.js'
import { drawNow } from '../gpu/three-internals.js'
import { rowShader } from '../shaders/row-shader.js'
import { openStudio, XYZ } from './studio.test-helper.js'

const SQUARES = {
  name: 'Squares',
  channels: [],
  pack: () => null,
  blend: () => null,
  bounds: (display) => boxOf(boundsOf(display)),
}

const vertexShader = (rows) => /* glsl */ `
${rows}
uniform float uSide;
varying vec4 vColor;
void main() {
  Item item;
  bool shows = readItem(gl_VertexID, item);
  vColor = item.color;
  gl_PointSize = uSide;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(positionOf(item), 1.0);
  if (!shows) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
}`

class SquaresView extends Object3D {
  constructor(host) {
    super()
    this.rows = new RowUniforms(host.arena)
    const fragmentShader = 'varying vec4 vColor; void main() { gl_FragColor = vColor; }'
    const material = new ShaderMaterial({ fragmentShader, uniforms: this.rows.uniforms })
    this.points = new Points(new BufferGeometry(), material)
    this.add(new RenderProxy(host, false, (call) => this.draw(call)))
  }

  show({ display, options }) {
    this.shader = rowShader(display)
    this.side = options.side
    this.points.geometry.setDrawRange(0, display.count)
    this.points.material.vertexShader = vertexShader(this.shader.glsl)
    this.points.material.needsUpdate = true
  }

  prepare(_camera, { mix }) {
    this.mix = mix
  }

  draw(call) {
    const { points } = this
    this.rows.bind(call.renderer, this.shader, { uMix: this.mix, uSide: this.side })
    points.modelViewMatrix.copy(call.proxy.modelViewMatrix)
    drawNow(call, points.geometry, points.material, points)
  }

  pick() {}

  release() {
    this.rows.release()
  }
}

const studio = openStudio(128, { antialias: false })

test('a new mark gets scales, colours, filters and time from its field', () => {
  const step = (y) => ({ x: [-1, 0, 1], y: [y, y, y], color: ['red', 'lime', 'blue'] })
  const field = studio.add({
    data: timeSeries([step(0), step(1)]),
    mappings: [...XYZ.slice(0, 2), { from: 'color', to: 'color' }],
    filters: [rowFilter({ from: 'color', except: ['lime'] })],
    glyphs: false,
    marks: [createMark(SQUARES, SquaresView, { side: 4 })],
  })
  field.setTime(0.5)
  const shot = studio.shoot()
  expect([shot.at(-1, 0.5), shot.at(1, 0.5)]).toEqual([
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ])
  expect(shot.covered).toBe(2 * 4 * 4)
})
