import { describe, GlyphError } from '#core'
import { isObject } from '../check-options.js'
import type { DataFiles, DataSource, ReadOptions } from '../options.js'
import { PARQUET_START } from '../parquet/magic.js'
import { ReadContext } from '../read-context.js'
import { latin1 } from '../text/decode.js'
import { declareCharset } from '../text/encoding.js'
import { readStream } from './byte-buffer.js'
import { download, openHttpRanges } from './http.js'
import { openLocalFile, pathToUrl } from './local-file.js'
import type { Ranges } from './ranges.js'

// Unlike instanceof, these tags also recognize objects from another frame or a test's sandbox.
const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)
const isBlob = (value: unknown): value is Blob => /^(Blob|File)$/.test(tagOf(value))
const isBuffer = (value: unknown): value is ArrayBuffer => tagOf(value).endsWith('ArrayBuffer')

/** Whether a source is a list or a folder's handle. Text and typed arrays are iterable too. */
export function isParts(source: unknown): source is DataFiles & object {
  if (!isObject(source) || ArrayBuffer.isView(source)) return false
  return Symbol.iterator in source || isFolderHandle(source)
}

export const isFolderHandle = (source: object): source is FileSystemDirectoryHandle =>
  'kind' in source && source.kind === 'directory'

/** Checks a source, and makes its context from its name and URL. */
export function contextFor(source: DataSource, options: ReadOptions): ReadContext {
  if (isBlob(source)) return new ReadContext(options.name ?? (source as File).name ?? '', options)
  if (isBuffer(source) || ArrayBuffer.isView(source))
    return new ReadContext(options.name ?? '', options)
  const url = typeof source === 'string' || tagOf(source) === 'URL' ? toUrl(String(source)) : null
  if (url) return new ReadContext(options.name ?? nameOf(url), options, url)
  throw new GlyphError(
    'invalid-argument',
    `readData cannot read ${describe(source)}. Pass a URL, a File, a Blob or bytes; ` +
      'wrap the text of a file as new Blob([text]).',
  )
}

function toUrl(text: string): URL | undefined {
  if (text === '' || (/[\r\n]/.test(text) && !text.startsWith('data:'))) return undefined
  const base = globalThis.document?.baseURI ?? globalThis.location?.href
  try {
    // One letter before a colon is a Windows drive.
    return /^[a-z][a-z\d+.-]+:/i.test(text) || base ? new URL(text, base) : pathToUrl(text)
  } catch {
    return undefined
  }
}

/** The last part of the path. The query is left out of messages, since it may hold a secret. */
function nameOf({ protocol, pathname, host }: URL): string {
  if (protocol === 'data:' || protocol === 'blob:') return ''
  const name = pathname.split('/').findLast(Boolean) ?? host
  try {
    return decodeURIComponent(name)
  } catch {
    return name
  }
}

async function blobOf(source: DataSource, context: ReadContext): Promise<Blob | undefined> {
  if (context.url?.protocol === 'file:') return openLocalFile(context.url, context)
  return isBlob(source) ? source : undefined
}

async function readBlob(blob: Blob, context: ReadContext, isRange = false): Promise<Uint8Array> {
  context.checkLimit('bytes', blob.size)
  try {
    if (!blob.stream) return new Uint8Array(await blob.arrayBuffer())
    return await readStream(blob.stream(), blob.size, context, isRange)
  } catch (error) {
    if (error instanceof GlyphError) throw error
    const reason = `it could not be opened (${String(error)}). Check that it is a file and still there.`
    throw context.error('load-failed', reason, error)
  }
}

export async function loadBytes(source: DataSource, context: ReadContext): Promise<Uint8Array> {
  const blob = await blobOf(source, context)
  if (blob) {
    declareCharset(blob.type, context)
    return readBlob(blob, context)
  }
  if (context.url) return download(context.url, context)
  // The result is a plain Uint8Array, because slice() on a Node Buffer would not copy.
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source as ArrayBuffer)
  context.checkLimit('bytes', bytes.length)
  return bytes
}

/** Opens a Parquet file for reading in parts where its source allows, and loads any other whole. */
export async function openRanges(
  source: DataSource,
  context: ReadContext,
): Promise<Ranges | Uint8Array> {
  const blob = await blobOf(source, context)
  let opened: Ranges | Uint8Array | undefined
  if (blob) {
    opened = {
      size: blob.size,
      read: (start, end) => readBlob(blob.slice(start, end), context, true),
    }
  } else if (context.url?.protocol.startsWith('http')) {
    opened = await openHttpRanges(context.url, context)
  }
  if (opened instanceof Uint8Array) return opened
  if (opened && opened.size > 8 && PARQUET_START.test(latin1(await opened.read(0, 8)))) {
    return opened
  }
  return loadBytes(source, context)
}
