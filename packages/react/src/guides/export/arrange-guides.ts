import type { RootState } from '@react-three/fiber'
import { areaOf, viewSizeOf } from '../../dom/view-area.js'
import { scopeOf } from '../../field/scope.js'
import { mountedGuidesOf, type MountedGuides } from '../mounted-guides.js'

/** The pixels round a legend that is added beside the canvas. */
const PAD = 12

/** The axes and legends of all spaces in a canvas. */
export function guidesIn({ scene }: RootState) {
  const found = new Set<MountedGuides>()
  scene.traverse((object) => scopeOf(object) && found.add(mountedGuidesOf(object)))
  return {
    axes: [...found].flatMap(({ axes }) => axes.get()),
    legends: [...found].flatMap(({ legends }) => legends.get()),
  }
}

/** Runs `work` while legends that scroll are at their full height, since a picture cannot scroll. */
export function atFullHeight<Result>(legends: readonly HTMLElement[], work: () => Result): Result {
  const before = legends.map(({ style, scrollTop }) => ({ minHeight: style.minHeight, scrollTop }))
  for (const { style, scrollHeight, clientHeight } of legends) {
    if (scrollHeight > clientHeight) style.minHeight = `${scrollHeight}px`
  }
  try {
    return work()
  } finally {
    legends.forEach((legend, i) => {
      legend.style.minHeight = before[i].minHeight
      legend.scrollTop = before[i].scrollTop
    })
  }
}

/** Where each legend goes, and the size of the whole, in CSS pixels. */
export function arrange(state: RootState, legends: HTMLElement[]) {
  const size = viewSizeOf(state)
  let { width, height } = size
  const places = legends.flatMap((legend) => {
    const box = areaOf(state).rectOf(legend)
    if (box.width * box.height === 0) return []
    const [x, y] = [box.x - box.width / 2, box.y - box.height / 2].map(Math.round)
    const inside = x >= 0 && y >= 0 && x + box.width <= size.width && y < size.height
    const below = box.width > size.width / 2
    // A band that has been unrolled would cover the glyphs.
    const stays = inside && !(below && box.height > size.height / 2)
    const added = { x: PAD + (below ? 0 : width), y: PAD + (below ? height : 0) }
    const place = { legend, ...(stays ? { x, y } : added) }
    width = Math.max(width, Math.ceil(place.x + box.width + (stays ? 0 : PAD)))
    height = Math.max(height, Math.ceil(place.y + box.height + (stays ? 0 : PAD)))
    return [place]
  })
  return { width, height, places }
}
