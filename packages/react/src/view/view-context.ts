import { createContext } from 'react'
import type { Camera } from 'three'
import type { AxisLabel, Insets, Rect } from '#core'
import type { GlyphObject } from '#three'
import type { SpaceRegistry } from '../field/space-registry.js'
import { addToList, Store } from '../hooks/store.js'

/** How a view asks `<Axes>` what room its labels need. Lengths are in CSS pixels. */
export interface AxesRoom {
  /** Differs between labels that need different room. */
  readonly key: string
  /** The labels of the whole box, within a frame that has the same centre as the canvas. */
  labels(camera: Camera, frame: Rect): AxisLabel[]
  /** The room round the plot of a 2D view. */
  gutters(): Insets
}

/** The spaces inside a `<GlyphView>`. A field that is in none counts as one. */
export class ViewSpaces {
  readonly spaces = new Store<readonly SpaceRegistry[]>([])
  readonly mode = new Store<'2d' | '3d'>('3d')
  readonly axes = new Store<readonly AxesRoom[]>([])
  /** One entry for each legend that lies over the canvas. */
  readonly legends = new Store<readonly object[]>([])
  /** The width of the fitted picture over its height, unless it takes whatever shape it is given. */
  readonly pictureRatio = new Store<number | undefined>(undefined)
  /** In a 2D view, the part of the canvas that shows rows. The axes run along its edges. */
  readonly plot = new Store<Rect | undefined>(undefined)
  /** Whether the user, a flight or the turntable is moving the camera of a view that has a large field. */
  moving = false
  /** Fits the camera to the spaces again, as at first. */
  reset?: () => void

  /** The fields of all spaces. */
  get fields(): GlyphObject[] {
    return this.spaces.get().flatMap((space) => space.fields.get().map(({ object }) => object))
  }

  /** Adds a space, until the returned function is called. */
  add(space: SpaceRegistry): () => void {
    return addToList(this.spaces, space)
  }
}

export const ViewContext = createContext<ViewSpaces | null>(null)
