import { useFrame, useThree } from '@react-three/fiber'
import { useContext, useLayoutEffect, useRef } from 'react'
import { Matrix4 } from 'three'
import { isShown } from '#three'
import { classes } from '../../dom/style-sheet.js'
import { fontOf, textWidth } from '../../dom/text-width.js'
import { useViewArea, viewSizeOf } from '../../dom/view-area.js'
import { insetsOf } from '../../field/insets.js'
import type { SpaceRegistry } from '../../field/space-registry.js'
import { addToList } from '../../hooks/store.js'
import { useLatest } from '../../hooks/use-latest.js'
import { eyesOf } from '../../view/eyes.js'
import { ViewContext, type AxesRoom } from '../../view/view-context.js'
import { mountedGuidesOf } from '../mounted-guides.js'
import type { AxesBox } from './axes-box.js'
import { setAxisText } from './axis-text.js'
import {
  followCamera,
  followPlot,
  frameOf,
  guttersOf,
  toClipOf,
  type TickFont,
} from './follow-camera.js'
import { LabelLayer } from './label-layer.js'

/**
 * Keeps the walls in step with the camera, and the labels with the walls: in each frame, and for each
 * half of a stereo pair. The returned function tells the view that the labels have changed.
 */
export function useLabels(
  { object, contributions }: SpaceRegistry,
  box: AxesBox,
  { color, background, className }: { color: string; background: string; className?: string },
): () => void {
  const get = useThree((state) => state.get)
  const area = useViewArea()
  const view = useContext(ViewContext)
  const layer = useRef<LabelLayer>(undefined)
  const tickFont = () => fontIn(layer.current?.element ?? area.element)

  const labels = useLatest(() => {
    const state = get()
    const taken = mountedGuidesOf(object)
      .legends.get()
      .map((legend) => area.rectOf(legend))
    return (isShown(box) ? eyesOf(state) : []).flatMap((eye) => {
      const viewport = {
        toClip: toClipOf(box.walls, eye.camera),
        frame: frameOf(eye, viewSizeOf(state)),
      }
      return layer.current?.place(box.shown, viewport, taken) ?? []
    })
  })
  useFrame((state) => {
    const covered = insetsOf(contributions.all, viewSizeOf(state))
    const plot = view?.plot.get()
    if (plot) followPlot(box, state, plot, covered, tickFont())
    else followCamera(box, state, covered)
    // The labels of a part of the box lie among the glyphs, and need a halo to be read.
    const halo = !plot && box.shown !== box.whole ? Array(4).fill(`0 0 2px ${background}`) : []
    layer.current?.element.style.setProperty('text-shadow', halo.join())
    // A microtask runs once the frame is drawn, when the camera has moved for the last time.
    queueMicrotask(() => {
      const placed = labels()
      layer.current?.show(placed)
      setAxisText(object, placed)
    })
  })

  useLayoutEffect(() => {
    const created = (layer.current = new LabelLayer(area.canvas, area.layer))
    const { axes, legends } = mountedGuidesOf(object)
    const unsubscribes = [
      addToList(axes, (context) => created.print(context, labels())),
      legends.subscribe(() => get().invalidate()),
    ]
    return () => {
      created.element.remove()
      layer.current = undefined
      setAxisText(object, [])
      for (const unsubscribe of unsubscribes) unsubscribe()
    }
  }, [area, object, get, labels])

  useLayoutEffect(() => {
    layer.current?.element.setAttribute('class', classes('glyphfield-axes', className))
    layer.current?.element.style.setProperty('color', color)
  })

  const withdraw = useRef<() => void>(undefined)
  useLayoutEffect(() => () => withdraw.current?.(), [])
  return useLatest(() => {
    const lengths = box.whole.axes.map((axis) => [
      axis?.title,
      Math.max(0, ...(axis?.ticks.map(({ text }) => text.length) ?? [])),
    ])
    const room: AxesRoom = {
      key: lengths.join(),
      gutters: () => guttersOf(box, get().size, tickFont()),
      labels(camera, frame) {
        const { width, height } = get().size
        const crop = new Matrix4().makeScale(width / frame.width, height / frame.height, 1)
        const toClip = toClipOf(box, camera).premultiply(crop)
        return layer.current?.place(box.whole, { toClip, frame }, []) ?? []
      },
    }
    withdraw.current?.()
    withdraw.current = view ? addToList(view.axes, room) : undefined
  })
}

function fontIn(element: Element): TickFont {
  const style = getComputedStyle(element)
  const font = fontOf(style)
  return {
    lineHeight: Math.ceil(1.25 * parseFloat(style.fontSize)) || 14,
    widthOf: (text) => textWidth(text, font, element.ownerDocument),
  }
}
