// What the other packages may import, as "#core": the public names, and some that users do not get.
export * from './index.js'
export { deepEqual, sameValue, withOwnArrays, type EqualityRules } from './cache/equality.js'
export { Memo } from './cache/memo.js'
export { nextTask } from './cache/next-task.js'
export { CellList } from './cells/cell-list.js'
export { contourSteps, type LevelSurface } from './cells/contour.js'
export { facesOf, type Faces } from './cells/faces-of.js'
export { placeVertex } from './cells/level-normals.js'
export { hasVolume, nodePositions, topologyOf } from './cells/topology-of.js'
export { packColor, unpackColor } from './color/color.js'
export { boundsOf, boxOf, emptyBounds, type Bounds } from './display/bounds.js'
export {
  DIMMED,
  DIMMED_OPACITY,
  FAINTEST,
  FILTERED,
  isEven,
  isInside,
  isTranslucent,
  keyframesOf,
  OPAQUE,
  passesFilters,
  rowOfItem,
  type Display,
  type Keyframe,
  type RangeTest,
} from './display/display.js'
export { AMBIENT, DIFFUSE, LIGHT, MARKED } from './display/light.js'
export { RowReader, RowSample } from './display/row-reader.js'
export {
  checkAmount,
  checkChoice,
  checkNotNegative,
  checkNumber,
  refusal,
} from './errors/checks.js'
export { rowCount } from './errors/problem.js'
export { describe } from './errors/describe.js'
export { suggest } from './errors/suggest.js'
export { variablesOn, type Model } from './field/model.js'
export { domainOf } from './flow/domain.js'
export { Flow } from './flow/flow.js'
export { gatherPositions } from './flow/positions.js'
export { countOf, isSphere, seedsOutside, type Seeds, type SeedSphere } from './flow/seeds.js'
export type { FlowDirection, LinePoint } from './flow/trace-line.js'
export { checkTraceRequest, checkTriples, interpolate, traceLines } from './flow/trace.js'
export { ellipsized, placeLabels, tickRoomOf, type AxisLabel } from './guides/axis-labels.js'
export {
  axisMarks,
  type AxisMarks,
  type AxisOptions,
  type AxisTicks,
  type TickFormat,
} from './guides/axis-marks.js'
export type { Viewpoint } from './guides/axis-edges.js'
export { plotWindow, visibleWindow, type AxisWindow } from './guides/axis-window.js'
export { contoursAmong, contourValues, inkOn } from './guides/contours.js'
export { formatDate, formatValue, NO_VALUE, formatCell } from './guides/format.js'
export { colorOf, figureOf, plainFigure, type GuideGroup } from './guides/legend-groups.js'
export { collide, insetBy, type Insets, type Rect } from './guides/rect.js'
export { entriesOf } from './guides/row-entries.js'
export { rulerOf, type Ruler } from './guides/ruler.js'
export { basisFrom, shapeImage, spanOf, type Basis, type Figure } from './guides/shape-image.js'
export { looksAlike, sharedGroupsOf } from './guides/shared-groups.js'
export { stripOf } from './guides/strip.js'
export { extentText, labelled, ticksOf, titleOf } from './guides/ticks.js'
export {
  isDated,
  outputOf,
  stopsOf,
  type ChannelScale,
  type Scale,
} from './mappings/channel-scale.js'
export {
  APPEARANCE_CHANNELS,
  AXES,
  CHANNELS,
  MISSING_SHAPE,
  numberRulesOf,
  rulesOf,
  SCALAR_CHANNELS,
  type AppearanceChannel,
  type Axis,
  type ScalarChannel,
} from './mappings/channels.js'
export type { ColorChannelScale } from './mappings/color-scale.js'
export { tensorsOf } from './mappings/tensor-column.js'
export type { Variable } from './mappings/variable.js'
export {
  DROP_LINES,
  type DropLinesOptions,
  type PackedDropLines,
} from './marks/drop-lines/drop-lines.js'
export { BarEndReader } from './marks/error-bars/bar-ends.js'
export {
  ERROR_BARS,
  type ErrorBarsOptions,
  type PackedErrorBars,
} from './marks/error-bars/error-bars.js'
export type { OwnGlyphSize } from './field/glyph-size.js'
export { GLYPHS, type PackedShapes } from './marks/glyphs/glyphs.js'
export { toEqualArea, withEqualArea } from './shapes/equal-area.js'
export { type SpriteTable, levelOf } from './shapes/family.js'
export {
  meshesOf,
  radiusOfMeshes,
  spriteShapesOf,
  type ShapesInUse,
} from './marks/glyphs/shapes-in-use.js'
export { NO_LABEL, SELECTED, type Candidates } from './marks/labels/candidates.js'
export { LABELS, type LabelsOptions, type PackedLabels } from './marks/labels/labels.js'
export { DEFAULT_LINE_WIDTH, LINES, type LinesOptions } from './marks/lines/lines.js'
export { LINKS, type LinksOptions } from './marks/links/links.js'
export {
  FADING_IN,
  FADING_OUT,
  ITEM_MASK,
  NO_SEGMENT,
  SEGMENT_MASK,
  SOLID,
  strengthOf,
  UNDRAWN,
  type Path,
  type PackedPath,
} from './marks/path.js'
export { placePoints } from './marks/place-points.js'
export { markSpec, type MarkOptions, type MarkType } from './marks/mark.js'
export { layOutLines, type LaidOutLines } from './marks/streamlines/lay-out-lines.js'
export {
  requestOf,
  STREAMLINES,
  type PackedStreamlines,
  type StreamlinesOptions,
} from './marks/streamlines/streamlines.js'
export { readSource } from './mappings/source.js'
export { colorFor, levelOn, type ColorRamp } from './marks/surface/color-ramp.js'
export { isosurfaceMesh } from './marks/surface/isosurface-mesh.js'
export {
  ISOSURFACE,
  valuesAt,
  type IsosurfaceOptions,
  type PackedIsosurface,
} from './marks/surface/isosurface.js'
export {
  edgeMasksOf,
  meshOfFaces,
  placesKey,
  placesOf,
  type SurfaceMesh,
} from './marks/surface/mesh.js'
export type { Nodes } from './marks/surface/nodes.js'
export { smoothNormals } from './marks/surface/normals.js'
export {
  drawnMix,
  nearestFrame,
  type PackedSurface,
  type Paint,
} from './marks/surface/pack-surface.js'
export { SURFACE, type SurfaceOptions } from './marks/surface/surface.js'
export type { Aging, PackedTrails } from './marks/trails/pack-trails.js'
export { TrailReader } from './marks/trails/trail-reader.js'
export { TRAILS, type TrailsOptions } from './marks/trails/trails.js'
export { COMPACT_MISSING, readLane, type Lane } from './packing/lane.js'
export { isSymmetric } from './packing/row-buffers.js'
export { circleGeometryAt } from './shapes/circle.js'
export { missingGeometry } from './shapes/missing.js'
export { checkLevels } from './shapes/options.js'
export { dot, type Point } from './shapes/surface.js'
export { longestSide, upright, type Layout } from './space/layout.js'
export type { SpaceOptions } from './space/options.js'
export { axisLines, isLinear, project, projectionKey, unproject } from './space/projection.js'
export type { FieldOptions, FieldSettings } from './state/field-options.js'
export { FieldState, type StateListener } from './state/field-state.js'
export type { Layer } from './state/layers.js'
export { SpaceState, type TransitionScope } from './state/space-state.js'
export { finish, type Work } from './summaries/blocks.js'
export { columnLike } from './summaries/column-sums.js'
export { measureExtent, positionsOf } from './summaries/positions.js'
export { rowsWithin } from './summaries/rows-within.js'
export { zoomedGrid, type ZoomedGrid } from './summaries/zoomed-grid.js'
export { binOf, closeBox, isOpen, type CellGrid } from './summaries/cell-grid.js'
export {
  checkSummaryOptions,
  readBins,
  readBounds,
  type Box,
  type CellOptions,
  type SummaryOptions,
} from './summaries/options.js'
export { summarizeTable, type SummarizeOptions } from './summaries/summarize-table.js'
export {
  COUNT_MAPPINGS,
  placeMappings,
  SPREAD_AXES,
  SUMMARY_NAMES,
  summarizedNames,
  summaryTable,
  type SummaryFigures,
  type SummaryInfo,
} from './summaries/summary-table.js'
export { withoutBlanks } from './table/blanks.js'
export { categoryKey, quantitiesOf, toNumber } from './table/coerce.js'
export {
  bigintColumn,
  booleanColumn,
  categoryColumn,
  Column,
  dateColumn,
  numberColumn,
} from './table/column.js'
export { isBigIntArray, isNumberArray, type NumberArray } from './table/number-array.js'
export { componentOf, derive, magnitudeOf, zipColumns } from './table/derive.js'
export { isBlank } from './table/extent.js'
export { contentOf, type Content } from './table/feed.js'
export { fromArrow } from './table/from-arrow.js'
export { toColumn } from './table/infer-column.js'
export { int64Column } from './table/int64-column.js'
export { sortedSample } from './table/sample.js'
export { Table, tableOf, userRow, type AnyRow } from './table/table.js'
export {
  CELL,
  gridTopology,
  type CellFaces,
  type CellTopology,
  type GridTopology,
  type PositionColumns,
  type Topology,
} from './table/topology.js'
export { uniqueNames } from './table/unique-names.js'
export { keysOf } from './time/pairing.js'
export { locate } from './time/timeline.js'
export { Definitions, idOf } from './svg/definitions.js'
export { ExtentGrid } from './svg/extent-grid.js'
export {
  decimal,
  element,
  escapeXml,
  fractionsOf,
  group,
  hexOf,
  opacityOf,
  type Attributes,
} from './svg/markup.js'
export {
  facesOnScreen,
  fragmentsOf,
  HIDDEN,
  Occluders,
  visibleParts,
  type Face,
} from './svg/occlusion.js'
export { Outline, regionOf } from './svg/outline.js'
export {
  areaOfPolygon,
  attributeOf,
  between,
  cutIntoBands,
  DEPTH,
  extentOf,
  pointInside,
  SHADE,
  split,
  WEIGHT,
  zeroLine,
  type Extent,
  type Polygon,
  type Vertex,
} from './svg/polygon.js'
export { headlight, shadePaths } from './svg/shading.js'
export { sphereShade } from './svg/sphere-shade.js'
export { joinMissingTogether } from './guides/missing-together.js'
