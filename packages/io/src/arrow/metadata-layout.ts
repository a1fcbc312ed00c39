// FlatBuffers identify a field by its position in the schema. These positions, sizes and type
// numbers are from Arrow's Message.fbs, Schema.fbs and File.fbs.

export const MessageField = { HEADER_TYPE: 1, HEADER: 2, BODY_LENGTH: 3, METADATA: 4 } as const
export const FooterField = { SCHEMA: 1, DICTIONARIES: 2, RECORD_BATCHES: 3, METADATA: 4 } as const
export const SchemaField = { ENDIANNESS: 0, FIELDS: 1, METADATA: 2 } as const
/** The fields of Arrow's `Field`, which describes a column. */
export const ColumnField = {
  TYPE_TYPE: 2,
  TYPE: 3,
  DICTIONARY: 4,
  CHILDREN: 5,
  METADATA: 6,
} as const
export const DictionaryField = { IS_ORDERED: 2 } as const
export const UnionField = { TYPE_IDS: 1 } as const
export const DictionaryBatchField = { DATA: 1 } as const
export const RecordBatchField = {
  LENGTH: 0,
  NODES: 1,
  BUFFERS: 2,
  COMPRESSION: 3,
  VARIADIC_BUFFER_COUNTS: 4,
} as const
export const CompressionField = { CODEC: 0 } as const

/** The size in bytes of each kind of item in a vector. */
export const ItemBytes = { INT: 4, LONG: 8, FIELD_NODE: 16, BUFFER: 16, BLOCK: 24 } as const

export const HeaderType = { SCHEMA: 1, DICTIONARY_BATCH: 2 } as const
export const UNION_TYPE = 14
export const LITTLE_ENDIAN = 0
