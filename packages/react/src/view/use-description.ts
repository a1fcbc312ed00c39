import { useFrame, useThree } from '@react-three/fiber'
import { useEffect, useRef, useState } from 'react'
import { useLatest } from '../hooks/use-latest.js'
import { fieldsIn } from './glyph-cursor.js'
import { nameOf, summaryOf } from './summary.js'

/** The milliseconds by which the name and the summary may lag behind the picture. */
const REFRESH_DELAY_MS = 200

/** The name and summary of the canvas's fields. Every change draws a frame, which refreshes them. */
export function useDescription(): { name: string; summary: string } {
  const scene = useThree((state) => state.scene)
  const [name, setName] = useState(() => nameOf([]))
  const [summary, setSummary] = useState('')
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined)
  const last = useRef<object[]>([])

  const refresh = useLatest(() => {
    timer.current = undefined
    const states = fieldsIn(scene).map(({ object }) => object.state)
    const now = states.flatMap(({ model, table }) => [model, table])
    if (now.length === last.current.length && now.every((o, i) => o === last.current[i])) return
    last.current = now
    setName(nameOf(states.map(({ model }) => model)))
    setSummary(states.map(({ model, table }) => summaryOf(model, table)).join(' '))
  })
  useFrame(() => {
    timer.current ??= setTimeout(refresh, REFRESH_DELAY_MS)
  })
  useEffect(() => {
    refresh()
    return () => clearTimeout(timer.current)
  }, [refresh])
  return { name, summary }
}
