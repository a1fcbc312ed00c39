import { useThree } from '@react-three/fiber'
import { useEffect, type CSSProperties, type ReactNode } from 'react'
import { formatValue, type AnyRow } from '#core'
import type { GlyphObject } from '#three'
import { rootsOf, windowOf } from '../../dom/ancestors.js'
import { useTheme } from '../../dom/theme.js'
import { areaOf } from '../../dom/view-area.js'
import { useContribution } from '../../field/contributions.js'
import type { PointedRow } from '../../field/field-registry.js'
import { ownerOf, useScope, useServedFields } from '../../field/scope.js'
import type { GlyphHit } from '../../field/use-pointer.js'
import { useObjectList } from '../../hooks/use-object-value.js'
import { plottedFieldsOf } from '../plotted-fields.js'
import { OverlayWithContext } from './overlay-with-context.js'
import { Popover } from './popover.js'
import { RowValues } from './row-values.js'
import { usePointed } from './use-pointed.js'

/** `field` is the `ref` of the row's field, which tells the fields of a space apart. */
type TooltipContent<Row> = (glyph: GlyphHit<Row>, field: GlyphObject<Row>) => ReactNode

/** The props of `<Tooltip>`. */
export interface TooltipProps<Row = AnyRow> {
  /**
   * Your own content, in place of the mapped values. Where it gives `null`, nothing is shown.
   * @default the mapped values
   */
  children?: ReactNode | TooltipContent<Row>
  /**
   * A heading above the content: a column's name, or a function of the glyph.
   * @default none
   */
  title?: string | TooltipContent<Row>
  /** A class for the tooltip's element. */
  className?: string
  /** Styles for the tooltip's element. */
  style?: CSSProperties
}

/**
 * Shows the values of the row that is hovered, tapped or reached by keyboard. In a space it serves
 * every field that has no tooltip of its own.
 */
export function Tooltip<Row = AnyRow>(props: TooltipProps<Row>) {
  const { title, style } = props
  const scope = useScope('Tooltip')
  const { object, contributions } = ownerOf(scope)
  useContribution(contributions, { pointing: true, tooltip: true })
  const fields = useServedFields(scope)
  const { field, at } = usePointed(fields, scope.field === undefined)
  const data = useObjectList(object, () =>
    plottedFieldsOf(object).flatMap(({ state }) => [state.model, state.table]),
  )
  const { foreground, background } = useTheme()
  const { element } = useThree(areaOf)

  useEffect(() => {
    // Scrolling moves the glyph away from the pointer, and fires no pointer event.
    const close = () => fields.forEach(({ pointed }) => pointed.set(null))
    const onKey = ({ key }: KeyboardEvent) => key === 'Escape' && close()
    const listening = new AbortController()
    const options = { capture: true, passive: true, signal: listening.signal }
    for (const root of rootsOf(element)) root.addEventListener('scroll', close, options)
    windowOf(element).addEventListener('keyup', onKey, options)
    return () => listening.abort()
  }, [fields, element])

  // Throws for a title that is no field's column, before any hover. It is an effect because the
  // fields still have their old data while rendering.
  useEffect(() => {
    if (typeof title !== 'string') return
    const tables = plottedFieldsOf(object).map(({ table }) => table)
    if (tables.every((table) => table.length > 0 && !table.has(title))) tables.at(0)?.column(title)
  }, [object, data, title])

  const colors = { '--glyphfield-ink': foreground, '--glyphfield-paper': background }
  return (
    <OverlayWithContext>
      {field && at && (
        <TooltipBody {...props} field={field.object} at={at} style={{ ...colors, ...style }} />
      )}
    </OverlayWithContext>
  )
}

type TooltipBodyProps<Row> = TooltipProps<Row> & { field: GlyphObject; at: PointedRow }

const isText = (node: ReactNode) => typeof node === 'string' || typeof node === 'number'

/** The overlay renders this after the field has taken its props, so rows and functions match. */
function TooltipBody<Row>({ field, at, title, children, ...appearance }: TooltipBodyProps<Row>) {
  const { table } = field
  const { index } = at
  if (index >= table.length) return null
  const glyph = { index, row: field.row(index) as Row }
  const named = typeof title === 'string' && table.has(title)
  const heading =
    typeof title === 'function'
      ? title(glyph, field as GlyphObject<Row>)
      : named && formatValue(table.column(title).get(index))
  const own = typeof children === 'function' ? children(glyph, field as GlyphObject<Row>) : children
  if (children !== undefined && (own === null || own === undefined || own === false)) return null
  return (
    <Popover at={at} {...appearance}>
      {heading && (
        <div className="glyphfield-tooltip-title">
          <bdi>{heading}</bdi>
        </div>
      )}
      {(isText(own) ? <bdi>{own}</bdi> : own) ?? (
        <RowValues model={field.state.model} table={table} row={index} />
      )}
    </Popover>
  )
}
