import type { ThreeEvent } from '@react-three/fiber'
import { DoubleSide, type Mesh } from 'three'
import type { SpaceRegistry } from '../../field/space-registry.js'
import type { AxesBox } from './axes-box.js'

/** A ring of four segments is a square frame. These give it a hole from −1 to 1, and a far rim. */
const FRAME = [Math.SQRT2, 4000, 4, 1, Math.PI / 4] as const

/**
 * Keeps all that is drawn in a 2D view inside the plot. It is an unseen frame in front of the camera
 * that writes only depth. Unlike clipping planes it lets glyphs be drawn as sprites, and unlike a
 * scissor it holds in the tiles of an export. It hides rows from the pointer too.
 */
export function PlotMask({ axesBox, space }: { axesBox: AxesBox; space: SpaceRegistry }) {
  const hide = (event: ThreeEvent<MouseEvent>) => {
    event.stopPropagation()
    for (const { pointed } of space.fields.get()) pointed.set(null)
  }
  const attach = (mesh: Mesh | null) => {
    if (mesh) mesh.matrixWorld = axesBox.plotToWorld
  }
  return (
    <mesh
      ref={attach}
      matrixWorldAutoUpdate={false}
      frustumCulled={false}
      renderOrder={Number.MIN_SAFE_INTEGER}
      onPointerMove={hide}
      onClick={hide}
    >
      <ringGeometry args={FRAME} />
      <meshBasicMaterial colorWrite={false} side={DoubleSide} />
    </mesh>
  )
}
