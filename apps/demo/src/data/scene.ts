import type { Origin } from '../view/origin.js'
import { readsOf, sameOrigin, type Tables } from '../view/reads.js'
import type { View } from '../view/view.js'
import type { Dataset } from './dataset.js'

/** What the explorer shows: one step of its history. */
export interface Scene {
  /** That of the first layer, which gives the picture its title. */
  readonly dataset: Dataset
  /** All that the view reads. */
  readonly datasets: readonly Dataset[]
  readonly view: View
  /** Counts what has been opened. A new number starts the camera and the clock afresh. */
  readonly opening: number
}

export function datasetOf({ datasets }: Pick<Scene, 'datasets'>, origin: Origin): Dataset {
  const found = datasets.find((dataset) => sameOrigin(dataset.origin, origin))
  if (found) return found
  throw new Error(`No open table comes from ${JSON.stringify(origin)}.`)
}

export const tablesOf =
  (scene: Pick<Scene, 'datasets'>): Tables =>
  (origin) =>
    datasetOf(scene, origin).table

/** A scene with another view. It keeps only the tables that the view reads. */
export function withView(scene: Pick<Scene, 'datasets' | 'opening'>, view: View): Scene {
  const datasets = readsOf(view).map(({ data }) => datasetOf(scene, data))
  return { dataset: datasets[0], datasets, view, opening: scene.opening }
}
