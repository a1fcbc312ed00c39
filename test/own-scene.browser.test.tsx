import { ContactShadows } from '@react-three/drei'
import { Canvas, type RootState } from '@react-three/fiber'
import { cleanup, render } from '@testing-library/react'
import { Component } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { Axes, GlyphField, GlyphSpace, Lines, MappingNode, Shape } from 'glyphfield'
import { solidFamily } from 'glyphfield/core'
import { shareDiffering } from '../packages/three/src/objects/twins.test-helper.js'

afterEach(cleanup)

const CUBE = solidFamily('cube')
const DATA = {
  at: [
    [-0.8, 0, 0],
    [0.6, 0.2, 0.3],
  ],
}

const Cubes = ({ children = null }) => (
  <GlyphField data={DATA} fit="none" glyphSize={0.6} shading="none">
    <MappingNode from="at" to="position" />
    <MappingNode value="orange" to="color" />
    <Shape family={CUBE} />
    {children}
  </GlyphField>
)

const Meshes = () =>
  DATA.at.map((at) => (
    <mesh key={at.join()} position={at}>
      <boxGeometry args={[0.6, 0.6, 0.6]} />
      <meshBasicMaterial color="orange" toneMapped={false} />
    </mesh>
  ))

class Boundary extends Component {
  state = { error: undefined }
  static getDerivedStateFromError = (error) => ({ error })
  componentDidCatch = (error) => this.props.onError(error)
  render = () => (this.state.error ? null : this.props.children)
}

/** A canvas that draws only when asked. */
async function open(children) {
  const state = await new Promise<RootState>((onCreated) =>
    render(
      <div style={{ width: 128, height: 128 }}>
        <Canvas
          frameloop="never"
          dpr={1}
          camera={{ position: [0, 1.5, 2] }}
          gl={{ antialias: false }}
          onCreated={onCreated}
        >
          {children}
        </Canvas>
      </div>,
    ),
  )
  const read = () => {
    const [gl, bytes] = [state.gl.getContext(), new Uint8Array(4 * 128 * 128)]
    gl.readPixels(0, 0, 128, 128, gl.RGBA, gl.UNSIGNED_BYTE, bytes)
    return bytes
  }
  return { ...state, read, shoot: () => (state.advance(0), read()) }
}

test('glyphs cast contact shadows as meshes do', async () => {
  const shadows = <ContactShadows position-y={-0.4} scale={4} far={2} resolution={64} />
  const bare = (await open(<Meshes />)).shoot()
  const expected = (
    await open(
      <>
        <Meshes />
        {shadows}
      </>,
    )
  ).shoot()
  const found = (
    await open(
      <>
        <Cubes />
        {shadows}
      </>,
    )
  ).shoot()
  expect(shareDiffering(expected, bare)).toBeGreaterThan(0.02)
  expect(shareDiffering(found, expected)).toBeLessThan(0.003)
})

test('a clone of a scene with a space draws its marks', async () => {
  const { gl, scene, camera, shoot, read } = await open(
    <GlyphSpace>
      <Cubes>
        <Lines width={4} />
      </Cubes>
      <Axes grid={false} box={false} />
    </GlyphSpace>,
  )
  const expected = shoot()
  expect(expected.some(Boolean)).toBe(true)
  gl.render(scene.clone(), camera)
  expect(shareDiffering(read(), expected)).toBe(0)
})

test('a texture that the GPU refuses reaches an error boundary', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  const quiet = (event) => event.preventDefault()
  addEventListener('error', quiet)
  const onError = vi.fn()
  const { gl, advance } = await open(
    <Boundary onError={onError}>
      <Cubes />
    </Boundary>,
  )
  const context = gl.getContext()
  const allocate = context.texStorage3D.bind(context)
  // The real call, for more layers than any device has.
  vi.spyOn(context, 'texStorage3D').mockImplementation((...parts) =>
    allocate(...parts.slice(0, 5), 1e6),
  )
  advance(0)
  await expect.poll(() => onError.mock.calls[0]?.[0].code).toBe('gpu-memory')
  removeEventListener('error', quiet)
  log.mockRestore()
})
