import { createContext } from 'react'
import type { SpaceRegistry } from '../field/space-registry.js'
import { addToList, Store } from '../hooks/store.js'

/** The spaces inside a `<GlyphView>`. A field that is in none counts as one. */
export class ViewSpaces {
  readonly spaces = new Store<readonly SpaceRegistry[]>([])
  /** Fits the camera to the spaces again, as at first. */
  reset?: () => void

  /** Adds a space, until the returned function is called. */
  add(space: SpaceRegistry): () => void {
    return addToList(this.spaces, space)
  }
}

export const ViewContext = createContext<ViewSpaces | null>(null)
