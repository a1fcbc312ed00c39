import { Line } from '@react-three/drei'
import { useFrame, useThree } from '@react-three/fiber'
import { useLayoutEffect, useMemo, useRef, useState } from 'react'
import { AXES, rowFilter, sameValue } from '#core'
import { Overlay } from '../dom/overlay.js'
import { useTheme } from '../dom/theme.js'
import { useContribution } from '../field/contributions.js'
import { ownerOf, useScope } from '../field/scope.js'
import { Store } from '../field/store.js'
import { useLayout } from '../guides/use-field-value.js'
import { useEyeCount } from '../view/eyes.js'
import { BoxHandles } from './box-handles.js'
import { shapeOf } from './box-shape.js'
import { checkBounds, type Span, type SubsetBounds } from './subset-bounds.js'
import { trackOf } from './track.js'

/** The props of `<SubsetBox>`. */
export interface SubsetBoxProps {
  /** The bounds in data units, such as `{ x: [0, 10], z: [null, 70] }`, if you control them. */
  bounds?: SubsetBounds
  /** The bounds at first, of a box that keeps its own. Default: all of the data. */
  defaultBounds?: SubsetBounds
  /** Gets the bounds on each move of a handle. */
  onChange?: (bounds: SubsetBounds) => void
  /** Gets the bounds when a handle is let go. */
  onChangeEnd?: (bounds: SubsetBounds) => void
  /** Whether there are handles to drag. Default: true. */
  handles?: boolean
  /** The colour of the edges and handles. Default: orange. */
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
  const [own, setOwn] = useState(defaultBounds)
  const bounds = props.bounds ?? own
  checkBounds(bounds)
  const [labels, setLabels] = useState<(string | undefined)[]>([])
  // The bounds of one variable say nothing of the next on the same axis.
  // Until there are rows, a label may be only a stand-in.
  const loaded = layout.hasRows
  const shown = layout.axes.map((axis, k) => (loaded && axis ? axis.label : labels[k]))
  if (!sameValue(shown, labels)) {
    const stale = (axis: string) =>
      AXES.some((name, k) => name === axis && (labels[k] ?? shown[k]) !== shown[k])
    setLabels(shown)
    setOwn(Object.fromEntries(Object.entries(own).filter(([axis]) => !stale(axis))))
  }
  const filters = AXES.flatMap((channel, k) => {
    const range = bounds[channel] as readonly [number | null, number | null] | undefined
    const label = props.bounds ? undefined : labels[k]
    return range?.some((end) => end != null) ? [{ ...rowFilter({ channel, range }), label }] : []
  })
  useContribution(contributions, { filters })

  const tracks = useMemo(() => layout.axes.map((axis) => axis && trackOf(axis)), [layout])
  const box = useMemo(() => shapeOf(layout, tracks, bounds), [layout, tracks, bounds])
  const [low, high] = [0, 1].map((end) => box.pointAt(box.faces.map((faces) => faces[end])))

  const get = useThree((state) => state.get)
  const theme = useTheme()
  const eyes = useEyeCount()
  const [frames] = useState(() => new Store(0))
  useFrame(() => frames.set(frames.get() + 1))
  useLayoutEffect(() => get().invalidate(), [get, box])

  const moved = useRef<SubsetBounds>(undefined)
  const onMove = (spans: readonly Span[]) => {
    const changed = AXES.flatMap((axis, k) => (tracks[k] ? [[axis, spans[k]] as const] : []))
    if (!moved.current && sameValue(spans, box.spans)) return
    const next = { ...bounds, ...Object.fromEntries(changed) }
    if (sameValue(next, moved.current)) return
    setOwn((moved.current = next))
    onChange?.(next)
  }
  const onRelease = () => {
    if (moved.current) onChangeEnd?.(moved.current)
    moved.current = undefined
  }

  if (!loaded) return null
  const shared = { box, field: object, color, theme, get, frames, onMove, onRelease }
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
            <BoxHandles key={eye} eye={eye} {...shared} />
          ))}
        </Overlay>
      )}
    </>
  )
}
