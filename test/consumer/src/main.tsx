import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
// scripts/check-install.js writes the two data files, and the README's three examples.
import { Cars } from './cars.js'
import cars from './cars.json'
import { land } from './land.js'
import { Quakes } from './quakes.js'
import quakes from './quakes.json'
import { Shadows } from './shadows.js'
import { Translucent } from './translucent.js'

const NO_LAND = { type: 'FeatureCollection', features: [] }

function Page({ query }: { query: URLSearchParams }) {
  const light = query.get('light')
  if (light) return <Shadows light={light} />
  if (query.has('translucent')) return <Translucent quakes={quakes} />
  if (query.has('cars')) return <Cars cars={cars} />
  return <Quakes land={query.has('no-land') ? NO_LAND : land} />
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Page query={new URLSearchParams(location.search)} />
  </StrictMode>,
)
