// The script of a saved page. viewer-plugin.js bundles it.
import { createRoot } from 'react-dom/client'
import { BLOCK_TYPE, readBlocks } from './data-blocks.js'
import { unpackPage, type PackedPage } from './packed-page.js'
import { deserialize } from './serialize.js'
import { Viewer } from './viewer.js'
import '../styles/base.css'
import '../styles/controls.css'
import '../styles/stage.css'
import './viewer.css'

const root = createRoot(document.getElementById('root') as HTMLElement)

async function start(): Promise<void> {
  root.render(
    <p className="page-message" role="status">
      Opening the picture…
    </p>,
  )
  const elements = [...document.querySelectorAll(`script[type="${BLOCK_TYPE}"]`)]
  const bytes = await readBlocks(elements.map((element) => element.textContent ?? ''))
  // Their text takes as much memory again as the tables.
  for (const element of elements) element.remove()
  root.render(<Viewer {...unpackPage(deserialize(bytes) as PackedPage)} />)
}

start().catch((error: unknown) =>
  root.render(
    <p className="page-message" role="alert">
      The data in this page could not be read. The file may be cut short or changed: ask for a new
      copy. ({String(error)})
    </p>,
  ),
)
