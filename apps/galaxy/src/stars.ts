import type { SummarySource } from 'glyphfield/core'

async function post(path: string, body: object, signal?: AbortSignal) {
  const headers = { 'content-type': 'application/json' }
  const response = await fetch(path, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
    signal,
  })
  const answer = await response.json()
  if (!response.ok) throw new Error(answer.error)
  return answer
}

/** The table on the server, which is told only where to look, and how closely. */
export const stars: SummarySource = {
  extent: ({ signal }) => post('/api/extent', {}, signal),
  summarize: ({ bounds, bins, signal }) => post('/api/summarize', { bounds, bins }, signal),
  rows: ({ bounds, limit, signal }) => post('/api/rows', { bounds, limit }, signal),
}
