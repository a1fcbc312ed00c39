import type { RootState } from '@react-three/fiber'
import type { CameraPose, GlyphObject } from 'glyphfield'
import type { Table } from 'glyphfield/core'
import { useEffect, useState } from 'react'
import { mapLayers } from '../view/layers.js'
import type { View } from '../view/view.js'

/** The drawn picture. The camera and the moment live here, not in the history of the view. */
export interface Live {
  readonly canvas?: RootState
  /** The first layer's field, which also serves for the whole picture and its clock. */
  readonly field: GlyphObject | null
  /** The field of each layer. */
  readonly fields: readonly (GlyphObject | null)[]
  /** Present once the camera has left the view's own pose. With no `pose`, it fits the data. */
  readonly moved?: { readonly pose?: CameraPose }
}

/** A view with the pose that it is now seen from, and the moment that it now shows. */
export function asSeen(view: View, { field, fields, moved }: Live): View {
  const pose = moved ? moved.pose && rounded(moved.pose) : view.pose
  if (!field || field.times.length <= 1) return { ...view, pose }
  // Row indices belong to a moment: the same things may have other rows at this one.
  return mapLayers({ ...view, pose, time: field.time }, (layer, index) => {
    const rows = layer.summary ? layer.selected : fields[index]?.selected
    return { ...layer, selected: rows?.length ? [...rows] : undefined }
  })
}

/** A pose in few digits: to a ten-thousandth of the distance to its target, however near that is. */
function rounded({ position, target }: CameraPose): View['pose'] {
  const distance = Math.hypot(...position.map((part, k) => part - target[k]))
  const digits = Math.max(0, Math.min(20, 4 - Math.floor(Math.log10(distance))))
  const round = (point: readonly number[]) =>
    point.map((part) => Number(part.toFixed(digits))) as [number, number, number]
  return { position: round(position), target: round(target) }
}

/** The table that is drawn and its selected rows, which both change with the step of a series. */
export function useShownSelection(field: GlyphObject | null) {
  const [shown, setShown] = useState<{ table: Table; selected: readonly number[] }>()
  useEffect(() => {
    const read = () =>
      setShown(field ? { table: field.table, selected: field.selected } : undefined)
    read()
    return field?.subscribe('change', read)
  }, [field])
  return shown
}

export function resetCamera({ canvas }: Live): void {
  const controls = canvas?.get().controls as { reset?: () => void } | null | undefined
  controls?.reset?.()
}
