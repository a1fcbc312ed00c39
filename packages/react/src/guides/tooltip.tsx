import {
  Fragment,
  useCallback,
  useEffect,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
  type CSSProperties,
  type ReactNode,
} from 'react'
import {
  colorOf,
  colorToCss,
  entriesOf,
  formatValue,
  unpackColor,
  type AnyRow,
  type Model,
  type Table,
} from '#core'
import type { GlyphObject } from '#three'
import { Overlay } from '../dom/overlay.js'
import { adoptRules, classes } from '../dom/style-sheet.js'
import { useTheme } from '../dom/theme.js'
import { useContribution } from '../field/contributions.js'
import type { FieldRegistry, Pointed } from '../field/field-registry.js'
import { ownerOf, useScope, useServedFields } from '../field/scope.js'
import type { GlyphHit } from '../field/use-pointer.js'
import { plottedFieldsOf, useFieldValues } from './use-field-value.js'

/** `field` is the `ref` of the row's field, which tells the fields of a space apart. */
type TooltipContent<Row> = (glyph: GlyphHit<Row>, field: GlyphObject<Row>) => ReactNode

/** The props of `<Tooltip>`. */
export interface TooltipProps<Row = AnyRow> {
  /** Your own content, in place of the mapped values. Where it gives `null`, nothing is shown. */
  children?: ReactNode | TooltipContent<Row>
  /** A heading above the content: a column's name, or a function of the glyph. */
  title?: string | TooltipContent<Row>
  className?: string
  style?: CSSProperties
}

/** The pixels between the pointer and the tooltip, and between that and the window's edge. */
const [OFFSET, EDGE] = [14, 6]

const RULES = `
:where(.glyphfield-tooltip){padding:7px 10px;border:1px solid color-mix(in srgb,currentColor 22%,transparent);
  border-radius:6px;box-shadow:0 2px 10px #0003;font:12px/1.45 system-ui,sans-serif;
  color:var(--glyphfield-ink);background:var(--glyphfield-paper)}
.glyphfield-tooltip{position:fixed;inset:0 auto auto 0;margin:0;box-sizing:border-box;width:max-content;
  max-width:min(24em,100vw - ${2 * EDGE}px);max-height:calc(100dvh - ${2 * EDGE}px);overflow:hidden;
  overflow-wrap:anywhere;pointer-events:none;text-align:start}
.glyphfield-tooltip-title{font-weight:600;margin-bottom:3px}
.glyphfield-tooltip-values{display:grid;grid-template-columns:fit-content(12em) auto;gap:0 12px;margin:0}
.glyphfield-tooltip-values dt{opacity:.72}
.glyphfield-tooltip-values dd{margin:0;font-variant-numeric:tabular-nums;max-height:5.8em;overflow:hidden}
.glyphfield-tooltip-values i{display:inline-block;width:.8em;height:.8em;margin-inline-start:.5em;border-radius:2px}`

/**
 * Shows the values of the row that is hovered, tapped or reached by keyboard. In a space it serves
 * every field that has no tooltip of its own.
 */
export function Tooltip<Row = AnyRow>(props: TooltipProps<Row>) {
  const { title, style } = props
  const scope = useScope('Tooltip')
  const { object, contributions } = ownerOf(scope)
  useContribution(contributions, { pointing: true })
  const fields = useServedFields(scope)
  const { field, at } = usePointed(fields, scope.field === undefined)
  const data = useFieldValues(object, () =>
    plottedFieldsOf(object).flatMap(({ state }) => [state.model, state.table]),
  )
  const { ink, paper } = useTheme()

  useEffect(() => {
    // The glyph moves away from under a pointer that stays still.
    const drop = () => fields.forEach(({ pointed }) => pointed.set(null))
    const onKey = ({ key }: KeyboardEvent) => key === 'Escape' && drop()
    const listening = new AbortController()
    const options = { capture: true, passive: true, signal: listening.signal }
    addEventListener('scroll', drop, options)
    addEventListener('keyup', onKey, options)
    return () => listening.abort()
  }, [fields])

  // A name that no field has is refused before any hover. While rendering, they still have their old data.
  useEffect(() => {
    if (typeof title !== 'string') return
    const tables = plottedFieldsOf(object).map(({ table }) => table)
    if (tables.every((table) => table.length > 0 && !table.has(title))) tables.at(0)?.column(title)
  }, [object, data, title])

  const colors = { '--glyphfield-ink': ink, '--glyphfield-paper': paper }
  return (
    <Overlay>
      {field && at && (
        <Tip {...props} field={field.object} at={at} style={{ ...colors, ...style }} />
      )}
    </Overlay>
  )
}

/** The row that is pointed at among some fields. `yields` skips those with a tooltip of their own. */
function usePointed(fields: readonly FieldRegistry[], yields: boolean) {
  const subscribe = useCallback(
    (tell: () => void) => {
      const ends = fields.map(({ pointed }) => pointed.subscribe(tell))
      return () => ends.forEach((end) => end())
    },
    [fields],
  )
  const hasOwn = ({ contributions }: FieldRegistry) =>
    contributions.all.some(({ pointing }) => pointing)
  const find = () => {
    const pointed = fields.filter((field) => field.pointed.get() && !(yields && hasOwn(field)))
    // The mouse wins over the keyboard, whose glyph stays pointed at for as long as it has the focus.
    return pointed.find((field) => !field.pointed.get()?.follows) ?? pointed.at(0)
  }
  const field = useSyncExternalStore(subscribe, find)
  return { field, at: useSyncExternalStore(subscribe, () => find()?.pointed.get()) }
}

type TipProps<Row> = TooltipProps<Row> & { field: GlyphObject; at: Pointed }

/** The overlay renders this after the field has taken its props, so rows and functions match. */
function Tip<Row>({ field, at, title, children, ...look }: TipProps<Row>) {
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
    <Bubble at={at} {...look}>
      {heading && <div className="glyphfield-tooltip-title">{heading}</div>}
      {own ?? <Values model={field.state.model} table={table} row={index} />}
    </Bubble>
  )
}

function Values({ model, table, row }: { model: Model; table: Table; row: number }) {
  const entries = entriesOf(model, table, row)
  const { color } = model.scales
  const word =
    color?.palette.kind === 'rows' || !model.shown.has('color')
      ? undefined
      : color && colorOf(color, color.columnOf(table).get(row))
  const background = word === undefined ? undefined : colorToCss(unpackColor(word))
  if (entries.length === 0) return `Row ${row}`
  return (
    <dl className="glyphfield-tooltip-values">
      {entries.map(({ label, text, channels }, i) => (
        <Fragment key={i}>
          <dt>{label}</dt>
          <dd>
            {text}
            {background && channels.includes('color') && <i style={{ background }} />}
          </dd>
        </Fragment>
      ))}
    </dl>
  )
}

type BubbleProps = Pick<TooltipProps, 'className' | 'style'> & { at: Pointed; children: ReactNode }

/** A popover lies in the top layer, where no ancestor clips, covers or transforms it. */
function Bubble({ at, className, style, children }: BubbleProps) {
  const box = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    const element = box.current
    if (!element?.isConnected) return undefined
    adoptRules(element, RULES)
    element.togglePopover?.(true)
    const place = () => {
      const { clientWidth, clientHeight } = element.ownerDocument.documentElement
      const { width, height } = element.getBoundingClientRect()
      const held = (start: number, size: number, room: number) =>
        Math.round(Math.max(EDGE, Math.min(start, room - size - EDGE)))
      const [right, above] = [at.clientX + OFFSET, at.clientY - OFFSET - height]
      // Above by preference, where a finger does not cover it.
      const x = right + width + EDGE <= clientWidth ? right : at.clientX - OFFSET - width
      const y = above >= EDGE ? above : at.clientY + OFFSET
      element.style.left = `${held(x, width, clientWidth)}px`
      element.style.top = `${held(y, height, Math.min(clientHeight, innerHeight))}px`
    }
    place()
    const observer = new ResizeObserver(place)
    observer.observe(element)
    return () => observer.disconnect()
  })
  return (
    <div
      ref={box}
      role="tooltip"
      popover="manual"
      className={classes('glyphfield-tooltip', className)}
      style={style}
    >
      {children}
    </div>
  )
}
