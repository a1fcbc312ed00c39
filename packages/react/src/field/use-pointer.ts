import { useFrame, useThree, type EventHandlers, type ThreeEvent } from '@react-three/fiber'
import { useEffect, useRef } from 'react'
import { sameValue } from '#core'
import { watchDrags } from '../dom/drags.js'
import { useLatest } from '../hooks/use-latest.js'
import { useContributed, useContribution, type Contribution } from './contributions.js'
import type { FieldRegistry } from './field-registry.js'
import { hoverOf, type Hover } from './hover.js'
import { isFromController, isFromFiber, rowAt } from './pointer-event.js'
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
  const hover = hoverOf(useThree((state) => state.get))
  useHoverReports(field, hover, onGlyphHover)

  const hovers = pointing || onGlyphHover !== undefined
  const active = hovers || onGlyphClick !== undefined || selectable
  const canvas = useThree((state) => state.gl.domElement)
  const dragged = useRef(false)
  useEffect(() => {
    if (!active) return undefined
    // Zooming or orbiting takes the glyph from where it was hovered or tapped.
    const forget = () => {
      hover.end()
      pointed.set(null)
    }
    canvas.addEventListener('wheel', forget, { passive: true })
    const unsubscribe = watchDrags(canvas.ownerDocument, (drag) => {
      dragged.current = drag
      if (drag) forget()
    })
    return () => {
      canvas.removeEventListener('wheel', forget)
      unsubscribe()
    }
  }, [active, canvas, hover, pointed])

  const occlusionHandlers = useOcclusionHandlers(
    space,
    hovers ? 'hover' : active ? 'click' : undefined,
    own,
  )
  const meetsMoves = hovers || occlusionHandlers.onPointerMove !== undefined
  useEffect(
    () => (meetsMoves ? hover.add(field, hovers) : undefined),
    [hover, field, hovers, meetsMoves],
  )
  if (!active) return occlusionHandlers
  const clearSelection = ({ shiftKey }: { shiftKey: boolean }) => {
    if (selectable && !shiftKey && field.selection.active) field.selection.set([])
  }
  const hoverHandlers: Handlers = {
    onPointerMove(event) {
      if (event.buttons === 0) hover.point(field, event)
      else hover.end()
      own.onPointerMove?.(event)
    },
    onPointerOut(event) {
      hover.leave(event)
      own.onPointerOut?.(event)
    },
  }
  return {
    ...occlusionHandlers,
    ...(hovers && hoverHandlers),
    onClick(event) {
      own.onClick?.(event)
      // A click on a child of the field bubbles up, and would count the glyph behind it twice.
      if (event.object !== object || (dragged.current && !isFromController(event))) return
      const index = rowAt(event)
      // Fiber reports no miss to a field that is hit behind another.
      if (index === undefined) return space.object.space.shared ? clearSelection(event) : undefined
      if (hovers) hover.point(field, event)
      if (!isFromFiber(event) && !event.shiftKey) clearOtherSelections(space, field)
      onGlyphClick?.(hitOf(field, index), event)
      if (selectable)
        field.selection.set(selectionAfterClick(field.selection.rows, index, event.shiftKey))
    },
    onPointerMissed(event) {
      own.onPointerMissed?.(event)
      if (event.type !== 'click' || dragged.current) return
      hover.miss(field)
      pointed.set(null)
      clearSelection(event)
    },
  }
}

const hitOf = <Row>({ object }: FieldRegistry, index: number): GlyphHit<Row> => ({
  index,
  row: object.row(index) as Row,
})

/** Keeps the hover up to date, and tells when it is on another row or the row has other values. */
function useHoverReports<Row>(
  field: FieldRegistry,
  hover: Hover,
  onGlyphHover: GlyphHandlers<Row>['onGlyphHover'],
): void {
  const { object, pointed } = field
  const told = useRef<{ glyph: GlyphHit<Row> | null; table?: object }>({ glyph: null })
  const report = useLatest(() => {
    const { table } = object
    const index = pointed.get()?.index
    const last = told.current
    if (index === last.glyph?.index && table === last.table) return
    const glyph = index !== undefined && index < table.length ? hitOf<Row>(field, index) : null
    told.current = { glyph, table }
    // Compared by value, so that a handler that renders equal inline data is not called again.
    if (!sameValue(glyph, last.glyph)) onGlyphHover?.(glyph)
  })
  useEffect(() => pointed.subscribe(report), [pointed, report])
  useFrame(() => {
    hover.refresh()
    report()
  })
}

function clearOtherSelections(space: SpaceRegistry, clicked: FieldRegistry): void {
  for (const { object, selection } of space.fields.get()) {
    if (object !== clicked.object && selection.active) selection.set([])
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
