import { useThree } from '@react-three/fiber'
import { useScales } from 'glyphfield'
import { useImperativeHandle, type Ref } from 'react'
import type { Vector3 } from 'three'

/** The members of a view's orbit controls that are used here. */
interface Orbit {
  readonly target: Vector3
  update(): void
  reset(): void
  dispatchEvent(event: { type: string }): void
}

export interface PilotHandle {
  /** Turns to a position in the data's units, and halves the distance. */
  approach(position: readonly [number, number, number]): void
  reset(): void
}

/** Lets the page move the camera. It belongs in a field that is not moved or scaled. */
export function Pilot({ ref }: { ref: Ref<PilotHandle> }) {
  const get = useThree((state) => state.get)
  const { project } = useScales()
  useImperativeHandle(ref, () => {
    const orbitOf = () => get().controls as unknown as Orbit
    return {
      approach(position) {
        const [{ camera }, orbit] = [get(), orbitOf()]
        // Between these two events, the view takes a move for the user's, and leaves it alone.
        orbit.dispatchEvent({ type: 'start' })
        camera.position.sub(orbit.target).multiplyScalar(0.5)
        camera.position.add(orbit.target.copy(project(position)))
        orbit.update()
        orbit.dispatchEvent({ type: 'end' })
        get().invalidate()
      },
      reset: () => orbitOf().reset(),
    }
  }, [get, project])
  return null
}
