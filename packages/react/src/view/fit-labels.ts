import type { Vector3 } from 'three'
import { insetBy, type AxisLabel, type Insets, type Rect } from '#core'
import type { ViewContent } from './content.js'
import type { ViewCamera } from './eye-cameras.js'
import { fitCamera } from './framing.js'
import type { AxesRoom } from './view-context.js'

const SIDES = ['left', 'right', 'top', 'bottom'] as const
const OPPOSITE = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' } as const
/** The pixels between a label and the edge of the room that is made for it. */
const PADDING = { left: 10, right: 10, top: 2, bottom: 2 }
/** Labels get at most this share of the free width or height on each side, however long they are. */
const MAX_ROOM = 0.22
/** Making room moves the labels too, so it takes a few rounds to settle. */
const ROUNDS = 6

/**
 * `fitCamera`, from as much further back as the axes' labels turn out to need. Titles have
 * several places to choose from, so they get room only if they are lost or lie over the box without.
 *
 * The labels never change the view offset. A pose does not hold that, and must give the same picture
 * in any font.
 */
export function fitWithLabels(
  camera: ViewCamera,
  content: ViewContent,
  direction: Vector3,
  eyes: number,
  axes: readonly AxesRoom[],
): Vector3 {
  const { width, height } = content.size
  const frame = { x: width / 2, y: height / 2, width: width / eyes, height }
  const free = insetBy(frame, content.covered)
  const unbounded = { ...frame, width: 3 * width, height: 3 * height }
  const covered = { ...content.covered }
  const fit = () => fitCamera(camera, { ...content, covered }, direction, 1 / eyes)
  const target = fit()
  const { view } = camera
  const labelsIn = (room: Rect) => {
    camera.updateMatrixWorld()
    return axes.flatMap((each) => each.labels(camera, room))
  }

  const makeRoomFor = (counts: (label: AxisLabel) => boolean) => {
    for (let round = 0; round < ROUNDS; round++) {
      const overhang = overhangOf(labelsIn(unbounded).filter(counts), free)
      if (SIDES.every((side) => overhang[side] === 0)) return
      for (const side of SIDES) {
        const length = side === 'left' || side === 'right' ? free.width : free.height
        const most = content.covered[side] + MAX_ROOM * length
        covered[side] = Math.min(
          most,
          covered[side] + Math.max(overhang[side], overhang[OPPOSITE[side]]),
        )
      }
      fit()
      camera.view = view
      camera.updateProjectionMatrix()
    }
  }

  makeRoomFor(({ title }) => !title)
  const [placed, wanted] = [labelsIn(frame), labelsIn(unbounded)]
  const intrusion = overhangOf(placed, free)
  const underGuide = SIDES.some(
    (side) => content.covered[side] > 0 && intrusion[side] > PADDING[side],
  )
  if (underGuide || placed.length < wanted.length || placed.some(({ cramped }) => cramped)) {
    makeRoomFor(() => true)
  }
  return target
}

/** The whole pixels by which some labels, with their padding, reach beyond each side of a room. */
export function overhangOf(labels: readonly Rect[], room: Rect): Insets {
  const beyond = (side: keyof Insets, along: 'x' | 'y', sign: number) => {
    const size = along === 'x' ? 'width' : 'height'
    const distances = labels.map(
      (label) => sign * (label[along] - room[along]) + (label[size] - room[size]) / 2,
    )
    return Math.max(0, Math.ceil(Math.max(...distances) + PADDING[side]))
  }
  return {
    left: beyond('left', 'x', -1),
    right: beyond('right', 'x', 1),
    top: beyond('top', 'y', -1),
    bottom: beyond('bottom', 'y', 1),
  }
}
