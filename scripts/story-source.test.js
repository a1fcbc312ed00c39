import path from 'node:path'
import { expect, test } from 'vitest'
import { root } from './project.js'
import { storySources } from './story-source.js'

const sourcesOf = (text) => storySources(path.join(root, 'stories/start/a.stories.tsx'), text)

test('args become props, and only what a story uses comes with it', async () => {
  const { Small } = await sourcesOf(`
    import { Axes, GlyphField } from 'glyphfield'
    const rows = [{ a: 1 }]
    const unused = 2
    const meta = { args: { up: 'z', glyphSize: 1 } } satisfies Meta
    export default meta
    export const Small = {
      args: { glyphSize: 0.1 },
      render: (args) => <GlyphField data={rows} {...args} name={args.up} />,
    }`)
  expect(Small).toBe(`import { GlyphField } from 'glyphfield'

const rows = [{ a: 1 }]

export const Example = () => <GlyphField data={rows} up="z" glyphSize={0.1} name={'z'} />
`)
})

test('data from another file is copied in, with what it needs in turn', async () => {
  const { Flow } = await sourcesOf(`
    import { vortex } from '../data/fields.js'
    export default { render: ({ count }) => vortex.slice(count) }
    export const Flow = { args: { count: 3 } }`)
  expect(Flow).toMatch(/^function burgers.*^const vortex.*^const count = 3/ms)
  expect(Flow).not.toMatch(/import|lorenz/)
})

test('a data file becomes an address that any app can load', async () => {
  const { Cars } = await sourcesOf(`
    import url from 'vega-datasets/data/cars.json?url'
    export default {}
    export const Cars = { render: () => url }`)
  expect(Cars).toContain(
    "const url = 'https://cdn.jsdelivr.net/npm/vega-datasets@3/data/cars.json'",
  )
})

test('a destructured constant comes with a story, once', async () => {
  const { Box } = await sourcesOf(`
    const SIZES = { width: 1, depth: [2, 3] }
    const { width, depth: [near, far] } = SIZES
    const [unused] = [4]
    export default {}
    export const Box = { render: () => width * (far - near) }`)
  expect(Box.replace(/\s+/g, ' ').trim()).toBe(
    'const SIZES = { width: 1, depth: [2, 3] } ' +
      'const { width, depth: [near, far], } = SIZES ' +
      'export const Example = () => width * (far - near)',
  )
})

test('destructured args keep their new names, defaults and rest', async () => {
  const { Dot } = await sourcesOf(`
    const SMALL = 0.1
    export default { args: { color: 'red', box: [1, 2], up: 'z' } }
    export const Dot = {
      render: ({ color: ink, size = SMALL, box: [low], ...rest }) => [ink, size, low, rest],
    }`)
  const run = new Function(`${Dot.replace('export ', '')}; return Example()`)
  expect(run()).toEqual(['red', 0.1, 1, { up: 'z' }])
})

test('what all loaders give is there, under the names that the story takes it by', async () => {
  const { Sum } = await sourcesOf(`
    import { square as grid } from '../guides/data.js'
    const loadA = async () => ({ a: 1 })
    export default { loaders: [loadA] }
    export const Sum = {
      loaders: [async () => ({ b: 2 })],
      render: (_, { loaded: { a, b } }) => grid(a + b),
    }`)
  expect(Sum).toMatch(/^function square.*^const grid = square$/ms)
  expect(Sum.replace(/\s+/g, ' ')).toContain(
    'const { a, b } = { ...(await loadA()), ...(await (async () => ({ b: 2 }))()) }',
  )
})
