import {
  arrowFamily,
  blobFamily,
  circleFamily,
  rowFilter,
  superquadricFamily,
  tensorFamily,
  timeSeries,
  turbFamily,
  warpFamily,
} from 'glyphfield/core'
import { GlyphObject, rowsWithin } from 'glyphfield/three'
import { OrthographicCamera, PerspectiveCamera, Scene, WebGLRenderer, type Camera } from 'three'
import { expect, onTestFinished, test } from 'vitest'
import { COUNTRIES, FLOW, QUAKES, STRESSES } from './data.test-helper.js'
import { expectAsReleased, factsOf } from './drawing.test-helper.js'

// Programs written for the release. They stand for users' code, so they must not be edited.

function draw(camera: Camera, ...fields: GlyphObject<unknown>[]) {
  const renderer = new WebGLRenderer({ alpha: true, preserveDrawingBuffer: true })
  onTestFinished(() => {
    for (const field of fields) field.dispose()
    renderer.dispose()
    renderer.forceContextLoss()
  })
  renderer.setSize(400, 300)
  renderer.render(new Scene().add(...fields), camera)
  return renderer.domElement
}

function lookingFrom(x: number, y: number, z: number) {
  const camera = new PerspectiveCamera(35, 4 / 3)
  camera.position.set(x, y, z)
  camera.lookAt(0, 0, 0)
  return camera
}

test('stretched axes with z up, a reversed log scale, and the default size and colour', async () => {
  const field = new GlyphObject({
    data: QUAKES,
    up: 'z',
    mappings: [
      { from: 'longitude', to: 'x' },
      { from: 'latitude', to: 'y' },
      { from: 'depth', to: 'z', scale: 'log', reverse: true },
      { from: 'mag', to: ['size', 'color'] },
    ],
  })
  const camera = lookingFrom(2.1, 1.6, 4.3)
  await expectAsReleased('stretched', draw(camera, field), factsOf(field, camera))
})

test('far-off position vectors, with categories as colours and shapes', async () => {
  const field = new GlyphObject({
    data: QUAKES.map(({ longitude, latitude, mag, network }, i) => ({
      at: i === 3 ? null : [6.4e6 + longitude, latitude, 4 * mag],
      network: i === 6 ? null : network,
      mag,
    })),
    glyphSize: 0.2,
    mappings: [
      { from: 'at', to: 'position' },
      { from: 'network', to: ['color', 'shape'] },
      { from: 'mag', to: 'sizeY', range: [0.6, 1.5] },
    ],
  })
  const camera = lookingFrom(0.7, 0.9, 2.9)
  await expectAsReleased('position-vectors', draw(camera, field), factsOf(field, camera))
})

test('the ordered shape families, in data units', async () => {
  const families = [
    superquadricFamily(),
    warpFamily({ from: 'tetrahedron', to: 'cube' }),
    turbFamily(),
    circleFamily(),
    blobFamily(),
  ]
  const fields = families.map(
    (shape, line) =>
      new GlyphObject({
        data: [-2.5, -1.5, -0.5, 0.5, 1.5, 2.5].map((x) => ({ x, y: 2 - line })),
        fit: 'none',
        glyphSize: 0.7,
        shape,
        mappings: [
          { from: 'x', to: ['x', 'shape'] },
          { from: 'y', to: 'y' },
          { from: 'x', to: 'color', scheme: ['plasma', 'turbo', 'rdbu', 'blues', 'warm'][line] },
        ],
      }),
  )
  const camera = new OrthographicCamera(-3.6, 3.6, 2.7, -2.7)
  camera.position.set(2, 1.5, 6)
  camera.lookAt(0, 0, 0)
  const canvas = draw(camera, ...fields)
  const facts = fields.map((field) => factsOf(field, camera))
  await expectAsReleased('families', canvas, facts)
})

test('arrows, stretched and mirrored with their axes', async () => {
  const field = new GlyphObject({
    data: FLOW,
    glyphSize: 0.7,
    shape: arrowFamily({ anchor: 'center' }),
    mappings: [
      { from: 'x', to: 'x', reverse: true },
      { from: 'y', to: 'y' },
      { from: ['u', 'v', 'w'], to: ['direction', 'color'] },
    ],
  })
  const camera = lookingFrom(0.5, 0.3, 4.5)
  await expectAsReleased('arrows', draw(camera, field), factsOf(field, camera))
})

test('tensors, coloured by a measure', async () => {
  const field = new GlyphObject({
    data: STRESSES,
    glyphSize: 0.8,
    shape: tensorFamily(),
    mappings: [
      { from: 'position', to: 'position' },
      { from: 'stress', to: 'tensor' },
      { from: 'stress', to: 'color', measure: 'vonMises', scheme: 'cool' },
    ],
  })
  const camera = lookingFrom(1, 1.2, 3.8)
  await expectAsReleased('tensors', draw(camera, field), factsOf(field, camera))
})

test('filters, a selection, opacity, and the rows inside an outline', async () => {
  const field = new GlyphObject({
    data: QUAKES,
    fit: 'contain',
    glyphSize: 0.35,
    shading: 'none',
    selected: [1, 2, 6, 9, 13],
    filters: [
      rowFilter({ from: 'mag', range: [1.8, null] }),
      rowFilter({ from: 'network', except: ['us'] }),
    ],
    mappings: [
      { from: 'longitude', to: 'x' },
      { from: 'latitude', to: 'y' },
      { from: 'mag', to: 'z' },
      { from: 'gap', to: 'color', scale: 'quantile' },
      { from: 'mag', to: 'opacity' },
    ],
  })
  const camera = lookingFrom(0, 0, 3.2)
  const canvas = draw(camera, field)
  const outline = [
    [-0.9, -0.8],
    [0.7, -0.6],
    [-0.2, 0.9],
  ] as const
  const within = rowsWithin(field, outline, camera)
  expect(within).not.toEqual([])
  await expectAsReleased('filtered', canvas, { ...factsOf(field, camera), within })
})

test('a moment between two steps, with glyphs that move, come and go', async () => {
  const years = [1990, 2000]
  const steps = years.map((year) => COUNTRIES.filter((country) => country.year === year))
  const field = new GlyphObject({
    data: timeSeries(steps, { times: years }),
    glyphSize: 0.8,
    mappings: [
      { from: 'name', to: 'key' },
      { from: 'income', to: 'x' },
      { from: 'life', to: 'y' },
      { from: 'people', to: ['size', 'color'] },
    ],
  })
  field.setTime(1993)
  const camera = lookingFrom(0, 0, 4.5)
  await expectAsReleased('between-steps', draw(camera, field), factsOf(field, camera))
})
