import { useEffect, useRef } from 'react'
import { openExample, openView } from '../data/open.js'
import type { Scene } from '../data/scene.js'
import type { Explorer } from '../explorer.js'
import { EXAMPLES } from '../gallery/examples.js'
import { mapLayers } from '../view/layers.js'
import { sameJson } from '../view/same-json.js'
import { LONGEST_LINK, readLink, writeLink } from '../view/view-link.js'

/** Browsers limit how often a page may change its address. */
const DELAY = 400

/** Opens what the address asks for, and keeps it up to date so that a reload loses little. */
export function useAddress(explorer: Explorer, scene?: Scene): void {
  // A link that failed stays until the scene changes, to be copied, corrected or tried again.
  const shownInstead = useRef<Scene>(undefined)
  useEffect(() => {
    const follow = async () => {
      const opened = await followLink(explorer, location.hash)
      shownInstead.current = opened ? undefined : explorer.getState().history?.present
    }
    void follow()
    addEventListener('hashchange', follow)
    return () => removeEventListener('hashchange', follow)
  }, [explorer])

  useEffect(() => {
    if (!scene) return undefined
    const timer = setTimeout(() => {
      if (scene === shownInstead.current) return
      shownInstead.current = undefined
      history.replaceState(null, '', location.pathname + location.search + hashOf(scene))
    }, DELAY)
    return () => clearTimeout(timer)
  }, [scene])
}

/** False if the link fails. */
async function followLink(explorer: Explorer, hash: string): Promise<boolean> {
  const [{ id: first }] = EXAMPLES
  await explorer.open('the view', async (context) => {
    const link = readLink(hash) ?? { example: first }
    return 'view' in link ? openView(link.view, context) : openExample(link.example, context)
  })
  const { history, failure } = explorer.getState()
  if (!history && failure !== undefined) {
    // A message is better read beside a picture than on an empty page.
    await explorer.open('the first example', (context) => openExample(first, context), failure)
  }
  return failure === undefined
}

function hashOf({ dataset: { example }, datasets, view }: Scene): string {
  // The view of a file says what its columns are called, which is for the user to share.
  if (!example || datasets.some(({ files }) => files)) return ''
  const { data, ...look } = mapLayers(view, (layer) => ({ ...layer, selected: undefined }))
  const changed = !sameJson({ ...look, data }, { ...example.look, data: { example: example.id } })
  const hash = changed ? writeLink({ view: { data, ...look } }) : ''
  if (changed && hash.length <= LONGEST_LINK) return hash
  return example === EXAMPLES[0] ? '' : writeLink({ example: example.id })
}
