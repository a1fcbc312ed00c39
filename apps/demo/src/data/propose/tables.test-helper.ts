import { toTable } from 'glyphfield/core'
import { proposeLook } from '../propose.js'

export const rows = (make, length = 60) => toTable(Array.from({ length }, (_, i) => make(i)))
export const lookOf = (make, length = 60) => proposeLook(rows(make, length))

/** From −1 to 1. Waves of different `k` are unrelated. */
export const wave = (i, k) => Math.sin(i * k)

/** The column on each channel. */
export const sourcesIn = ({ channels }) =>
  Object.fromEntries(Object.entries(channels).map(([to, encoding]) => [to, Object(encoding).from]))

export const marksIn = (look) => (look.marks ?? []).map(({ mark }) => mark)
