import { GlyphError } from '#core'
import type { ReadContext } from '../read-context.js'
import { readStream } from './byte-buffer.js'
import type { Ranges } from './ranges.js'

/** How many bytes are requested to find out whether a server supports ranges. */
const PROBE_BYTES = 8

const discard = (response: Response) => void response.body?.cancel().catch(() => undefined)

async function send(url: URL, context: ReadContext, init?: RequestInit): Promise<Response> {
  const { fetch = globalThis.fetch, signal } = context.options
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
  if (!response.body) return new Uint8Array(await response.arrayBuffer())
  const { headers } = response
  const length = headers.has('content-encoding') ? 0 : Number(headers.get('content-length')) || 0
  try {
    return await readStream(response.body, length, context, isRange)
  } catch (error) {
    throw error instanceof GlyphError ? error : context.truncated('the download broke off')
  }
}

export async function download(url: URL, context: ReadContext): Promise<Uint8Array> {
  return bodyOf(await send(url, context), url, context)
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
    Number(probe.headers.get('content-range')?.split('/')[1]) ||
    (await send(url, context, { method: 'HEAD' }).then(
      ({ ok, headers }) => ok && Number(headers.get('content-length')),
      () => 0,
    ))
  if (!size) return undefined

  let whole: Uint8Array | undefined
  async function read(start: number, end: number): Promise<Uint8Array> {
    if (end <= head.length) return head.subarray(start, end)
    if (whole) return whole.subarray(start, end)
    const response = await range(start, end)
    const bytes = await bodyOf(response, url, context, true)
    if (response.status !== 206) return (whole = bytes).subarray(start, end)
    if (bytes.length === end - start) return bytes
    throw context.truncated(`the server sent ${bytes.length} of ${end - start} bytes at ${start}`)
  }
  return { size, read }
}
