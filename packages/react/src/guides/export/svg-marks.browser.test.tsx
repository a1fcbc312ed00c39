import {
  ArrowShape,
  BlobShape,
  DropLines,
  ErrorBars,
  exportPng,
  Filter,
  GlyphField,
  GlyphSpace,
  GlyphView,
  Isosurface,
  Lines,
  Links,
  MappingNode,
  Shape,
  ShapeSet,
  Streamlines,
  Surface,
  TensorShape,
  Trails,
} from 'glyphfield'
import { solidGeometry } from 'glyphfield/core'
import { Plane, Vector3 } from 'three'
import { expect, test } from 'vitest'
import { evenly, gridOf } from '../../../../three/src/objects/surface.test-helper.js'
import { Probe } from '../../interaction/scene.test-helper.js'
import { showChart } from '../../view/chart.test-helper.js'
import { differenceOf, expectLikePng, rasterOf, svgOf } from './svg.test-helper.js'

const COLUMNS = {
  u: (x, y) => 0.2 - y,
  v: (x) => x,
  w: () => 0.3,
  ring: (x, y, z) => (Math.hypot(x, z) - 0.55) ** 2 + y * y,
  kind: (x, y, z) => Math.round(9 * x + 3 * y + z + 13) % 10,
  id: (x, y) => x + 3 * y,
  gap: (x, y) => (x > y ? NaN : x),
}
const FEW = gridOf([evenly(3), evenly(3), evenly(3)], COLUMNS)
const VOLUME = gridOf([evenly(9), evenly(9), evenly(9)], COLUMNS)
const HILLS = gridOf([evenly(12), evenly(12)], { ...COLUMNS, z: (x, y) => Math.sin(4 * x) * y })
const XYZ = ['x', 'y', 'z'].map((axis) => <MappingNode key={axis} from={axis} to={axis} />)
const BY_X = <MappingNode from="x" to="color" />
const BY_KIND = <MappingNode from="kind" to="color" scale="ordinal" />
const TIME = [
  <MappingNode key="k" from="id" to="key" />,
  <MappingNode key="t" from="z" to="time" />,
]

const field = (data, props, ...children) => (
  <GlyphField data={data} glyphSize={0.5} {...props}>
    {XYZ}
    {children.flat().map((child, key) => ({ ...child, key: String(key) }))}
  </GlyphField>
)
const glyphs = (...children) => field(FEW, {}, BY_X, ...children)
const marks = (data, ...children) => field(data, { glyphs: false }, ...children)

async function showScene(content, view = {}) {
  const chart = (
    <GlyphView dpr={1} gl={{ localClippingEnabled: true }} {...view}>
      <Probe />
      {content}
    </GlyphView>
  )
  return (await showChart(chart, 260, 200)).field()
}

const box = {
  name: 'box',
  levels: 1,
  geometry: () => solidGeometry({ name: 'cube' }),
}

test.each([
  ['spheres', glyphs(<MappingNode from="y" to="size" />)],
  ['spheres that pass through each other', field(FEW, { glyphSize: 1.5 }, BY_KIND)],
  ['every solid', glyphs(<MappingNode from="kind" to="shape" scale="ordinal" />, <ShapeSet />)],
  ['superquadrics and missing shapes', glyphs(<MappingNode from="gap" to="shape" />)],
  ['blobs', glyphs(<MappingNode from={['x', 'y', 'z']} to="shape" />, <BlobShape />)],
  [
    'arrows',
    field(
      FEW,
      { glyphSize: 1.2 },
      BY_X,
      <MappingNode from={['u', 'v', 'w']} to="direction" />,
      <ArrowShape />,
    ),
  ],
  [
    'tensors of both signs',
    field(
      FEW,
      { glyphSize: 1 },
      <MappingNode from={['u', 'v', 'z', 'w', 'w', 'y']} to="tensor" />,
      <TensorShape />,
    ),
  ],
  ['a mesh of uneven size', glyphs(<MappingNode from="y" to="sizeX" />, <Shape family={box} />)],
  [
    'a selection and a filter',
    field(FEW, { selected: [4, 25, 26] }, BY_X, <Filter from="x" range={[-0.5, 1]} />),
  ],
  [
    'a moment between two steps',
    field(FEW, { time: 0.4 }, <MappingNode from="z" to="color" />, TIME),
  ],
  [
    'glyphs cut by a plane',
    field(FEW, { clippingPlanes: [new Plane(new Vector3(0, -1, 0), 0.1)] }, BY_X),
  ],
  ['lines through glyphs', glyphs(<Lines by="z" width={3} />)],
  [
    'translucent lines of categories',
    marks(FEW, BY_KIND, <Lines by="z" width={5} opacity={0.5} />),
  ],
  [
    'links',
    marks(
      FEW,
      BY_X,
      <Links
        pairs={[
          [0, 26],
          [2, 24],
          [6, 20],
        ]}
        width={4}
      />,
    ),
  ],
  [
    'fading trails',
    field(FEW, { glyphs: false, time: 0.7 }, BY_X, TIME, <Trails length={1.5} width={5} />),
  ],
  ['drop lines', marks(FEW, BY_X, <DropLines width={3} />)],
  ['error bars', marks(FEW, BY_X, <ErrorBars x="w" y="w" width={2} />)],
  [
    'streamlines',
    marks(
      VOLUME,
      <MappingNode from="z" to="color" />,
      <Streamlines from={['u', 'v', 'w']} seeds={6} width={2} />,
    ),
  ],
  [
    'a surface with contours',
    marks(HILLS, <MappingNode from="z" to="color" />, <Surface contours={4} />),
  ],
  ['a surface of categories', marks(HILLS, BY_KIND, <Surface />)],
  [
    'a wireframe',
    marks(gridOf([evenly(6), evenly(6)], { z: (x, y) => x * y }), BY_X, <Surface wireframe />),
  ],
  [
    'glyphs and lines sunk in a surface',
    field(
      HILLS,
      { glyphSize: 0.15 },
      BY_KIND,
      <Surface color="tan" />,
      <Links pairs={[[0, 143]]} width={3} />,
    ),
  ],
  [
    'isosurfaces, one inside the other',
    marks(
      VOLUME,
      BY_X,
      <Isosurface from="ring" value={0.06} />,
      <Isosurface from="ring" value={0.2} opacity={0.4} color="red" />,
    ),
  ],
  [
    'fields that cross, and a backdrop cut at the box',
    <GlyphSpace>
      {marks(HILLS, <Surface color="orange" />)}
      {field(
        gridOf(
          [
            [-3, 3],
            [-3, 3],
          ],
          { z: (x) => x / 4 },
        ),
        { backdrop: true, glyphs: false },
        <Surface color="teal" />,
        <Lines width={3} color="black" />,
      )}
    </GlyphSpace>,
  ],
  ['a mirrored and stretched field', field(FEW, { scale: [-1, 0.6, 1] }, BY_X)],
])('paths draw %s as the PNG does', async (_, content) => {
  const { all, warnings } = await expectLikePng(await showScene(content))
  expect([all('image'), warnings]).toEqual([[], []])
})

test.each([
  ['a flat view', { mode: '2d' }],
  ['a stereo pair', { stereo: 'parallel' }],
  ['a camera among the glyphs', { defaultPose: { position: [0.6, 0.45, 1.3], target: [0, 0, 0] } }],
])('paths draw %s as the PNG does', async (_, view) => {
  const { all } = await expectLikePng(await showScene(glyphs(<Lines by="z" />), view))
  expect(all('image')).toEqual([])
})

test('the comparison refuses a picture that lacks its shading', async () => {
  const lit = await rasterOf(await exportPng(await showScene(glyphs())))
  const { blob } = await svgOf(await showScene(field(FEW, { shading: 'none' }, BY_X)))
  expect(differenceOf(lit, await rasterOf(blob)).mean).toBeGreaterThan(16)
})

test('a flat surface of one colour is one quadrilateral, and a straight line one stroke', async () => {
  const plane = gridOf([evenly(20), evenly(20)])
  const content = field(
    plane,
    { glyphs: false, shading: 'none' },
    <Surface color="red" />,
    <Lines by="y" color="blue" />,
  )
  const { all } = await svgOf(await showScene(content))
  const numbersIn = (path) => path.getAttribute('d').match(/-?[\d.]+/g).length
  expect(all('#surface path').map(numbersIn)).toEqual([4 * 2])
  expect(all('#lines path').map(numbersIn)).toEqual([20 * 2 * 2])
})
