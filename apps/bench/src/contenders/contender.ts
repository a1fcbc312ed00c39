import type { Raycaster } from 'three'
import type { LineScene } from '../line-scene.js'
import type { Columns, Row, Scene } from '../scene.js'
import type { Surface } from '../surface.js'
import type { View } from '../view.js'

/** A scene in the hands of one renderer. */
export interface Drawing {
  /** Uploads what has changed and issues a frame, without waiting for the GPU. */
  draw(view: View): void
  /** Colours by another column, through viridis, over that column's extent. */
  recolor?(column: string): void
  /** Takes a whole new table. */
  replace?(data: Columns | Row[]): void | Promise<void>
  /** The nearest row that a ray meets. */
  pick?(raycaster: Raycaster): number | undefined
}

/** What the module of each renderer of glyphs exports. */
export interface Contender {
  create(surface: Surface, scene: Scene): Drawing | Promise<Drawing>
  /** Readies an empty canvas. The function that it gives takes rows and issues their first frame. */
  mount?(surface: Surface, scene: Scene): Promise<(rows: Row[]) => void | Promise<void>>
}

/** What the module of each renderer of lines exports. */
export interface LineContender {
  createLines(surface: Surface, scene: LineScene): Drawing
}
