export { GlyphError } from './errors/glyph-error.js'
export type { Problem } from './errors/problem.js'
export { vectorColumn, type Column, type ColumnType } from './table/column.js'
export type { GlyphData, RowOf, TableData } from './table/data.js'
export type { Table, TimeSeries } from './table/table.js'
export { timeSeries, type TimeSeriesOptions } from './table/time-series.js'
export { appendRows } from './table/append.js'
export { toTable } from './table/to-table.js'
export { geoOutline } from './geo/geo-outline.js'
export * from './shapes/index.js'
export * from './color/index.js'
export type { Channel } from './mappings/channels.js'
export type { MapTarget, PackedGlyphs } from './mappings/map-target.js'
export { Mapping, type MappingOptions, type MapResult } from './mappings/mapping.js'
export type {
  Accessor,
  ColumnName,
  ChannelValue,
  MappingSpec,
  Source,
} from './mappings/mapping-spec.js'
export type { DomainValue, ScaleType, TransferOptions } from './scales/transfer-options.js'
export { rowFilter, type FilterSpec, type RowFilter } from './field/filters.js'
export { spreadFamily, type SpreadOptions } from './field/spread-family.js'
export type { Report } from './field/report.js'
export type { DataPoint } from './space/projection.js'
export type { TensorMeasure } from './tensors/measures.js'
export type { SummaryBounds } from './summaries/options.js'
export type {
  SummarizeRequest,
  ExtentRequest,
  RowsRequest,
  SummaryExtent,
  SummarySource,
} from './summaries/source.js'
export type { SummaryRow } from './summaries/summary-table.js'
