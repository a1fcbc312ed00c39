import { useThree, type ThreeElements, type ThreeEvent } from '@react-three/fiber'
import {
  useContext,
  useImperativeHandle,
  useLayoutEffect,
  useReducer,
  useState,
  type Ref,
} from 'react'
import type { GlyphData, Report, RowOf } from '#core'
import type { GlyphObject, GlyphObjectOptions } from '#three'
import { ViewContext } from '../view/context.js'
import { FieldContext } from './context.js'
import { Registry } from './registry.js'
import { useLatest } from './use-latest.js'
import { usePointer, type GlyphHit, type Handlers } from './use-pointer.js'

type Options = Omit<GlyphObjectOptions, 'data' | 'mappings' | 'filters' | 'shape' | 'shapeValue'>

/** The props of `<GlyphField>`. It also takes those of a `<group>`. */
export interface GlyphFieldProps<Data extends GlyphData = GlyphData>
  extends Options, Omit<ThreeElements['group'], 'ref' | 'up' | 'args'> {
  /**
   * An array of row objects, an object of columns, a `Table`, an Arrow table or a `timeSeries`. It
   * is borrowed and never changed, and is read again when it is another object.
   */
  data: Data
  /** The rows that are selected at first, in a field that keeps its own selection. */
  defaultSelected?: readonly number[]
  /** Gets the indices of the selected rows. With it or `defaultSelected`, clicks select. */
  onSelect?: (selected: number[]) => void
  /** Gets the glyph under the pointer when that changes, or `null`. */
  onGlyphHover?: (glyph: GlyphHit<RowOf<Data>> | null) => void
  /** Gets the glyph that was clicked or tapped. A drag is not a click. */
  onGlyphClick?: (glyph: GlyphHit<RowOf<Data>>, event: ThreeEvent<MouseEvent>) => void
  /** Gets the counts of rows and what was left out, after each change. */
  onReport?: (report: Report) => void
  ref?: Ref<GlyphObject<RowOf<Data>>>
}

const NOTHING: readonly number[] = []

/** Draws a glyph for each row of `data`. Its children say how: mappings, a shape, filters, guides. */
export function GlyphField<Data extends GlyphData>(props: GlyphFieldProps<Data>) {
  const { data, fit, up, glyphSize, shading, detail, time, transition, clippingPlanes, ...rest } =
    props
  const { selected, defaultSelected, onSelect, onGlyphHover, onGlyphClick, onReport, ...node } =
    rest
  const { onPointerMove, onPointerOut, onClick, onPointerMissed, ref, children, ...group } = node
  const [registry] = useState(() => new Registry())
  const { object } = registry
  const invalidate = useThree((state) => state.invalidate)
  const get = useThree((state) => state.get)
  const view = useContext(ViewContext)
  const [, rerender] = useReducer((count: number) => count + 1, 0)
  const [ownSelection, setOwnSelection] = useState(defaultSelected ?? NOTHING)
  const rows = selected ?? ownSelection

  const report = useLatest(() => onReport?.(object.report))
  useLayoutEffect(() => {
    const ends = [
      registry.version.subscribe(rerender),
      object.subscribe('error', rerender),
      object.subscribe('frame', () => invalidate()),
    ]
    invalidate()
    return () => {
      for (const end of ends) end()
      object.dispose()
      invalidate()
    }
  }, [registry, object, invalidate])
  useReports(object, onReport !== undefined, report)

  // The children's layout effects have run by now, so this sees all changes of the commit.
  useLayoutEffect(() => {
    registry.offerSelection((next) => {
      setOwnSelection(next)
      onSelect?.(next)
    })
    registry.apply({
      data,
      fit,
      up,
      glyphSize,
      shading,
      detail,
      time,
      transition,
      clippingPlanes,
      selected: rows,
    })
    if (object.error) throw object.error
  })
  useLayoutEffect(() => {
    registry.root = get
    return () => (registry.root = undefined)
  }, [registry, get])
  useLayoutEffect(() => view?.add(registry), [view, registry])
  useImperativeHandle(ref, () => object as GlyphObject<RowOf<Data>>, [object])

  const selectable = onSelect !== undefined || defaultSelected !== undefined
  const own = { onPointerMove, onPointerOut, onClick, onPointerMissed } as Handlers
  const handlers = usePointer(registry, { onGlyphHover, onGlyphClick, selectable }, own)
  return (
    <primitive object={object} {...group} {...handlers}>
      <FieldContext value={registry}>{children}</FieldContext>
    </primitive>
  )
}

/**
 * A report that is equal to the last is the same object, so a handler that keeps it in state
 * settles even if each render brings new inline data.
 */
function useReports(object: GlyphObject, wanted: boolean, report: () => void): void {
  useLayoutEffect(() => {
    if (!wanted) return undefined
    let told = false
    const end = object.subscribe('change', () => {
      told = true
      report()
    })
    // A handler that comes later than the data still hears of it.
    queueMicrotask(() => told || report())
    return () => {
      told = true
      end()
    }
  }, [object, wanted, report])
}
