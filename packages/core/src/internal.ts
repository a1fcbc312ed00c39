// What the other packages may import, as "#core": the public names, and some that users do not get.
export * from './index.js'

export { packColor, unpackColor } from './color/color.js'
export {
  FAINTEST,
  FILTERED,
  isTranslucent,
  OPAQUE,
  RECEDED,
  RECEDED_OPACITY,
  sidesOf,
  type Display,
  type Side,
} from './display/display.js'
export { frameRow, Glyph, GlyphReader } from './display/glyph-reader.js'
export { AMBIENT, DIFFUSE, LIGHT, MARKED } from './display/light.js'
export { isEven } from './display/snapshot.js'
export { checkAmount, checkChoice, checkNumber, refusal } from './errors/checks.js'
export { describe } from './errors/describe.js'
export { suggest } from './errors/suggest.js'
export { FieldState } from './field/field-state.js'
export { upright, type Layout } from './field/layout.js'
export type { Model } from './field/model.js'
export type { FieldOptions } from './field/options.js'
export { ellipsized, placeLabels, type AxisLabel } from './guides/axis-labels.js'
export { axisMarks, type AxisMarks, type AxisTicks, type TickFormat } from './guides/axis-marks.js'
export { formatDate, formatValue, NO_VALUE } from './guides/format.js'
export { colorOf, figureOf, groupsOf, plainFigure, type Group } from './guides/legend-groups.js'
export { collide, type Rect } from './guides/rect.js'
export { entriesOf } from './guides/row-entries.js'
export { rulerOf, type Ruler } from './guides/ruler.js'
export { basisFrom, shapeImage, spanOf, type Basis, type Figure } from './guides/shape-image.js'
export { stripOf } from './guides/strip.js'
export { extentText, labelled, ticksOf, titleOf } from './guides/ticks.js'
export { outputOf, type ChannelScale, type Variable } from './mappings/channel-scale.js'
export {
  AXES,
  CHANNELS,
  LOOKS,
  MISSING_SHAPE,
  type Axis,
  type LookChannel,
} from './mappings/channels.js'
export type { ColorChannelScale } from './mappings/color-scale.js'
export { Memo } from './memo.js'
export type { Frame } from './packing/frame.js'
export { readLane, type Lane } from './packing/lane.js'
export { tensorsOf } from './packing/pack-tensors.js'
export { sameValue, withOwnArrays } from './same-value.js'
export { inferExtent } from './scales/infer-domain.js'
export { circleGeometryAt } from './shapes/circle.js'
export { levelOf } from './shapes/family.js'
export { missingGeometry } from './shapes/missing.js'
export { checkLevels } from './shapes/options.js'
export { dot, type Point } from './shapes/surface.js'
export { categoryKey, quantitiesOf, toNumber } from './table/coerce.js'
export {
  bigintColumn,
  booleanColumn,
  categoryColumn,
  Column,
  dateColumn,
  isBigIntArray,
  isNumberArray,
  numberColumn,
  type NumberArray,
} from './table/column.js'
export { derive } from './table/derive.js'
export { contentOf, type Content } from './table/feed.js'
export { fromArrow } from './table/from-arrow.js'
export { toColumn } from './table/infer-column.js'
export { int64Column } from './table/int64-column.js'
export { sortedSample } from './table/sample.js'
export { Table, tableOf, userRow, type AnyRow } from './table/table.js'
export { uniqueNames } from './table/unique-names.js'
export { locate } from './time/timeline.js'
