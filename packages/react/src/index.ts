'use client'

export {
  GlyphError,
  timeSeries,
  type DataPoint,
  type Report,
  type SeedSphere,
  type SummarySource,
} from '#core'
export type { GlyphObject, SpaceObject } from '#three'
export { Filter, type FilterProps } from './field/filter.js'
export { GlyphField, type GlyphFieldProps } from './field/glyph-field.js'
export { MappingNode, type MappingNodeProps } from './field/mapping-node.js'
export type { GlyphHit } from './field/use-pointer.js'
export { At, type AtProps } from './space/at.js'
export { DataGroup, type DataGroupProps } from './space/data-group.js'
export { GlyphSpace, type GlyphSpaceProps } from './space/glyph-space.js'
export { useScales, type Scales } from './space/use-scales.js'
export { Labels, type LabelsProps } from './marks/labels.js'
export { DropLines, type DropLinesProps } from './marks/drop-lines.js'
export { ErrorBars, type ErrorBarsProps } from './marks/error-bars.js'
export { Lines, type LinesProps } from './marks/lines.js'
export { DepthShading, type DepthShadingProps } from './view/depth-shading.js'
export { Streamlines, type StreamlinesProps } from './marks/streamlines.js'
export { Isosurface, type IsosurfaceProps } from './marks/isosurface.js'
export { Surface, type SurfaceProps } from './marks/surface.js'
export { Links, type LinksProps } from './marks/links.js'
export { Trails, type TrailsProps } from './marks/trails.js'
export { FollowPage, type FollowPageProps } from './view/follow-page.js'
export { GlyphView, type GlyphViewProps } from './view/glyph-view.js'
export type { GestureHints } from './view/cooperative-gestures.js'
export type {
  CameraDestination,
  CameraHandle,
  FlyToOptions,
  RowDestination,
  TurntableOptions,
} from './view/moves/camera-handle.js'
export type { CameraPose } from './view/pose.js'
export { ArrowShape, type ArrowShapeProps } from './shapes/arrow-shape.js'
export { BlobShape, type BlobShapeProps } from './shapes/blob-shape.js'
export { CircleShape, type CircleShapeProps } from './shapes/circle-shape.js'
export { ShapeSet, type ShapeSetProps } from './shapes/shape-set.js'
export { Shape, type ShapeMeshProps, type ShapeProps } from './shapes/shape.js'
export { SpreadShape, type SpreadShapeProps } from './shapes/spread-shape.js'
export { Superquadric, type SuperquadricProps } from './shapes/superquadric.js'
export { TensorShape, type TensorShapeProps } from './shapes/tensor-shape.js'
export { TurbCube, type TurbCubeProps } from './shapes/turb-cube.js'
export { WarpShape, type WarpShapeProps } from './shapes/warp-shape.js'
export { useParticles, type UseParticlesOptions } from './numerics/use-particles.js'
export { useSampledFunction } from './numerics/use-sampled-function.js'
export { Loadings, type LoadingsProps } from './summaries/loadings.js'
export { useSummary, type SummaryState, type UseSummaryOptions } from './summaries/use-summary.js'
export { Brush, type BrushProps } from './interaction/brush.js'
export type { SubsetBounds } from './interaction/subset-bounds.js'
export { SubsetBox, type SubsetBoxProps } from './interaction/subset-box.js'
export { TimeControls, type TimeControlsProps } from './time/time-controls.js'
export { usePlayback, type Playback, type PlaybackOptions } from './time/use-playback.js'
export { GlyphKeyboard, type GlyphKeyboardProps } from './view/glyph-keyboard.js'
export { Stereo, type StereoProps } from './view/stereo.js'
export { Axes, type AxesProps } from './guides/axes/axes.js'
export { exportPng, type PngOptions } from './guides/export/export-png.js'
export { exportSvg, type SvgOptions } from './guides/export/export-svg.js'
export type { SvgWarning } from './guides/export/svg/warnings.js'
export { Legend, type LegendProps } from './guides/legend/legend.js'
export type { HiddenCategories } from './guides/legend/use-hidden.js'
export { ShapePicture, type ShapePictureProps } from './guides/shape-picture.js'
export { Tooltip, type TooltipProps } from './guides/tooltip/tooltip.js'
export { useData, type DataState } from './data/use-data.js'
