import { useFrame, useThree } from '@react-three/fiber'
import { useLayoutEffect, useRef } from 'react'
import { Matrix4 } from 'three'
import type { Rect } from '#core'
import { isShown } from '#three'
import { classes } from '../../dom/style-sheet.js'
import { addToList } from '../../hooks/store.js'
import { useLatest } from '../../hooks/use-latest.js'
import { eyesOf } from '../../view/eyes.js'
import { mountedGuidesOf } from '../mounted-guides.js'
import { LabelLayer } from './label-layer.js'
import type { AxesPlan, Walls } from './walls.js'

/** Keeps the labels in step with the walls: after each frame, and for each half of a stereo pair. */
export function useLabels(
  object: object,
  walls: Walls,
  plan: AxesPlan,
  { color, className }: { color: string; className?: string },
): void {
  const get = useThree((state) => state.get)
  const canvas = useThree((state) => state.gl.domElement)
  const layer = useRef<LabelLayer>(undefined)

  const labels = useLatest(() => {
    const state = get()
    const { width, height } = state.size
    const taken = mountedGuidesOf(object)
      .legends.get()
      .map((legend) => rectOver(canvas, legend))
    return (isShown(walls) ? eyesOf(state) : []).flatMap(({ camera, left, width: fraction }) => {
      const toClip = new Matrix4().multiplyMatrices(camera.matrixWorldInverse, walls.matrixWorld)
      toClip.premultiply(camera.projectionMatrix)
      const frame = {
        x: (left + fraction / 2) * width,
        y: height / 2,
        width: fraction * width,
        height,
      }
      return layer.current?.place(plan, { toClip, frame }, taken) ?? []
    })
  })
  // A microtask runs once the frame is drawn, when the camera has moved for the last time.
  useFrame(() => queueMicrotask(() => layer.current?.show(labels())))

  useLayoutEffect(() => {
    const created = (layer.current = new LabelLayer(canvas))
    const { axes, legends } = mountedGuidesOf(object)
    const unsubscribes = [
      addToList(axes, (context) => created.print(context, labels())),
      legends.subscribe(() => get().invalidate()),
    ]
    return () => {
      created.element.remove()
      layer.current = undefined
      for (const unsubscribe of unsubscribes) unsubscribe()
    }
  }, [canvas, object, get, labels])

  useLayoutEffect(() => {
    layer.current?.element.setAttribute('class', classes('glyphfield-axes', className))
    layer.current?.element.style.setProperty('color', color)
  })
}

function rectOver(canvas: Element, element: Element): Rect {
  const { left, top } = canvas.getBoundingClientRect()
  const { x, y, width, height } = element.getBoundingClientRect()
  return { x: x - left + width / 2, y: y - top + height / 2, width, height }
}
