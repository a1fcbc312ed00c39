import { Line } from '@react-three/drei'
import { useFrame, useThree } from '@react-three/fiber'
import { useLayoutEffect, useMemo, useRef, useState } from 'react'
import type { ScaledGroup } from '#three'
import { Overlay } from '../dom/overlay.js'
import { useTheme } from '../dom/theme.js'
import { Store } from '../hooks/store.js'
import { useLayout } from '../hooks/use-object-value.js'
import { useEyeCount } from '../view/eyes.js'
import { SphereHandles } from './sphere-handles.js'
import { freeAxesOf, ringsOf, wholeCenter, type Ball } from './sphere-layout.js'

interface SphereControlProps {
  /** The field, in whose data units the sphere is. */
  object: ScaledGroup
  sphere: Ball
  onMove: (sphere: Ball) => void
  onRelease: (sphere: Ball) => void
}

const COLOR = '#e8590c'
const ignoreRay = () => {}

/** A sphere of seeds, with handles for the pointer and sliders for the keyboard. */
export function SphereControl({ object, sphere, onMove, onRelease }: SphereControlProps) {
  const layout = useLayout(object)
  const axes = useMemo(() => freeAxesOf(layout), [layout])
  const ball = useMemo(
    () => ({ center: wholeCenter(sphere, axes), radius: sphere.radius }),
    [sphere, axes],
  )
  const rings = useMemo(() => ringsOf(layout, axes, ball), [layout, axes, ball])

  const get = useThree((state) => state.get)
  const theme = useTheme()
  const eyes = useEyeCount()
  const [frameCount] = useState(() => new Store(0))
  useFrame(() => frameCount.set(frameCount.get() + 1))
  useLayoutEffect(() => get().invalidate(), [get, rings])

  const dragged = useRef<Ball>(undefined)
  const events = {
    onMove: (next: Ball) => onMove((dragged.current = next)),
    onRelease() {
      if (dragged.current) onRelease(dragged.current)
      dragged.current = undefined
    },
  }

  if (!layout.hasRows || axes.length < 2) return null
  const handleProps = { object, layout, axes, ball, theme, get, frameCount, ...events }
  return (
    <>
      <Line
        segments
        points={rings}
        color={COLOR}
        lineWidth={1.5}
        toneMapped={false}
        transparent
        depthTest={false}
        raycast={ignoreRay}
      />
      <Overlay>
        {Array.from({ length: eyes }, (_, eye) => (
          <SphereHandles key={eye} eye={eye} color={COLOR} {...handleProps} />
        ))}
      </Overlay>
    </>
  )
}
