// What the other packages may import, as "#core": the public names, and some that users do not get.
export * from './index.js'

export { deepEqual, sameValue, withOwnArrays, type EqualityRules } from './cache/equality.js'
export { Memo } from './cache/memo.js'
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
  rowOfItem,
  type Display,
  type Keyframe,
  type RangeTest,
} from './display/display.js'
export { AMBIENT, DIFFUSE, LIGHT, MARKED } from './display/light.js'
export { RowReader, RowSample } from './display/row-reader.js'
export { checkAmount, checkChoice, checkNumber, refusal } from './errors/checks.js'
export { rowCount } from './errors/problem.js'
export { describe } from './errors/describe.js'
export { suggest } from './errors/suggest.js'
export { variablesOn, type Model } from './field/model.js'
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
export { formatDate, formatValue, NO_VALUE } from './guides/format.js'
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
export { GLYPHS, type PackedShapes } from './marks/glyphs/glyphs.js'
export { allMeshesOf, meshesOf, type ShapesInUse } from './marks/glyphs/shapes-in-use.js'
export {
  DEFAULT_LINE_WIDTH,
  LINES,
  type LinesOptions,
  type PackedLines,
} from './marks/lines/lines.js'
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
} from './marks/path.js'
export { markSpec, type MarkOptions, type MarkType } from './marks/mark.js'
export { COMPACT_MISSING, readLane, type Lane } from './packing/lane.js'
export { isSymmetric } from './packing/row-buffers.js'
export { circleGeometryAt } from './shapes/circle.js'
export { levelOf } from './shapes/family.js'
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
export { checkSummaryOptions, readBins, readBounds, type Box } from './summaries/options.js'
export { summarizeTable, type SummarizeOptions } from './summaries/summarize-table.js'
export {
  COUNT_MAPPINGS,
  placeMappings,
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
export { componentOf, derive, zipColumns } from './table/derive.js'
export { isBlank } from './table/extent.js'
export { contentOf, type Content } from './table/feed.js'
export type { Faces } from './table/faces.js'
export { fromArrow } from './table/from-arrow.js'
export { toColumn } from './table/infer-column.js'
export { int64Column } from './table/int64-column.js'
export { sortedSample } from './table/sample.js'
export { Table, tableOf, userRow, type AnyRow } from './table/table.js'
export {
  CELL,
  type CellTopology,
  type GridTopology,
  type PositionColumns,
  type Topology,
} from './table/topology.js'
export { uniqueNames } from './table/unique-names.js'
export { locate } from './time/timeline.js'
