import { describe, GlyphError } from '#core'
import type { DataSource, ReadOptions } from '../options.js'
import { PARQUET_START } from '../parquet/magic.js'
import { Reading } from '../reading.js'
import { latin1 } from '../text/decode.js'
import { readStream } from './byte-buffer.js'
import { download, openHttpRanges } from './http.js'
import { openLocalFile, pathToUrl } from './local-file.js'

/** A file of which any stretch can be loaded alone. */
export interface Ranges {
  readonly size: number
  read(start: number, end: number): Promise<Uint8Array>
}

// Tags, unlike instanceof, also know objects of another frame or of a test's sandbox.
const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)
const isBlob = (value: unknown): value is Blob => /^(Blob|File)$/.test(tagOf(value))
const isBuffer = (value: unknown): value is ArrayBuffer => tagOf(value).endsWith('ArrayBuffer')

/** Checks a source, and finds its name and place. */
export function startReading(source: DataSource, options: ReadOptions): Reading {
  if (isBlob(source)) return new Reading(options.name ?? (source as File).name ?? '', options)
  if (isBuffer(source) || ArrayBuffer.isView(source))
    return new Reading(options.name ?? '', options)
  const url = typeof source === 'string' || tagOf(source) === 'URL' ? toUrl(String(source)) : null
  if (url) return new Reading(options.name ?? nameOf(url), options, url)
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

async function blobOf(source: DataSource, reading: Reading): Promise<Blob | undefined> {
  if (reading.url?.protocol === 'file:') return openLocalFile(reading.url, reading)
  return isBlob(source) ? source : undefined
}

async function readBlob(blob: Blob, reading: Reading, part = false): Promise<Uint8Array> {
  reading.check('bytes', blob.size)
  try {
    if (!blob.stream) return new Uint8Array(await blob.arrayBuffer())
    return await readStream(blob.stream(), blob.size, reading, part)
  } catch (error) {
    if (error instanceof GlyphError) throw error
    const reason = `it could not be opened (${String(error)}). Check that it is a file and still there.`
    throw reading.error('load-failed', reason, error)
  }
}

export async function loadBytes(source: DataSource, reading: Reading): Promise<Uint8Array> {
  const blob = await blobOf(source, reading)
  if (blob) return readBlob(blob, reading)
  if (reading.url) return download(reading.url, reading)
  // A plain view, since a Node Buffer's slice() does not copy.
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source as ArrayBuffer)
  reading.check('bytes', bytes.length)
  return bytes
}

/** Opens a Parquet file for reading in parts where its source allows, and loads any other whole. */
export async function openRanges(
  source: DataSource,
  reading: Reading,
): Promise<Ranges | Uint8Array> {
  const blob = await blobOf(source, reading)
  let opened: Ranges | Uint8Array | undefined
  if (blob) {
    opened = {
      size: blob.size,
      read: (start, end) => readBlob(blob.slice(start, end), reading, true),
    }
  } else if (reading.url?.protocol.startsWith('http')) {
    opened = await openHttpRanges(reading.url, reading)
  }
  if (opened instanceof Uint8Array) return opened
  if (opened && opened.size > 8 && PARQUET_START.test(latin1(await opened.read(0, 8)))) {
    return opened
  }
  return loadBytes(source, reading)
}
