import { Canvas } from '@react-three/fiber'
import { createXRStore, XR } from '@react-three/xr'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { GlyphField, MappingNode } from 'glyphfield'
import { useState } from 'react'
import { helix } from '../data/fields.js'
import { emulateHeadset } from './emulated-headset.js'

/**
 * A field works in WebXR as any three.js object does. This page emulates a headset, so you need
 * none.
 */
export default { title: 'View/Headset' } satisfies Meta

function Room() {
  const [store] = useState(() =>
    createXRStore({
      emulate: false,
      offerSession: false,
      // By default, the controllers' layouts and models come from a CDN.
      baseAssetPath: new URL('controllers/', location.href).href,
      controller: { model: false },
      hand: { model: false },
    }),
  )
  const [hovered, setHovered] = useState<number>()
  const enter = async () => {
    if (!(await navigator.xr?.isSessionSupported('immersive-vr'))) emulateHeadset()
    await store.enterVR()
  }
  return (
    <div style={{ display: 'grid', grid: 'minmax(0, 1fr) auto / 100%', height: '100%' }}>
      <Canvas camera={{ position: [0, 1.6, 0], rotation: [-0.08, 0, 0], fov: 55 }}>
        <color attach="background" args={['#4a5563']} />
        <XR store={store}>
          {/* A unit is a metre, so this is a metre wide, just below the eyes. */}
          <GlyphField
            data={helix}
            position={[0, 1.5, -1.8]}
            scale={0.5}
            glyphSize={0.2}
            defaultSelected={[]}
            onGlyphHover={(glyph) => setHovered(glyph?.index)}
          >
            <MappingNode from={['x', 'y', 'z']} to="position" range={[-1, 1]} />
            <MappingNode from="turn" to="color" />
            {/* A headset shows no tooltip, so the hovered glyph grows. */}
            <MappingNode
              from={helix.map((_, row) => (row === hovered ? 1 : 0.65))}
              to="size"
              scale="identity"
            />
          </GlyphField>
          <gridHelper args={[6, 12, '#7b8794', '#7b8794']} position-z={-4} />
        </XR>
      </Canvas>
      <p style={{ margin: 12 }}>
        <button onClick={() => void enter()}>Enter VR</button> Without a headset, one is emulated:
        the mouse aims the controller, its button is the trigger, and Escape leaves.
      </p>
    </div>
  )
}

/** Under `@react-three/xr`, a controller's ray hovers a glyph, and its trigger selects it. */
export const Controllers: StoryObj = { render: () => <Room /> }
