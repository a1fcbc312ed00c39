import type { Dataset } from '../data/dataset.js'
import { datasetOf, type Scene } from '../data/scene.js'
import type { MarkChoice } from '../view/mark-schema.js'
import { needsJoinedRows } from '../view/marks.js'
import { layersOf, readsOf, sameOrigin } from '../view/reads.js'
import type { TablePart } from './packed-table.js'

/** What a saved page gives away of one dataset. */
export type SharedPart = TablePart & Pick<Dataset, 'title' | 'origin'>

/** Streamlines can do without, but follow other paths then. */
const needsTopology = (mark: MarkChoice) => needsJoinedRows(mark) || mark.mark === 'streamlines'

/** The least of each dataset that draws the same picture, starting with that of the first layer. */
export function sharedParts(scene: Pick<Scene, 'datasets' | 'view'>): SharedPart[] {
  const { view } = scene
  return readsOf(view).map((read) => {
    const { title, origin, table } = datasetOf(scene, read.data)
    const layers = layersOf(view).filter(({ data }) => sameOrigin(data, origin))
    const withTopology = layers.some(({ marks = [] }) => marks.some(needsTopology))
    const nodes = withTopology ? table.extras.topology?.position : undefined
    // The first layer's tooltip serves every layer that has none of its own.
    const headings = layers.map(({ tooltipTitle = view.tooltipTitle }) => tooltipTitle)
    const needed = [read.columns, nodes, headings].flat()
    const columns = table.names.filter((name) => needed.includes(name))
    return { title, origin, table, columns, withTopology }
  })
}
