// Node's fetch unpacks a gzip body that is cut short without an error. So there, the body is kept
// from fetch's decoder, and unpacked by the reader, which checks its end and its checksum.

/** A response has this header in place of Content-Encoding if its body is still gzip. */
export const STILL_GZIP = 'x-glyphfield-still-gzip'

/** The parts of the `dispatcher` option of Node's fetch that are used here. */
interface Dispatcher {
  dispatch(request: { method: string }, handler: Handler): boolean
}

interface Handler {
  /** `headers` holds each name followed by its value. */
  onHeaders?(status: number, headers: unknown[], ...rest: unknown[]): boolean
}

/** Where Node keeps the dispatcher that makes its requests, which the user may have replaced. */
const GLOBAL_DISPATCHER = Symbol.for('undici.globalDispatcher.1')
/** Later versions of Node's HTTP client have another interface for handlers. */
const LAST_KNOWN_UNDICI = 7

const host = globalThis as unknown as {
  Buffer: { from(text: string): unknown }
  process?: { versions?: { undici?: string } }
  [GLOBAL_DISPATCHER]?: Dispatcher
}

const keepGzip: Dispatcher = {
  dispatch(request, handler) {
    const onHeaders = handler.onHeaders?.bind(handler)
    if (onHeaders && request.method === 'GET') {
      handler.onHeaders = (status, headers, ...rest) =>
        onHeaders(status, status === 200 ? markGzip(headers) : headers, ...rest)
    }
    return (host[GLOBAL_DISPATCHER] as Dispatcher).dispatch(request, handler)
  },
}

function markGzip(headers: unknown[]): unknown[] {
  const isGzipHeader = (i: number) =>
    i % 2 === 0 &&
    /^content-encoding:(x-)?gzip$/i.test(`${String(headers[i])}:${String(headers[i + 1])}`)
  return headers.map((item, i) => (isGzipHeader(i) ? host.Buffer.from(STILL_GZIP) : item))
}

/** The global `fetch`, which in Node leaves a gzip body packed. */
export function defaultFetch(url: string, init: RequestInit): Promise<Response> {
  // Making a Headers also loads Node's HTTP client, which sets the global dispatcher.
  const headers = new Headers(init.headers)
  const version = Number.parseInt(host.process?.versions?.undici ?? '')
  if (!(version <= LAST_KNOWN_UNDICI && host[GLOBAL_DISPATCHER])) return fetch(url, init)
  // Other encodings would be unpacked unchecked.
  if (!headers.has('range') && init.method !== 'HEAD') headers.set('accept-encoding', 'gzip')
  return fetch(url, { ...init, headers, dispatcher: keepGzip } as RequestInit)
}
