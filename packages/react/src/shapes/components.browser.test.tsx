import { Canvas } from '@react-three/fiber'
import { render } from '@testing-library/react'
import { createRef } from 'react'
import { BoxGeometry, type Mesh } from 'three'
import { afterAll, expect, test } from 'vitest'
import * as core from '#core'
import * as shapes from '../index.js'

const view = render(null)
afterAll(() => view.unmount())

const NOISE = { frequency: 2, amplitude: 0.3, hMin: 0.2, hMax: 0.9, exponent: 2, seed: 3 }

test.each([
  ['WarpShape', { from: 'cube', to: 'octahedron', value: 0.37 }, core.warpGeometry],
  ['TurbCube', { ...NOISE, base: 'tetrahedron', value: 0.37 }, core.turbGeometry],
  ['CircleShape', { minSides: 5, levels: 4, value: 0.6 }, () => core.circleGeometry({ sides: 7 })],
  ['Superquadric', { value: 0.1 }, core.superquadricGeometry],
  ['Superquadric', { value: [1, 0.2] }, core.superquadricGeometry],
  ['BlobShape', { value: [1, 0.5, 0.2] }, core.blobGeometry],
  ['ArrowShape', { kind: 'cone' }, core.arrowGeometry],
  ['TensorShape', { sharpness: 1, tensor: [3, 2, -1, 1, 0, 0] }, core.tensorGeometry],
  ['ShapeSet', { shapes: ['cube', 'cone'], value: 1 }, () => core.solidGeometry({ name: 'cone' })],
  [
    'ShapeSet',
    { shapes: [new BoxGeometry(4, 4, 4)] },
    () => ({ positions: new BoxGeometry().attributes.position.array }),
  ],
])('%s alone is a mesh of its props, in the material given: case %#', async (name, props, make) => {
  const Component = shapes[name]
  const mesh = createRef<Mesh>()
  view.rerender(
    <Canvas
      flat
      orthographic
      camera={{ zoom: 32 }}
      gl={{ preserveDrawingBuffer: true }}
      style={{ width: 64, height: 64 }}
    >
      <Component {...props} ref={mesh} position={[0.5, 0, 0]}>
        <meshBasicMaterial color="#ff8000" />
      </Component>
    </Canvas>,
  )
  const positions = () => mesh.current?.geometry.attributes.position?.array
  await expect.poll(positions, { timeout: 30_000 }).toEqual(make(props).positions)

  const probe = new OffscreenCanvas(64, 64).getContext('2d', { willReadFrequently: true })
  const pixels = () => {
    probe.reset()
    probe.drawImage(view.container.querySelector('canvas'), 0, 0)
    return [16, 48].map((x) => [...probe.getImageData(x, 32, 1, 1).data].join())
  }
  await expect.poll(pixels, { timeout: 30_000 }).toEqual(['0,0,0,0', '255,128,0,255'])
})
