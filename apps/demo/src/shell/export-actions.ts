import { exportPng, GlyphError } from 'glyphfield'
import { dataFileOf } from '../code/app-code.js'
import { viewCode } from '../code/view-code.js'
import type { Dataset } from '../data/dataset.js'
import { tablesOf, type Scene } from '../data/scene.js'
import type { Explorer } from '../explorer.js'
import { asSeen, type Live } from '../stage/live.js'
import { quotedList } from '../ui/format.js'
import { refusalOf } from '../view/check-view.js'
import { needsJoinedRows } from '../view/marks.js'
import { layersOf, sameOrigin } from '../view/reads.js'
import type { Copy } from './copy-dialog.js'
import { download, linkTo, saveCsv, saveView } from './exports.js'
import type { Action } from './header.js'
import { saveSvg } from './save-svg.js'

const CAMERA = 'The camera starts where it is now.'

const NO_GRID =
  'A CSV does not say how its rows are joined, so this picture needs a grid or a mesh in its place, such as a VTK file.'

/** Whether an example has a mark that its CSV could not draw. */
const needsGrid = ({ view }: Scene) =>
  layersOf(view).some(({ data, marks = [] }) => 'example' in data && marks.some(needsJoinedRows))

const filesOf = (datasets: readonly Dataset[]) =>
  quotedList(datasets.map(({ origin }) => dataFileOf(origin)))

/** The ways to take a scene away. Each looks at the camera and the clock only when it runs. */
export function exportsOf(
  scene: Scene,
  live: Live,
  show: (copy: Copy) => void,
  { fail, tell }: Pick<Explorer, 'fail' | 'tell'>,
  askForVideo: () => void,
  askForPage: () => void,
) {
  const { datasets, view } = scene
  const guarded =
    <Input extends unknown[]>(run: (...input: Input) => unknown) =>
    (...input: Input) =>
      void (async () => run(...input))().catch(fail)
  const own = datasets.filter(({ example }) => !example)

  // An edit can leave a mark without what it needs. Such a view would not open again.
  const drawable = () => {
    const refusal = refusalOf(view, tablesOf(scene))
    if (!refusal) return asSeen(view, live)
    const message = `This view cannot be drawn, so it was not exported. ${refusal.message}`
    throw new GlyphError('invalid-view', message, { cause: refusal })
  }

  const code = guarded(() => {
    const source =
      filesOf(datasets) + (own.length < datasets.length ? ', which Save CSV gives you' : '')
    const hint = `It loads ${source}. Serve the data beside your page, or give Picture any data with the same columns. ${needsGrid(scene) ? `${NO_GRID} ` : ''}${CAMERA}`
    show({ kind: 'code', text: viewCode(drawable(), tablesOf(scene)), hint })
  })
  const link = guarded(() => {
    const hint =
      own.length === 0
        ? `It opens this example with your mappings and filters. ${CAMERA}`
        : `It holds the view, with the names of its columns, but not the data. Whoever opens it is asked for ${filesOf(own)}.`
    show({ kind: 'link', text: linkTo(drawable()), hint })
  })
  const png = guarded(async () => download(view, '.png', await exportPng(live.field)))
  const csv = guarded((rows: readonly number[], index: number) => {
    const [layer, field] = [layersOf(view)[index], live.fields[index]]
    if (field) saveCsv(layer, field.table, rows)
  })
  const allCsv = guarded(() => {
    for (const { origin, table } of datasets) {
      const field = live.fields[layersOf(view).findIndex(({ data }) => sameOrigin(data, origin))]
      // Of a series, the step that is shown.
      saveCsv({ data: origin }, (table.series && field?.table) ?? table)
    }
  })
  const page = guarded(() => {
    // It throws for a view that the page could not draw either.
    drawable()
    askForPage()
  })
  const menu: Action[] = [
    { title: 'Copy as JSX', icon: 'code', run: code },
    { title: 'Copy link', icon: 'link', run: link },
    { title: 'Save view', icon: 'save', run: guarded(() => saveView(drawable())) },
    { title: 'Save PNG', icon: 'image', run: png },
    { title: 'Save SVG', icon: 'image', run: guarded(() => saveSvg(view, live, tell)) },
    { title: 'Save video…', icon: 'video', run: askForVideo },
    { title: 'Save web page…', icon: 'page', run: page },
    { title: 'Save CSV', icon: 'table', run: allCsv },
  ]
  return { menu, png, csv }
}
