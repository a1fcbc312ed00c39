import { useFrame, useThree } from '@react-three/fiber'
import { useEffect, useRef, useState } from 'react'
import { sameValue } from '#core'
import type { Pointed } from '../field/field-registry.js'
import { useLatest } from '../field/use-latest.js'
import { clicked } from '../field/use-pointer.js'
import { eyesOf, pin, project } from './eyes.js'
import { fieldsIn, readOut, stepFrom, type Cursor } from './glyph-cursor.js'

/** The keyboard's place among the glyphs of a canvas, with a ring on it for each eye. */
export function useGlyphCursor() {
  const get = useThree((state) => state.get)
  const [message, setMessage] = useState('')
  const cursor = useRef<Cursor>(undefined)
  const rings = useRef<(HTMLElement | null)[]>([])
  /** What the cursor last put in its field's `pointed`. */
  const told = useRef<Pointed>(undefined)

  const unpoint = () => {
    const pointed = cursor.current?.field.pointed
    if (pointed && pointed.get() === told.current) pointed.set(null)
    told.current = undefined
  }
  const leave = useLatest(() => {
    unpoint()
    cursor.current = undefined
    for (const ring of rings.current) if (ring) pin(ring, undefined)
    setMessage('')
  })

  const follow = (claim: boolean) => {
    if (!cursor.current) return
    const { field, index } = cursor.current
    const position = field.object.parent && field.object.getGlyphPosition(index)
    if (!position) return leave()
    field.object.localToWorld(position)
    const state = get()
    const spots = eyesOf(state).map((eye) => project(eye, position))
    rings.current.forEach((ring, eye) => ring && pin(ring, spots[eye]))
    const { left, top, width, height } = state.gl.domElement.getBoundingClientRect()
    const { x, y } = spots[0] ?? { x: 0.5, y: 0.5 }
    const pointed = { index, clientX: left + x * width, clientY: top + y * height, follows: true }
    const current = field.pointed.get()
    // A glyph that the mouse has come to since keeps its tooltip.
    const free = claim || current === null || current === told.current
    if (free && !sameValue(pointed, current)) field.pointed.set((told.current = pointed))
  }
  useFrame(() => follow(false))
  useEffect(() => leave, [leave])

  const step = (direction: 1 | -1, fromEnd: boolean) => {
    const next = stepFrom(fieldsIn(get().scene), fromEnd ? undefined : cursor.current, direction)
    if (next?.field !== cursor.current?.field) leave()
    if (!next) return setMessage('No glyphs are shown.')
    cursor.current = next
    follow(true)
    setMessage(readOut(next, next.field.selection.rows.includes(next.index)))
  }
  const select = (adding: boolean) => {
    if (!cursor.current) return
    const { field, index } = cursor.current
    const rows = clicked(field.selection.rows, index, adding)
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
