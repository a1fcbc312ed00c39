import type { RootState } from '@react-three/fiber'
import { colorToCss, GlyphError, toColor, type ColorInput } from '#core'
import { whenReady } from '#three'
import { themeOf } from '../../dom/theme.js'
import { scopeOf } from '../../field/scope.js'
import { contextSlotOf } from '../../view/context-slot.js'

/** The canvas of a field or a space, once its marks are complete. `caller` is named in the error. */
export async function readyCanvasOf(field: object | null | undefined, caller: string) {
  const stateNow = () => field && scopeOf(field)?.space.root?.()
  const scene = stateNow()?.scene
  if (scene) await whenReady(scene)
  const canvas = stateNow()?.gl.domElement
  // A view in a dashboard may have given up its context.
  const slot = canvas && contextSlotOf(canvas)
  if (slot && !slot.drawing) await slot.wake()
  const state = stateNow()
  if (!state || state.gl.getContext().isContextLost()) {
    const remedy =
      'Pass what the ref of a <GlyphField> or a <GlyphSpace> got, while its canvas is on the page.'
    throw new GlyphError('no-field', `${caller} has no field that is being drawn. ${remedy}`)
  }
  return state
}

/** The CSS colour that an export is filled with. */
export function backgroundOf(state: RootState, given: ColorInput | undefined): string {
  const color = given ?? themeOf(state).background
  return color === 'transparent' ? color : colorToCss(toColor(color))
}
