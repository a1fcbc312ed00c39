import type { ThreeElements, ThreeEvent } from '@react-three/fiber'
import {
  useContext,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useState,
  type Ref,
} from 'react'
import { GlyphError, type GlyphData, type Report, type RowOf } from '#core'
import type { GlyphObject, GlyphObjectOptions } from '#three'
import { useLatest } from '../hooks/use-latest.js'
import { dataWatchers } from './data-watchers.js'
import { FieldRegistry } from './field-registry.js'
import { createScope, ScalesContext, ScopeContext, type Scope } from './scope.js'
import { SpaceRegistry } from './space-registry.js'
import { useCanvasBinding } from './use-canvas-binding.js'
import { useOwnSelection } from './use-own-selection.js'
import { usePointer, type GlyphHit, type Handlers } from './use-pointer.js'
import { useSpaceInView } from './use-space-in-view.js'

type Options = Omit<
  GlyphObjectOptions,
  'data' | 'mappings' | 'marks' | 'filters' | 'shape' | 'shapeValue' | 'followsKeys'
>

/** The props of `<GlyphField>`. It also takes those of a `<group>`. */
export interface GlyphFieldProps<Data extends GlyphData = GlyphData>
  extends Options, Omit<ThreeElements['group'], 'ref' | 'up' | 'args'> {
  /**
   * An array of row objects, an object of columns, a `Table`, an Arrow table or a `timeSeries`. It
   * is borrowed and never changed, and is read again when it is another object.
   */
  data: Data
  /**
   * The rows that are selected at first, in a field that keeps its own selection.
   * @default none
   */
  defaultSelected?: readonly number[]
  /**
   * Gets the indices of the selected rows. With it or `defaultSelected`, clicks select. With a `key`,
   * a selection that the field keeps follows its rows into new data, and this gets their new indices.
   */
  onSelect?: (selected: number[]) => void
  /** Gets the glyph under the pointer when that or its row changes, or `null`. */
  onGlyphHover?: (glyph: GlyphHit<RowOf<Data>> | null) => void
  /** Gets the glyph that was clicked or tapped. A drag is not a click. */
  onGlyphClick?: (glyph: GlyphHit<RowOf<Data>>, event: ThreeEvent<MouseEvent>) => void
  /** Gets the counts of rows and what was left out, after each change. */
  onReport?: (report: Report) => void
  /** Gets the field's three.js object, for `project`, `exportPng` or a guide outside the canvas. */
  ref?: Ref<GlyphObject<RowOf<Data>>>
}

/** The props that would move a field off the axes of its space. */
const TRANSFORM = /^(position|rotation|quaternion|scale|matrix)($|-)/

/**
 * Draws a glyph for each row of `data`. Its children say how: mappings, a shape, other marks,
 * filters and guides. It is its own space, unless it is inside a `<GlyphSpace>`.
 */
export function GlyphField<Data extends GlyphData>(props: GlyphFieldProps<Data>) {
  const {
    data,
    glyphs,
    backdrop,
    ignoreFileMappings,
    glyphSize,
    shading,
    detail,
    clippingPlanes,
    fit,
    up,
    aspect,
    time,
    transition,
    selected,
    defaultSelected,
    onSelect,
    onGlyphHover,
    onGlyphClick,
    onReport,
    onPointerMove,
    onPointerOut,
    onClick,
    onPointerMissed,
    ref,
    children,
    ...group
  } = props
  const outer = useContext(ScopeContext)
  const [{ field, scope, alone }] = useState(() => createField(outer))
  const { object } = field
  const { space } = scope
  if (!alone) refuseTransforms(group)

  const [ownSelection, select] = useOwnSelection(object, defaultSelected ?? undefined, onSelect)
  const report = useLatest(() => onReport?.(object.report))
  useCanvasBinding(field)
  useReports(object, onReport !== undefined, report)
  useInsertionEffect(() => space.awaitProps(field))
  // The children's layout effects have run by now, so this sees all that they add in this commit.
  useLayoutEffect(() => {
    field.onSelect = select
    const drawing = {
      glyphs,
      backdrop,
      ignoreFileMappings,
      glyphSize,
      shading,
      detail,
      clippingPlanes,
    }
    const placing = { fit, up, aspect, time, transition }
    const selecting = { selected: selected ?? ownSelection, followsKeys: !selected }
    space.setFieldProps(field, { data, ...drawing, ...placing, ...selecting })
    if (field.failure) throw field.failure.error
    if (object.error) throw object.error
  })
  useLayoutEffect(() => () => space.removeField(field), [space, field])
  useLayoutEffect(() => dataWatchers.get(data as object)?.(field, space), [data, field, space])
  useSpaceInView(alone ? space : undefined)
  useImperativeHandle(ref, () => object as GlyphObject<RowOf<Data>>, [object])

  const selectable = onSelect !== undefined || defaultSelected !== undefined
  const own = { onPointerMove, onPointerOut, onClick, onPointerMissed } as Handlers
  const handlers = usePointer(field, space, { onGlyphHover, onGlyphClick, selectable }, own)

  return (
    <primitive object={object} {...group} {...handlers}>
      <ScalesContext value={space.object}>
        <ScopeContext value={scope}>{children}</ScopeContext>
      </ScalesContext>
    </primitive>
  )
}

/** A field joins the nearest `<GlyphSpace>` round it. Without one, it is its own space. */
function createField(outer: Scope | null) {
  const field = new FieldRegistry()
  const shared = outer?.space.object.space.shared ? outer.space : undefined
  const space =
    shared ??
    new SpaceRegistry(field.object, (changes) => {
      const options = changes.get(field.object)
      if (options) field.object.update(options)
    })
  return { field, scope: createScope(space, field), alone: !shared }
}

function refuseTransforms(props: object): void {
  const name = Object.entries(props).find(
    ([key, value]) => value !== undefined && TRANSFORM.test(key),
  )?.[0]
  if (name === undefined) return
  const found = `A field in a <GlyphSpace> has the prop ${name}, which would move it off the axes.`
  throw new GlyphError('invalid-argument', `${found} Give it to the space.`)
}

/**
 * A report that is equal to the last is the same object, so a handler that keeps it in state
 * settles even if each render brings new inline data.
 */
function useReports(object: GlyphObject, wanted: boolean, report: () => void): void {
  useLayoutEffect(() => {
    if (!wanted) return undefined
    let reported = false
    const unsubscribe = object.subscribe('change', () => {
      reported = true
      report()
    })
    // A handler that is added after the data still gets a first report.
    queueMicrotask(() => reported || report())
    return () => {
      reported = true
      unsubscribe()
    }
  }, [object, wanted, report])
}
