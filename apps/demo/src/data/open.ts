import { GlyphError } from 'glyphfield/core'
import { quotedList } from '../ui/format.js'
import { checkView } from '../view/check-view.js'
import { mapLayers, removeLayer } from '../view/layers.js'
import type { Origin } from '../view/origin.js'
import { columnsOf, layersOf, readsOf, sameOrigin, type LayerLook } from '../view/reads.js'
import { FORMAT, invalidView, readView } from '../view/view-file.js'
import type { FileOptions, Look, View } from '../view/view.js'
import { findExample, loadExample, loadFiles, type Dataset, type Loading } from './dataset.js'
import { lookInView } from './place-layer.js'
import { proposeLook } from './propose.js'
import { datasetOf, tablesOf, withView, type Scene } from './scene.js'

/** A view that lacks data, and the files that have been opened for it so far. */
export interface Waiting {
  readonly view: View
  readonly files?: readonly File[]
}

/** What a request to open something can draw on. */
export interface Context extends Loading {
  readonly current?: Scene
  readonly waiting?: Waiting
  /** Keeps a view until the next file is opened, or with nothing forgets it. */
  wait(waiting?: Waiting): void
}

const PEEK = 4096
let openings = 0

const sceneOf = (datasets: readonly Dataset[], look: Look): Scene =>
  withView({ datasets, opening: openings++ }, { ...look, data: datasets[0].origin })

const fits = (view: View, { table }: Dataset) => columnsOf(view).every((name) => table.has(name))

const readsOneTable = ({ layers = [], marks = [] }: View) =>
  layers.length === 0 && !marks.some((mark) => 'data' in mark && mark.data)

/** The first of the datasets takes the place of the view's own first. */
function checked(datasets: readonly Dataset[], view: View): Scene {
  const [{ origin }] = datasets
  // An error names the data that the view was made for.
  const find = (data: Origin) =>
    datasetOf({ datasets }, sameOrigin(data, view.data) ? origin : data)
  checkView(
    view,
    (data) => find(data).table,
    (data) => `“${find(data).title}”`,
  )
  return sceneOf(datasets, view)
}

export async function openExample(id: string, context: Context): Promise<Scene> {
  const { look } = findExample(id)
  return sceneOf(await datasetsFor({ ...look, data: { example: id } }, [], context), look)
}

/** A view brings the data of its examples. One of a single file is tried on the data that is open. */
export async function openView(view: View, context: Context): Promise<Scene> {
  const { data } = view
  if ('example' in data || !readsOneTable(view))
    return checked(await datasetsFor(view, [], context), view)
  const dataset = context.current && (await readAsSaved(context.current.dataset, data, context))
  if (!dataset || !fits(view, dataset)) context.wait({ view })
  if (dataset) return checked([dataset], view)
  throw needsFiles([data.file])
}

function needsFiles(names: readonly string[]): GlyphError {
  const listed = quotedList(names)
  const remedy = names.length > 1 ? 'Open those files, together or in turn,' : 'Open that file'
  return new GlyphError('needs-file', `This view was made for ${listed}. ${remedy} to see it.`)
}

/**
 * All tables of a view. Each file is looked for by its name, among `files` and then among those that
 * are open. If any is not there, the view waits for it.
 */
async function datasetsFor(view: View, files: readonly File[], context: Context) {
  const { current, signal, onProgress } = context
  const open = current?.datasets ?? []
  const groups = [files, ...open.map((dataset) => dataset.files ?? [])]
  const groupWith = (name: string) => groups.find((group) => group.some((f) => f.name === name))
  const origins = readsOf(view).map(({ data }) => data)
  const names = origins.flatMap((origin) => ('file' in origin ? origin.file : []))
  const lacking = [...new Set(names)].filter((name) => !groupWith(name))
  if (lacking.length > 0) {
    context.wait({ view, files })
    throw needsFiles(lacking)
  }
  const load = (origin: Origin) => {
    const known = open.find((dataset) => sameOrigin(dataset.origin, origin))
    if ('example' in origin)
      return known ?? loadExample(findExample(origin.example), { signal, onProgress }, origin.table)
    const group = groupWith(origin.file) ?? []
    if (known && group !== files) return known
    const main = group.findLast(({ name }) => name === origin.file)
    return loadFiles(group, origin.options, { signal, onProgress }, main)
  }
  const datasets: Dataset[] = []
  for (const origin of origins) datasets.push(await load(origin))
  return datasets
}

/** A view's options say how to read its own file, so any other data stays as it is. */
async function readAsSaved(dataset: Dataset, saved: Origin, loading: Loading): Promise<Dataset> {
  const { origin } = dataset
  const isOwn = 'file' in origin && 'file' in saved && origin.file === saved.file
  return isOwn && !sameOrigin(origin, saved) ? readAgain(dataset, saved.options, loading) : dataset
}

function readAgain(dataset: Dataset, options: FileOptions | undefined, loading: Loading) {
  const { files = [], title } = dataset
  const { signal, onProgress } = loading
  const main = files.findLast(({ name }) => name === title)
  return loadFiles(files, options, { signal, onProgress }, main)
}

/** Opens data, a saved view, or both at once. */
export async function openFiles(files: readonly File[], context: Context): Promise<Scene> {
  const kinds = await Promise.all(files.map(isViewFile))
  const [views, data] = [true, false].map((kind) => files.filter((_, i) => kinds[i] === kind))
  if (views.length > 1) throw invalidView('there are several. Open one at a time.')
  const given = views.length > 0 ? readView(await views[0].text()) : undefined
  if (given && data.length === 0) return openView(given, context)

  const { waiting, signal, onProgress } = context
  const wanted = given ?? waiting?.view
  const isNamed = (origin: Origin) => 'file' in origin && data.some((f) => f.name === origin.file)
  const isMeant = wanted && (given || readsOf(wanted).some((read) => isNamed(read.data)))
  if (isMeant && !readsOneTable(wanted)) {
    const datasets = await datasetsFor(
      wanted,
      [...((!given && waiting?.files) || []), ...data],
      context,
    )
    context.wait(undefined)
    return checked(datasets, wanted)
  }
  const options = isMeant && 'file' in wanted.data ? wanted.data.options : undefined
  const dataset = await loadFiles(data, options, { signal, onProgress })
  context.wait(undefined)
  const applies = wanted && readsOneTable(wanted) && (isMeant || fits(wanted, dataset))
  return applies ? checked([dataset], wanted) : sceneOf([dataset], proposeLook(dataset.table))
}

/** Reads a layer's files again. It keeps its look if the columns that it reads are as they were. */
export async function reopen(scene: Scene, options: FileOptions, context: Context, index = 0) {
  const { view, datasets } = scene
  const layer = layersOf(view)[index]
  const next = await readAgain(datasetOf(scene, layer.data), options, context)
  const [before, after] = [tablesOf(scene)(layer.data), next.table]
  const same = (name: string) =>
    after.has(name) && after.column(name).type === before.column(name).type
  const isKept = before.length === after.length && columnsOf(layer).every(same)
  const data = next.origin
  const withData = (changed: View) =>
    withView({ datasets: [next, ...datasets], opening: openings++ }, changed)
  const withLayer = (look: LayerLook) =>
    withData(mapLayers(view, (other, k) => (k === index ? { ...look, data } : other)))
  if (isKept) return withLayer(layer)
  if (!view.layers) return withData({ ...proposeLook(after), data })
  const rest = removeLayer(view, index)
  const host = { view: rest, table: tablesOf(scene)(rest.data) }
  return withLayer(lookInView(host, after, next.title, proposeLook(after)))
}

export async function isViewFile(file: File): Promise<boolean> {
  if (/\.view\.json$/i.test(file.name)) return true
  // A program that sorts keys moves the mark away from the start.
  const [head, tail] = await Promise.all([file.slice(0, PEEK).text(), file.slice(-PEEK).text()])
  return /^\s*\{/.test(head) && new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(head + tail)
}
