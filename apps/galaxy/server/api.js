// The server's side of a source of summaries. A page chooses bounds and counts, and nothing else:
// no name and no text of a request ever reaches the database.

const BY = ['x', 'y', 'z']
const MAX_CELLS = 100_000
const MAX_ROWS = 20_000
const MAX_BODY_BYTES = 1000

class Refusal extends Error {
  constructor(message, status = 400) {
    super(message)
    this.status = status
  }
}

const isTriple = (value, isItem) =>
  Array.isArray(value) && value.length === 3 && value.every(isItem)
const isCount = (value) => Number.isInteger(value) && value > 0

function readBounds(bounds) {
  const { min, max } = bounds ?? {}
  const areCorners = isTriple(min, Number.isFinite) && isTriple(max, Number.isFinite)
  if (areCorners && min.every((low, k) => low <= max[k])) return { min, max }
  throw new Refusal('bounds must be { min, max }, with three numbers each and min not above max.')
}

function readBins(bins) {
  if (isTriple(bins, isCount) && bins[0] * bins[1] * bins[2] <= MAX_CELLS) return bins
  throw new Refusal(`bins must be three whole numbers that make at most ${MAX_CELLS} cells.`)
}

function readLimit(limit) {
  if (isCount(limit) && limit <= MAX_ROWS) return limit
  throw new Refusal(`limit must be a whole number from 1 to ${MAX_ROWS}.`)
}

async function readBody(request, fields) {
  // A page of another site cannot send this type without the server's consent.
  if (request.method !== 'POST' || request.headers['content-type'] !== 'application/json') {
    throw new Refusal('Send a POST of the type application/json.', 415)
  }
  if (!(Number(request.headers['content-length']) <= MAX_BODY_BYTES)) {
    throw new Refusal(`Send a body of a stated length, up to ${MAX_BODY_BYTES} bytes.`, 413)
  }
  let text = ''
  for await (const chunk of request) text += chunk
  let body
  try {
    body = JSON.parse(text) ?? {}
  } catch {
    throw new Refusal('The body is not JSON.')
  }
  const unknown = Object.keys(body).find((name) => !fields.includes(name))
  if (unknown !== undefined) throw new Refusal(`There is no field ${JSON.stringify(unknown)}.`)
  return body
}

/** A table as an object of columns, which is data that a field takes. */
function columnsOf(table) {
  const cellsOf = (column) => Array.from({ length: table.length }, (_, row) => column.get(row))
  return Object.fromEntries(table.names.map((name) => [name, cellsOf(table.column(name))]))
}

/** Makes the handler of `/api/extent`, `/api/summarize` and `/api/rows`. */
export async function createApi(source) {
  // The table never changes.
  const extent = await source.extent({ by: BY })

  async function answer(request, signal) {
    if (request.url === '/api/extent') {
      await readBody(request, [])
      return extent
    }
    if (request.url === '/api/summarize') {
      const { bounds, bins } = await readBody(request, ['bounds', 'bins'])
      const asked = { by: BY, bounds: readBounds(bounds), bins: readBins(bins), signal }
      return columnsOf(await source.summarize(asked))
    }
    if (request.url === '/api/rows') {
      const { bounds, limit } = await readBody(request, ['bounds', 'limit'])
      const asked = { by: BY, bounds: readBounds(bounds), limit: readLimit(limit), signal }
      return columnsOf(await source.rows(asked))
    }
    throw new Refusal('Ask for /api/extent, /api/summarize or /api/rows.', 404)
  }

  return async function handle(request, response, next) {
    if (!request.url.startsWith('/api/')) return next()
    // When the view moves on, the page drops its request, and the query stops with it.
    const controller = new AbortController()
    response.on('close', () => controller.abort())
    response.setHeader('content-type', 'application/json')
    try {
      response.end(JSON.stringify(await answer(request, controller.signal)))
    } catch (error) {
      response.statusCode = error.status ?? (error.code === 'out-of-range' ? 400 : 500)
      response.end(JSON.stringify({ error: error.message }))
    }
  }
}
