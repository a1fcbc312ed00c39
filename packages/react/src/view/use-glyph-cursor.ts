import { useFrame, useThree } from '@react-three/fiber'
import { useEffect, useRef, useState } from 'react'
import { sameValue } from '#core'
import { areaOf } from '../dom/view-area.js'
import type { PointedRow } from '../field/field-registry.js'
import { selectionAfterClick } from '../field/selection-after-click.js'
import { useLatest } from '../hooks/use-latest.js'
import { placeAt, projectToCanvas } from './canvas-point.js'
import { eyesOf } from './eyes.js'
import { fieldsIn, announcementOf, followKey, stepFrom, type Cursor } from './glyph-cursor.js'

/** The keyboard's place among the glyphs of a canvas, with a ring on it for each eye. */
export function useGlyphCursor() {
  const get = useThree((state) => state.get)
  const [message, setMessage] = useState('')
  const cursor = useRef<Cursor>(undefined)
  const rings = useRef<(HTMLElement | null)[]>([])
  /** What the cursor last put in its field's `pointed`. */
  const lastPointed = useRef<PointedRow>(undefined)

  const clearPointed = () => {
    const pointed = cursor.current?.field.pointed
    if (pointed && pointed.get() === lastPointed.current) pointed.set(null)
    lastPointed.current = undefined
  }
  const leave = useLatest(() => {
    clearPointed()
    cursor.current = undefined
    for (const ring of rings.current) if (ring) placeAt(ring, undefined)
    setMessage('')
  })

  const placeRings = (overridesMouse: boolean) => {
    if (!cursor.current) return
    const followed = followKey(cursor.current)
    if (!followed) return leave()
    const { field, index } = (cursor.current = followed)
    const position = field.object.parent && field.object.getGlyphPosition(index)
    if (!position) return leave()
    field.object.localToWorld(position)
    const state = get()
    const points = eyesOf(state).map((eye) => projectToCanvas(eye, position))
    rings.current.forEach((ring, eye) => ring && placeAt(ring, points[eye]))
    const place = areaOf(state).inWindow(points[0] ?? { x: 0.5, y: 0.5 })
    const pointed = { index, ...place, follows: true }
    const current = field.pointed.get()
    // A glyph that the mouse has come to since keeps its tooltip.
    const free = overridesMouse || current === null || current === lastPointed.current
    if (free && !sameValue(pointed, current)) field.pointed.set((lastPointed.current = pointed))
  }
  useFrame(() => placeRings(false))
  useEffect(() => leave, [leave])

  const step = (direction: 1 | -1, fromEnd: boolean) => {
    const next = stepFrom(fieldsIn(get().scene), fromEnd ? undefined : cursor.current, direction)
    if (next?.field !== cursor.current?.field) leave()
    if (!next) return setMessage('No glyphs are shown.')
    cursor.current = next
    placeRings(true)
    setMessage(announcementOf(next, next.field.selection.rows.includes(next.index)))
  }
  const select = (adding: boolean) => {
    if (!cursor.current) return
    const { field, index } = cursor.current
    const rows = selectionAfterClick(field.selection.rows, index, adding)
    field.selection.set(rows)
    setMessage(`${rows.includes(index) ? 'Selected' : 'Not selected'}. ${rows.length} in all.`)
  }
  /** Leaves the glyph, or else clears the selection, and says whether there was either. */
  const escape = () => {
    if (cursor.current) {
      leave()
      return true
    }
    const selecting = fieldsIn(get().scene).filter(({ selection }) => selection.active)
    for (const { selection } of selecting) selection.set([])
    if (selecting.length > 0) setMessage('Selection cleared.')
    return selecting.length > 0
  }
  return { message, rings, step, select, escape, leave }
}
