import { geoOutline, type Table } from 'glyphfield/core'
import { useEffect, useState } from 'react'
import { feature } from 'topojson-client'
import url from 'world-atlas/land-110m.json?url'

export interface Coastlines {
  readonly outline?: Table
  /** The coastlines' credit, or why they are not there. */
  readonly note?: string
}

const CREDIT = 'Coastlines: Natural Earth'
const FAILURE = 'The coastlines could not be loaded. Switch them off and on to try again.'

let loaded: Table | undefined

async function load(): Promise<Table> {
  const response = await fetch(url)
  if (!response.ok) throw new Error(`${url} gave the status ${response.status}.`)
  const world = (await response.json()) as Parameters<typeof feature>[0]
  return (loaded = geoOutline(feature(world, 'land')))
}

/** Natural Earth's coastlines at 1:110 million, fetched from the app's own site when first wanted. */
export function useCoastlines(wanted: boolean): Coastlines {
  const [outline, setOutline] = useState(loaded)
  const [failed, setFailed] = useState(false)
  useEffect(() => {
    if (!wanted || outline) return undefined
    load().then(setOutline, () => setFailed(true))
    return () => setFailed(false)
  }, [wanted, outline])
  if (!wanted) return {}
  return outline ? { outline, note: CREDIT } : { note: failed ? FAILURE : undefined }
}
