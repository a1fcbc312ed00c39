import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'

test.each([
  ['core', () => import('#core'), 'toTable'],
  ['numerics', () => import('#numerics'), 'uniformGrid'],
  ['io', () => import('#io'), 'readData'],
  ['three', () => import('#three'), 'GlyphObject'],
  ['react', () => import('./index.js'), 'GlyphField'],
])('%s imports with no DOM', async (_, load, name) => {
  expect(typeof document).toBe('undefined')
  expect((await load())[name]).toBeTypeOf('function')
})

test('a view renders to a string', async () => {
  const { GlyphField, GlyphView, MappingNode } = await import('./index.js')
  const html = renderToString(
    <GlyphView>
      <GlyphField data={[{ a: 1 }]}>
        <MappingNode from="a" to="x" />
      </GlyphField>
    </GlyphView>,
  )
  expect(html).toContain('<canvas')
})
