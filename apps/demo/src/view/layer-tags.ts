import type { Table } from 'glyphfield/core'
import { Code, literal, type Tag } from '../code/print-jsx.js'
import { derive, type Derivation } from './derive.js'
import { FAMILIES, familyBesideSize } from './families.js'
import { mappingsOf, type Mapped } from './mappings.js'
import type { MarkChoice } from './mark-schema.js'
import { MARKS, pairsOf } from './marks.js'
import type { Origin } from './origin.js'
import { COMPONENT_COLUMNS, type Tables } from './reads.js'
import { remember } from './remember.js'
import type { Layer, Look } from './view.js'

/** A layer as a `<GlyphField>`. */
export interface LayerTags extends Derivation {
  readonly layer: Layer
  readonly field: { glyphSize?: number; glyphs?: false; backdrop?: true; ignoreFileMappings?: true }
  readonly children: Tag[]
  /** What stands beside the field, in its space. */
  readonly siblings: Tag[]
  /** The pairs of each `<Links>`, under the name that its code gives them. */
  readonly links: readonly { name: string; data: Origin; ends: readonly string[] }[]
}

/** The name of a variable in the code of a layer, as `summary` in the first and `summary2` next. */
export const numbered = (name: string, index: number) =>
  index === 0 ? name : `${name}${index + 1}`

export const mappingTag = (props: object): Tag => ({ name: 'MappingNode', props })

export function layerTags(layer: Layer, index: number, tables: Tables, up: Look['up']): LayerTags {
  const derivation = derive(layer, tables(layer.data), up)
  const { table, components, summary } = derivation
  const { glyphSize, filters = [], every = 1, spacing } = layer
  const spreads = summary && layer.summary?.spread
  const mappings = mappingsOf(spreads ? withSpread(layer) : layer)
  const children = mappings.map((mapped) => mappingTag(propsOf(mapped, derivation, index)))
  children.push(...(spreads ? [{ name: 'SpreadShape' }] : shapeTags(layer, table)))
  children.push(...filters.map((props) => ({ name: 'Filter', props })))
  if (every > 1) children.push({ name: 'Filter', props: { every } })
  if (spacing) children.push({ name: 'Filter', props: { spacing } })

  const { tags, links } = markTags(layer, index, tables)
  children.push(...tags)

  const siblings: Tag[] = []
  if (components && layer.components?.loadings) {
    const data = new Code(`${numbered('components', index)}.loadings`, components.result.loadings)
    siblings.push({ name: 'Loadings', props: { data } })
  }
  const field = {
    glyphSize,
    glyphs: layer.glyphs === false ? (false as const) : undefined,
    backdrop: layer.backdrop || undefined,
    // A field with no mapping at all takes those of its file, which the user may just have cleared.
    ignoreFileMappings:
      mappings.length === 0 && table.mappings?.length ? (true as const) : undefined,
  }
  return { ...derivation, layer, field, children, siblings, links }
}

/** A layer's marks, with the props that their components take. */
function markTags({ marks = [], data: own }: Layer, index: number, tables: Tables) {
  const links: LayerTags['links'][number][] = []
  const propsOfMark = (choice: MarkChoice): object => {
    if (choice.mark === 'surface') return { ...choice, triangulate: undefined }
    // A sphere that was dragged would no longer be the view's.
    if (choice.mark === 'streamlines' && isSphere(choice.seeds))
      return { ...choice, handles: false }
    if (choice.mark !== 'links') return choice
    const { data = own, ends, ...style } = choice
    const name = numbered('pairs', index) + (links.length > 0 ? `_${links.length + 1}` : '')
    links.push({ name, data, ends })
    const pairs = remember(tables(data), ['pairs', ends], () => pairsOf(tables(data), ends))
    return { pairs: new Code(name, pairs), ...style }
  }
  const tags = marks.map((choice) => ({
    name: MARKS[choice.mark].component,
    props: { ...propsOfMark(choice), mark: undefined },
  }))
  return { tags, links }
}

const isSphere = (seeds: unknown) => typeof seeds === 'object' && !Array.isArray(seeds)

/** The spread sets a glyph's whole form, so it takes the place of the channels that would. */
function withSpread({ channels }: Layer): Pick<Layer, 'channels'> {
  const { x, y, z, position, color, opacity } = channels
  return { channels: { x, y, z, position, color, opacity, tensor: { from: 'spread' } } }
}

function shapeTags(layer: Layer, table: Table): Tag[] {
  const evened = layer.equalArea ? familyBesideSize(layer, table) : undefined
  const shape = evened ? { ...evened, equalArea: true } : layer.shape
  if (!shape) return []
  const { family, ...props } = shape
  return [{ name: FAMILIES[family].component, props }]
}

/** A constant in data units is an accessor. A component's label holds its share of the variance. */
function propsOf({ at, ...props }: Mapped, { components }: Derivation, index: number): object {
  if (at !== undefined) return { ...props, from: constantAt(at) }
  const rank = COMPONENT_COLUMNS.findIndex((name) => name === props.from)
  const share = rank < 0 ? undefined : components?.result.explained.at(rank)
  if (share === undefined || props.label !== undefined) return props
  const percent = `Math.round(100 * ${numbered('components', index)}.explained[${rank}])`
  const code = '`PC ' + (rank + 1) + ' (${' + percent + '}%)`'
  return { ...props, label: new Code(code, `PC ${rank + 1} (${Math.round(100 * share)}%)`) }
}

const constants = new Map<number | string, Code>()

/** An accessor that gives one value. It keeps its identity, so that no render reads the rows again. */
export function constantAt(value: number | string): Code {
  const code = constants.get(value) ?? new Code(`() => ${literal(value)}`, () => value)
  constants.set(value, code)
  return code
}
