import { useMemo } from 'react'
import { AXES, checkAmount, GlyphError, refusal, sameValue, Table, type Axis } from '#core'
import type { FieldRegistry } from '../field/field-registry.js'
import { GlyphField } from '../field/glyph-field.js'
import { MappingNode } from '../field/mapping-node.js'
import { useScope } from '../field/scope.js'
import { useLayout } from '../hooks/use-object-value.js'
import { useStable } from '../hooks/use-stable.js'
import { Labels } from '../marks/labels.js'
import { Lines } from '../marks/lines.js'
import { ArrowShape } from '../shapes/arrow-shape.js'

/** The props of `<Loadings>`. */
export interface LoadingsProps {
  /** The `loadings` that `principalComponents` gave. */
  data: Table<unknown> | null | undefined
  /**
   * How far a weight of 1 reaches, in the units of the components.
   * @default as far as lets every arrow fit the box
   */
  length?: number
  /**
   * The colour of the arrows.
   * @default "#c2255c"
   */
  color?: string
}

const COMPONENTS = ['pc1', 'pc2', 'pc3']
/** The share of the way to the box's side that the farthest arrow goes. */
const REACH = 0.9
/** The length of an arrow's head, in the scene's units. */
const HEAD = 0.08

/** All that there is room for are labelled, up to the most that `<Labels>` shows. */
const MOST_LABELS = 1000

/** A principal component that an axis shows, and the ends of that axis. */
interface ShownComponent {
  readonly axis: Axis
  readonly name: string
  readonly ends: readonly number[]
}

/**
 * Draws a labelled arrow for each column that went into principal components. Put it in a
 * `<GlyphSpace>`, beside the field that shows `pc1`, `pc2` or `pc3` on its axes.
 */
export function Loadings({ data, length, color = '#c2255c' }: LoadingsProps) {
  const { space } = useScope('Loadings')
  if (!space.object.space.shared) {
    const message = '<Loadings> is not inside a <GlyphSpace>. Put one round it and its field.'
    throw new GlyphError('no-field', message)
  }
  checkAmount("Loadings' length", length)
  if (data && !(data instanceof Table)) throw refusal("Loadings' data", data, 'the table loadings')
  useLayout(space.object)
  const shown = useStable(componentsShown(space.fields.get()), sameValue)
  const arrows = useMemo(
    () => (data && shown.length > 0 ? arrowsOf(data, shown, length) : undefined),
    [data, shown, length],
  )
  if (!arrows) return null
  const places = shown.map(({ axis }) => <MappingNode key={axis} from={axis} to={axis} />)
  return (
    <>
      <GlyphField data={arrows.shafts} glyphs={false} backdrop>
        {places}
        <Lines by="column" color={color} width={2} />
      </GlyphField>
      <GlyphField data={arrows.tips} glyphSize={HEAD} backdrop>
        {places}
        <MappingNode from={AXES} to="direction" />
        <MappingNode value={1} to="size" />
        <MappingNode value={color} to="color" />
        <ArrowShape kind="cone" anchor="center" />
        <Labels from="column" max={MOST_LABELS} />
      </GlyphField>
    </>
  )
}

/** The components on the axes of the first field that shows any. */
function componentsShown(fields: readonly FieldRegistry[]): ShownComponent[] {
  const ofField = ({ object: { state } }: FieldRegistry) =>
    AXES.flatMap((axis) => {
      const { table, model } = state
      const scale = model.scales[axis]
      const name = COMPONENTS.find(
        (each) => table.has(each) && table.column(each) === scale?.columnOf(table),
      )
      return scale && name ? [{ axis, name, ends: scale.transfer.domain }] : []
    })
  return fields.map(ofField).find((components) => components.length > 0) ?? []
}

/** A row for the tip of each arrow, and two for its shaft. */
function arrowsOf(loadings: Table<unknown>, shown: readonly ShownComponent[], given?: number) {
  const weightsOf = (name: string) => [...loadings.column(name).values]
  const rooms = shown.flatMap(({ name, ends }) =>
    weightsOf(name).map((weight) => Math.max(...ends.map((end) => end / weight))),
  )
  const scale = given ?? REACH * Math.min(...rooms.filter((room) => room > 0))
  const origin = { x: 0, y: 0, z: 0 }
  const tips = Array.from({ length: loadings.length }, (_, row) => {
    const places = shown.map(({ axis, name }) => [axis, scale * loadings.column(name).values[row]])
    return { ...origin, ...Object.fromEntries(places), column: loadings.column('column').get(row) }
  })
  return { tips, shafts: tips.flatMap((tip) => [{ ...tip, ...origin }, tip]) }
}
