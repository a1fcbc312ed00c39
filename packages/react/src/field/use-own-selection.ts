import { useLayoutEffect, useRef, useState } from 'react'
import type { GlyphObject } from '#three'
import { useLatest } from '../hooks/use-latest.js'

const NO_ROWS: readonly number[] = []

/**
 * The selection that a field keeps, as it was last chosen, and the function that chooses another.
 * `onSelect` also hears when new data has given the selected rows other indices.
 */
export function useOwnSelection(
  object: GlyphObject,
  initial: readonly number[] = NO_ROWS,
  onSelect?: (selected: number[]) => void,
): [chosen: readonly number[], choose: (rows: number[]) => void] {
  const [chosen, setChosen] = useState(initial)
  /** The indices that the caller knows of. */
  const told = useRef(initial)
  const tell = useLatest((rows: number[]) => {
    told.current = [...rows]
    onSelect?.(rows)
  })
  useLayoutEffect(() => {
    let last = object.state.selection
    return object.subscribe('change', () => {
      const { selection } = object.state
      if (selection === last) return
      last = selection
      if (!selection?.followed) return
      const [rows, known] = [object.selected, new Set(told.current)]
      if (rows.length !== known.size || !rows.every((row) => known.has(row))) tell([...rows])
    })
  }, [object, tell])
  const choose = (rows: number[]) => {
    setChosen(rows)
    tell(rows)
  }
  return [chosen, choose]
}
