import type { Vector3 } from 'three'
import { checkAmount, describe, GlyphError, passesFilters, refusal, rowCount } from '#core'
import type { GlyphObject } from '#three'
import { isPose, type CameraPose } from '../pose.js'
import type { CameraDestination, RowDestination } from './camera-handle.js'
import { aimedAt, heightSeenFrom, widened } from './paths.js'
import type { CameraRig } from './rig.js'

const DEFAULT_MAGNIFICATION = 3

export const isRow = (destination: CameraDestination): destination is RowDestination =>
  typeof destination === 'object' && 'row' in destination

/** Throws unless a destination has one of the three forms. */
export function checkDestination(destination: CameraDestination): void {
  if (destination === 'fit') return
  if (destination && isRow(destination)) {
    if (!Number.isInteger(destination.row)) {
      throw refusal("flyTo's row", destination.row, "a row's index, which is a whole number")
    }
    return checkAmount("flyTo's magnification", destination.magnification)
  }
  if (destination && isPose(destination)) return
  const pose = '{ position, target } as two different [x, y, z], with any zoom above 0'
  throw refusal("flyTo's destination", destination, `{ row }, "fit", or ${pose}`)
}

/** The pose that looks at a row from the same side as `from` does. It throws if the row is not drawn. */
export function poseAtRow(rig: CameraRig, destination: RowDestination, from: CameraPose) {
  const place = placeOfRow(fieldOf(rig, destination), destination.row)
  const { camera } = rig.getState()
  const present = heightSeenFrom(rig.getFittedPose() ?? from, camera) / heightSeenFrom(from, camera)
  const { magnification = Math.max(DEFAULT_MAGNIFICATION, present) } = destination
  return widened(aimedAt(from, place), present / magnification)
}

function fieldOf(rig: CameraRig, { field }: RowDestination): GlyphObject {
  const fields = rig.getFields()
  const candidates = fields.filter((each) =>
    field === undefined ? !each.state.model.backdrop : each === field,
  )
  if (candidates.length === 1) return candidates[0]
  const found =
    field === undefined
      ? `flyTo has no field, and the view has ${candidates.length} to choose from.`
      : `flyTo's field is ${field ? 'not a field of this view' : describe(field)}.`
  const remedy = 'Pass as field what the ref of a <GlyphField> in the view got.'
  throw new GlyphError('no-field', `${found} ${remedy}`)
}

/** Where a row is drawn, in the scene's coordinates. */
function placeOfRow(field: GlyphObject, row: number): Vector3 {
  const { length } = field.table
  if (row < 0 || row >= length) {
    const found = `flyTo's row is ${row}, but the field has ${rowCount(length)}.`
    throw new GlyphError('out-of-range', `${found} Rows are counted from 0.`)
  }
  const place = field.getGlyphPosition(row)
  if (place) return field.localToWorld(place)
  const message = `The camera cannot fly to row ${row}, because ${whyNotDrawn(field, row)}.`
  throw new GlyphError('row-not-drawn', message)
}

function whyNotDrawn({ state }: GlyphObject, row: number): string {
  const { moments, plan, table } = state.target
  const isNow = moments.some(
    (moment) => moment.table === table && moment.rows?.includes(row) !== false,
  )
  if (!isNow) return 'it belongs to another moment than the one shown'
  const { hiddenBy } = state.display.to
  if (!passesFilters({ ...plan.field.keyframe(table), hiddenBy }, row)) return 'a filter hides it'
  return "it has no position, or is not drawn for another reason that the field's report gives"
}
