import { Line } from '@react-three/drei'
import { useFrame, useThree } from '@react-three/fiber'
import { useLayoutEffect, useMemo, useRef, useState } from 'react'
import { AXES, rowFilter, sameValue } from '#core'
import { Overlay } from '../dom/overlay.js'
import { useTheme } from '../dom/theme.js'
import { useContribution } from '../field/contributions.js'
import { ownerOf, useScope } from '../field/scope.js'
import { Store } from '../hooks/store.js'
import { useLayout } from '../hooks/use-object-value.js'
import { useEyeCount } from '../view/eyes.js'
import { BoxHandles } from './box-handles.js'
import { layOutBox } from './box-layout.js'
import { checkBounds, type Interval, type SubsetBounds } from './subset-bounds.js'
import { trackOf } from './track.js'

/** The props of `<SubsetBox>`. */
export interface SubsetBoxProps {
  /** The bounds in data units, such as `{ x: [0, 10], z: [null, 70] }`, if you control them. */
  bounds?: SubsetBounds
  /**
   * The bounds at first, of a box that keeps its own.
   * @default all of the data
   */
  defaultBounds?: SubsetBounds
  /** Gets the bounds on each move of a handle. */
  onChange?: (bounds: SubsetBounds) => void
  /** Gets the bounds when a handle is let go. */
  onChangeEnd?: (bounds: SubsetBounds) => void
  /**
   * Whether there are handles to drag.
   * @default true
   */
  handles?: boolean
  /**
   * The colour of the edges and handles.
   * @default "#e8590c"
   */
  color?: string
}

type Triple = [number, number, number]

/** The two ends of each edge of the unit cube. */
const EDGES = (() => {
  const corner = (bits: number): Triple => [bits & 1, (bits >> 1) & 1, bits >> 2]
  const from = (bits: number) => [1, 2, 4].flatMap((bit) => (bits & bit ? [] : [bits, bits | bit]))
  return [0, 1, 2, 3, 4, 5, 6].flatMap(from).map(corner)
})()
const ignoreRay = () => {}

/** A box in the enclosing field or space that keeps only the rows inside it. No scale changes. */
export function SubsetBox(props: SubsetBoxProps) {
  const { defaultBounds = {}, onChange, onChangeEnd, handles = true, color = '#e8590c' } = props
  const { object, contributions } = ownerOf(useScope('SubsetBox'))
  const layout = useLayout(object)
  const [ownBounds, setOwnBounds] = useState(defaultBounds)
  const bounds = props.bounds ?? ownBounds
  checkBounds(bounds)
  const [labels, setLabels] = useState<(string | undefined)[]>([])
  // When an axis shows another variable, its bounds are dropped. Until there are rows, its label
  // may be only a placeholder.
  const loaded = layout.hasRows
  const currentLabels = layout.axes.map((axis, k) => (loaded && axis ? axis.label : labels[k]))
  if (!sameValue(currentLabels, labels)) {
    const stale = (axis: string) =>
      AXES.some((name, k) => name === axis && (labels[k] ?? currentLabels[k]) !== currentLabels[k])
    setLabels(currentLabels)
    setOwnBounds(Object.fromEntries(Object.entries(ownBounds).filter(([axis]) => !stale(axis))))
  }
  const filters = AXES.flatMap((channel, k) => {
    const range = bounds[channel] as readonly [number | null, number | null] | undefined
    const label = props.bounds ? undefined : labels[k]
    return range?.some((end) => end != null) ? [{ ...rowFilter({ channel, range }), label }] : []
  })
  useContribution(contributions, { filters })

  const tracks = useMemo(() => layout.axes.map((axis) => axis && trackOf(axis)), [layout])
  const box = useMemo(() => layOutBox(layout, tracks, bounds), [layout, tracks, bounds])
  const [low, high] = [0, 1].map((end) => box.pointAt(box.faces.map((faces) => faces[end])))

  const get = useThree((state) => state.get)
  const theme = useTheme()
  const eyes = useEyeCount()
  const [frameCount] = useState(() => new Store(0))
  useFrame(() => frameCount.set(frameCount.get() + 1))
  useLayoutEffect(() => get().invalidate(), [get, box])

  const draggedBounds = useRef<SubsetBounds>(undefined)
  const onMove = (intervals: readonly Interval[]) => {
    const changed = AXES.flatMap((axis, k) => (tracks[k] ? [[axis, intervals[k]] as const] : []))
    if (!draggedBounds.current && sameValue(intervals, box.intervals)) return
    const next = { ...bounds, ...Object.fromEntries(changed) }
    if (sameValue(next, draggedBounds.current)) return
    setOwnBounds((draggedBounds.current = next))
    onChange?.(next)
  }
  const onRelease = () => {
    if (draggedBounds.current) onChangeEnd?.(draggedBounds.current)
    draggedBounds.current = undefined
  }

  if (!loaded) return null
  const handleProps = { box, object: object, color, theme, get, frameCount, onMove, onRelease }
  return (
    <>
      <Line
        segments
        points={EDGES}
        position={low.clone().min(high)}
        scale={high.toArray().map((end, k) => Math.abs(end - low.getComponent(k))) as Triple}
        color={color}
        lineWidth={1.5}
        toneMapped={false}
        raycast={ignoreRay}
      />
      {handles && (
        <Overlay>
          {Array.from({ length: eyes }, (_, eye) => (
            <BoxHandles key={eye} eye={eye} {...handleProps} />
          ))}
        </Overlay>
      )}
    </>
  )
}
