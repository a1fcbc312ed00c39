import { useThree, type EventHandlers, type ThreeEvent } from '@react-three/fiber'
import { useEffect, useRef } from 'react'
import { GlyphObject } from '#three'
import { watchDrags } from '../dom/drags.js'
import { useLatest } from '../hooks/use-latest.js'
import { clearStalePointed } from './clear-stale-pointed.js'
import { useContributed, useContribution, type Contribution } from './contributions.js'
import type { FieldRegistry } from './field-registry.js'
import { selectionAfterClick } from './selection-after-click.js'
import type { SpaceRegistry } from './space-registry.js'

/** A glyph, as hover and click handlers get it. */
export interface GlyphHit<Row> {
  /** The row's index in `data`. */
  readonly index: number
  /** The row: your own object, if `data` is an array of them. */
  readonly row: Row
}

export type Handlers = Pick<
  EventHandlers,
  'onPointerMove' | 'onPointerOut' | 'onClick' | 'onPointerMissed'
>

interface GlyphHandlers<Row> {
  onGlyphHover?: (glyph: GlyphHit<Row> | null) => void
  onGlyphClick?: (glyph: GlyphHit<Row>, event: ThreeEvent<MouseEvent>) => void
  selectable: boolean
}

/** The pointer handlers of a field, joined with the user's own. A field that needs none has none. */
export function usePointer<Row>(
  field: FieldRegistry,
  space: SpaceRegistry,
  glyphHandlers: GlyphHandlers<Row>,
  own: Handlers,
): Handlers {
  const { object, pointed } = field
  const { onGlyphHover, onGlyphClick } = glyphHandlers
  const selectable = useRequested(field, space, 'selecting') || glyphHandlers.selectable
  const pointing = useRequested(field, space, 'pointing')
  const hitOf = (index: number) => ({ index, row: object.row(index) as Row })

  const notify = useLatest((index?: number) =>
    onGlyphHover?.(index === undefined ? null : hitOf(index)),
  )
  useEffect(() => {
    let last = pointed.get()?.index
    return pointed.subscribe(() => {
      const index = pointed.get()?.index
      if (index !== last) notify((last = index))
    })
  }, [pointed, notify])

  const hovers = pointing || onGlyphHover !== undefined
  const active = hovers || onGlyphClick !== undefined || selectable
  const canvas = useThree((state) => state.gl.domElement)
  const dragged = useRef(false)
  useEffect(() => {
    if (!active) return undefined
    // Zooming or orbiting takes the glyph from where it was hovered or tapped.
    const forget = () => pointed.set(null)
    canvas.addEventListener('wheel', forget, { passive: true })
    const unsubscribe = watchDrags(canvas.ownerDocument, (drag) => {
      dragged.current = drag
      if (drag) forget()
    })
    return () => {
      canvas.removeEventListener('wheel', forget)
      unsubscribe()
    }
  }, [active, canvas, pointed])
  useEffect(() => clearStalePointed(field), [field])

  const occlusionHandlers = useOcclusionHandlers(
    space,
    hovers ? 'hover' : active ? 'click' : undefined,
    own,
  )
  if (!active) return occlusionHandlers
  const point = (event: ThreeEvent<MouseEvent>) => {
    const index = rowAt(event)
    const { clientX, clientY } = event.nativeEvent
    pointed.set(index === undefined ? null : { index, clientX, clientY })
  }
  const clearSelection = ({ shiftKey }: { shiftKey: boolean }) => {
    if (selectable && !shiftKey && field.selection.active) field.selection.set([])
  }
  const hoverHandlers: Handlers = {
    onPointerMove(event) {
      if (event.buttons === 0) point(event)
      else pointed.set(null)
      own.onPointerMove?.(event)
    },
    onPointerOut(event) {
      // Between two glyphs, the next move updates the row. A finger fires this after every tap.
      const stays = event.intersections.some((hit) => hit.object === object)
      if (!stays && event.pointerType !== 'touch') pointed.set(null)
      own.onPointerOut?.(event)
    },
  }
  return {
    ...occlusionHandlers,
    ...(hovers && hoverHandlers),
    onClick(event) {
      own.onClick?.(event)
      // A click on a child of the field bubbles up, and would count the glyph behind it twice.
      if (dragged.current || event.object !== object) return
      const index = rowAt(event)
      // Fiber reports no miss to a field that is hit behind another.
      if (index === undefined) return space.object.space.shared ? clearSelection(event) : undefined
      if (hovers) point(event)
      onGlyphClick?.(hitOf(index), event)
      if (selectable)
        field.selection.set(selectionAfterClick(field.selection.rows, index, event.shiftKey))
    },
    onPointerMissed(event) {
      own.onPointerMissed?.(event)
      if (event.type !== 'click' || dragged.current) return
      pointed.set(null)
      clearSelection(event)
    },
  }
}

/** Whether any component of a field, or of its space, asks for something. */
function useRequested(
  field: FieldRegistry,
  space: SpaceRegistry,
  what: 'pointing' | 'selecting',
): boolean {
  const asks = (all: Contribution[]) => all.some((contribution) => contribution[what])
  const byField = useContributed(field.contributions, asks)
  return useContributed(space.contributions, asks) || byField
}

const ignore = () => {}

/**
 * Fiber casts rays only at objects that have handlers. So while any field of a space picks, all get
 * handlers, or a row could be picked through another field's glyphs.
 */
function useOcclusionHandlers(
  space: SpaceRegistry,
  picking: Contribution['picking'],
  own: Handlers,
): Handlers {
  useContribution(space.contributions, { picking })
  const hovered = useContributed(space.contributions, (all) =>
    all.some((each) => each.picking === 'hover'),
  )
  const picked = useContributed(space.contributions, (all) => all.some((each) => each.picking))
  if (!space.object.space.shared) return own
  return {
    ...own,
    onPointerMove: own.onPointerMove ?? (hovered ? ignore : undefined),
    onClick: own.onClick ?? (picked ? ignore : undefined),
  }
}

/** The row of this field's glyph, unless another field's is in front of it. */
function rowAt(event: ThreeEvent<MouseEvent>): number | undefined {
  const nearest = event.intersections.find(({ object }) => object instanceof GlyphObject)
  return nearest?.object === event.eventObject ? nearest.instanceId : undefined
}
