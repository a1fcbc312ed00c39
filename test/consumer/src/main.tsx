import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
// scripts/check-install.js writes the two data files, and readme.tsx from the README's first example.
import land from './land.json'
import quakes from './quakes.json'
import { Quakes } from './readme.js'
import { Shadows } from './shadows.js'
import { Translucent } from './translucent.js'

const NO_LAND = { type: 'FeatureCollection', features: [] }

function Page({ query }: { query: URLSearchParams }) {
  const light = query.get('light')
  if (light) return <Shadows light={light} />
  if (query.has('translucent')) return <Translucent quakes={quakes} />
  return <Quakes quakes={quakes} land={query.has('no-land') ? NO_LAND : land} />
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Page query={new URLSearchParams(location.search)} />
  </StrictMode>,
)
