export type {
  DropLinesOptions,
  ErrorBarsOptions,
  LinesOptions,
  LinksOptions,
  TrailsOptions,
  IsosurfaceOptions,
  SurfaceOptions,
  LabelsOptions,
  SeedSphere,
  StreamlinesOptions,
} from '#core'
export { whenReady } from './draw/background-job.js'
export type { Mark, Shading } from './draw/mark-view.js'
export { dropLinesMark } from './marks/drop-lines/drop-lines-mark.js'
export { errorBarsMark } from './marks/error-bars/error-bars-mark.js'
export { linesMark } from './marks/lines/lines-mark.js'
export { streamlinesMark } from './marks/streamlines/streamlines-mark.js'
export { isosurfaceMark } from './marks/surface/isosurface-mark.js'
export { surfaceMark } from './marks/surface/surface-mark.js'
export { linksMark } from './marks/links/links-mark.js'
export { trailsMark } from './marks/trails/trails-mark.js'
export { GlyphObject } from './objects/glyph-object.js'
export type { GlyphObjectOptions } from './objects/glyph-options.js'
export { labelsMark } from './objects/labels-mark.js'
export { rowsWithin, type ScreenPoint } from './objects/rows-within.js'
export type { GlyphObjectEvent } from './objects/scaled-group.js'
export { SpaceObject, type SpaceObjectOptions } from './objects/space-object.js'
