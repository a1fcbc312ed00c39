import type { FileMetaData } from 'hyparquet/src/types.js'
import { FlatBufferTable } from '../arrow/flatbuffer-table.js'
import {
  ColumnField,
  DictionaryField,
  MessageField,
  SchemaField,
} from '../arrow/metadata-layout.js'
import { viewOf } from '../columns/binary-numbers.js'
import { orderedInPandas } from '../columns/pandas-metadata.js'

/** An Arrow message starts with a marker and its length. */
const MESSAGE_PREFIX_BYTES = 8

export const metadataValue = ({ key_value_metadata: entries }: FileMetaData, wanted: string) =>
  entries?.find(({ key }) => key === wanted)?.value

/**
 * Which of the columns `names` hold ordered categories. Parquet has no such type, so writers say so
 * in the metadata of pandas or of Arrow, and keep the order in the column's dictionary.
 */
export function orderedColumns(metadata: FileMetaData, names: readonly string[]): Set<string> {
  const inArrow = orderedInArrow(metadataValue(metadata, 'ARROW:schema'))
  return new Set([
    ...orderedInPandas(metadataValue(metadata, 'pandas')),
    ...names.filter((_, index) => inArrow[index]),
  ])
}

/** For each field of a schema in base64, whether it is an ordered dictionary. */
function orderedInArrow(base64: string | undefined): boolean[] {
  if (!base64) return []
  try {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
    const message = new FlatBufferTable(viewOf(bytes.subarray(MESSAGE_PREFIX_BYTES)))
    const fields = message.table(MessageField.HEADER)?.tables(SchemaField.FIELDS) ?? []
    return fields.map(
      (field) => field.table(ColumnField.DICTIONARY)?.byte(DictionaryField.IS_ORDERED) === 1,
    )
  } catch {
    // The schema is only a hint, and the values do not depend on it.
    return []
  }
}
