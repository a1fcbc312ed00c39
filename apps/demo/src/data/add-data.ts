import { GlyphError } from 'glyphfield/core'
import { refusalOf } from '../view/check-view.js'
import { addLayer, editLayer } from '../view/layers.js'
import { layersOf } from '../view/reads.js'
import type { View } from '../view/view.js'
import { loadFiles, mainFile, type Dataset, type Loading } from './dataset.js'
import { isViewFile } from './open.js'
import { colorLayers, lookInView } from './place-layer.js'
import { proposeLook } from './propose.js'
import { datasetOf, tablesOf, withView, type Scene } from './scene.js'
import { addLinks } from './start-links.js'

/** Reads files, and gives the change that adds them as a layer on the scene's axes. */
export async function openLayer(scene: Scene, files: readonly File[], loading: Loading) {
  const dataset = await loadBeside(scene, files, loading)
  return (now: Scene) => withLayerOf({ ...now, datasets: [...now.datasets, dataset] }, dataset)
}

function withLayerOf(scene: Scene, { table, title, origin }: Dataset): Scene {
  const look = lookInView(
    { view: scene.view, table: scene.dataset.table },
    table,
    title,
    proposeLook(table),
  )
  const view = addLayer(scene.view, { ...look, data: origin })
  const titleOf = (index: number) => datasetOf(scene, layersOf(view)[index].data).title
  return drawable(scene, colorLayers(view, titleOf), `“${title}” cannot share these axes.`)
}

/** Reads a table with a row for each link, and gives the change that draws them in a layer. */
export async function openLinks(
  scene: Scene,
  index: number,
  files: readonly File[],
  loading: Loading,
) {
  const links = await loadBeside(scene, files, loading)
  return (now: Scene) => withLinks(now, index, links)
}

function withLinks(scene: Scene, index: number, links: Dataset): Scene {
  const layer = layersOf(scene.view).at(index)
  if (!layer) return scene
  const { table } = datasetOf(scene, layer.data)
  const view = editLayer(scene.view, index, (alone) => addLinks(alone, table, links))
  const datasets = [...scene.datasets, links]
  return drawable({ ...scene, datasets }, view, `“${links.title}” cannot be drawn as links.`)
}

function drawable(scene: Scene, view: View, failure: string): Scene {
  const refusal = refusalOf(view, tablesOf(scene))
  if (refusal)
    throw new GlyphError(refusal.code, `${failure} ${refusal.message}`, { cause: refusal })
  return withView(scene, view)
}

/** A view knows its files by their names, so a second file of the same name gets a number. */
async function loadBeside(
  { datasets }: Scene,
  files: readonly File[],
  { signal, onProgress }: Loading,
) {
  const main = mainFile(files)
  if (await isViewFile(main))
    throw new GlyphError('invalid-view', `“${main.name}” is a saved view, not data. Use Open file.`)
  const isTaken = (name: string) => datasets.some(({ title }) => title === name)
  let name = main.name
  for (let number = 2; isTaken(name); number++)
    name = main.name.replace(/(\.\w+(\.(gz|zst|zip))?)?$/i, (ending) => ` (${number})${ending}`)
  const renamed = name === main.name ? main : new File([main], name)
  const group = files.map((file) => (file === main ? renamed : file))
  return loadFiles(group, undefined, { signal, onProgress }, renamed)
}
