import { Scene } from 'three'
import { expect, test, vi } from 'vitest'
import { GlyphObject } from './glyph-object.js'
import { cloud, flatCamera, XYZ } from './studio.test-helper.js'

test('a WebGPURenderer is refused by name', async () => {
  // The tests bundle three's WebGL entry alone, so this loads its core again, and three warns of that.
  vi.spyOn(console, 'warn').mockImplementationOnce(() => {})
  const { WebGPURenderer } = await import('three/webgpu')
  const renderer = new WebGPURenderer({ forceWebGL: true })
  await renderer.init()
  const scene = new Scene().add(new GlyphObject({ data: cloud(3, 'xyz'), mappings: XYZ }))
  const message = expect.stringMatching(/WebGPURenderer.*Use three's WebGLRenderer/)
  expect(() => renderer.render(scene, flatCamera())).toThrow(
    expect.objectContaining({ code: 'unsupported-renderer', message }),
  )
  renderer.dispose()
})
