import { GlyphError } from '#core'
import type { ReadContext } from '../read-context.js'
import { declareCharset } from '../text/encoding.js'
import { ByteBuffer, readStream } from './byte-buffer.js'
import { defaultFetch, STILL_GZIP } from './default-fetch.js'
import type { Ranges } from './ranges.js'

/** How many bytes are requested to find out whether a server supports ranges. */
const PROBE_BYTES = 8

const discard = (response: Response) => void response.body?.cancel().catch(() => undefined)

async function send(url: URL, context: ReadContext, init?: RequestInit): Promise<Response> {
  const { fetch = defaultFetch, signal } = context.options
  try {
    return await fetch(url.href, { ...init, signal })
  } catch (error) {
    if (error instanceof GlyphError) throw error
    const remedy = 'Check the address, the network, and that the server allows this origin (CORS).'
    throw context.error('load-failed', `the request to ${url.origin} failed. ${remedy}`, error)
  }
}

async function bodyOf(
  response: Response,
  url: URL,
  context: ReadContext,
  isRange = false,
): Promise<Uint8Array> {
  if (!response.ok) {
    discard(response)
    const status = `HTTP ${response.status} ${response.statusText}`.trim()
    const reason = `${url.origin}${url.pathname} answered ${status}. Check the address and your access.`
    throw context.error('http-error', reason)
  }
  // After a redirect, the files that this one names are looked for beside its new URL, unless that
  // is on another origin.
  if (response.redirected && new URL(response.url).origin === url.origin) {
    context.url = new URL(response.url)
  }
  const { headers } = response
  declareCharset(headers.get('content-type'), context)
  if (!response.body) return new Uint8Array(await response.arrayBuffer())
  const length = headers.has('content-encoding') ? 0 : Number(headers.get('content-length')) || 0
  const bytes = await readStream(response.body, length, context, isRange).catch(
    (error: unknown) => {
      throw error instanceof GlyphError ? error : context.truncated('the download broke off')
    },
  )
  if (!headers.has(STILL_GZIP)) return bytes
  return (await import('../compression/gzip.js')).gunzip(bytes, context)
}

/** Where a partial response starts, and the size of the whole file. Each is NaN if not told. */
function contentRange({ headers }: Response) {
  const [, start, size] = /(\d+)-\d+\/(\d+|\*)/.exec(headers.get('content-range') ?? '') ?? []
  return { start: Number(start), size: Number(size) }
}

export async function download(url: URL, context: ReadContext): Promise<Uint8Array> {
  const response = await send(url, context)
  const bytes = await bodyOf(response, url, context)
  if (response.status === 206 && contentRange(response).size !== bytes.length) {
    const found = `the server sent only a part of it (HTTP 206), though the whole was asked for.`
    throw context.error('truncated-file', `${found} Check the server, and any cache before it.`)
  }
  return bytes
}

/** Whether two responses are of different versions of a file, as far as their headers show. */
function isOtherVersion(first: Response, later: Response): boolean {
  const differs = (header: string) => {
    // A server that packs a file may mark its tag as weak, or add the encoding to it.
    const [a, b] = [first, later].map(({ headers }) =>
      headers.get(header)?.replace(/^W\/|-(gzip|br)(?="$)/g, ''),
    )
    return a && b ? a !== b : undefined
  }
  return differs('etag') ?? differs('last-modified') ?? false
}

/**
 * Gives a reader of ranges if the server supports them, the whole file if the server sent that
 * instead, and otherwise undefined.
 */
export async function openHttpRanges(
  url: URL,
  context: ReadContext,
): Promise<Ranges | Uint8Array | undefined> {
  const range = (start: number, end: number) =>
    send(url, context, { headers: { Range: `bytes=${start}-${end - 1}` } })
  // A server may refuse the Range header from another origin, and still give the whole file.
  const probe = await range(0, PROBE_BYTES).catch(() => undefined)
  if (probe?.status === 200) return bodyOf(probe, url, context)
  if (probe?.status !== 206 || probe.headers.has('content-encoding')) {
    if (probe) discard(probe)
    return undefined
  }
  const head = await bodyOf(probe, url, context, true)
  // Across origins Content-Range is hidden unless exposed, whereas Content-Length never is.
  const size =
    contentRange(probe).size ||
    (await send(url, context, { method: 'HEAD' }).then(
      ({ ok, headers }) => ok && Number(headers.get('content-length')),
      () => 0,
    ))
  if (!size) return undefined

  const changed = () =>
    context.error('load-failed', 'it changed on the server while it was read. Read it again.')
  let whole: Uint8Array | undefined

  /** Requests a range. The server may send only the start of it. */
  const readSome = async (start: number, end: number): Promise<Uint8Array> => {
    const response = await range(start, end)
    const sent = contentRange(response)
    // The status 416 says that the file has become too short for the range.
    const isResized = response.status === 416 || (sent.size >= 0 && sent.size !== size)
    if (isResized || (response.ok && isOtherVersion(probe, response))) {
      discard(response)
      throw changed()
    }
    const bytes = await bodyOf(response, url, context, true)
    if (response.status !== 206) {
      if (bytes.length !== size) throw changed()
      return (whole = bytes).subarray(start, end)
    }
    const isMisplaced = sent.start >= 0 && sent.start !== start
    if (!isMisplaced && bytes.length > 0 && bytes.length <= end - start) return bytes
    const found = `the server sent ${bytes.length} bytes that are not the ${end - start} at ${start}`
    throw context.truncated(found)
  }

  async function read(start: number, end: number): Promise<Uint8Array> {
    if (end <= head.length) return head.subarray(start, end)
    const buffer = new ByteBuffer(context)
    while (!whole && start + buffer.length < end) {
      const bytes = await readSome(start + buffer.length, end)
      if (bytes.length === end - start) return bytes
      buffer.add(bytes)
    }
    return whole?.subarray(start, end) ?? buffer.bytes
  }
  return { size, read }
}
