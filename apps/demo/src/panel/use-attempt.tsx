import { GlyphError } from 'glyphfield/core'
import { useState } from 'react'
import { Fault } from '../ui/fields.js'
import type { View } from '../view/view.js'
import type { Editing } from './panel.js'

/**
 * For a change that the data may not allow. `attempt` makes the first of some changed views that can
 * be drawn. If none can, the view stays, and `fault` says why the last could not.
 */
export function useAttempt({ view, edit, refusalOf }: Editing) {
  const [failed, setFailed] = useState<{ view: View; reason: string }>()
  const attempt = (candidates: () => View[]) => {
    try {
      let refusal: GlyphError | undefined
      for (const candidate of candidates()) {
        refusal = refusalOf(candidate)
        if (!refusal) return edit(() => candidate)
      }
      if (refusal) throw refusal
    } catch (error) {
      if (!(error instanceof GlyphError)) throw error
      setFailed({ view, reason: error.message })
    }
  }
  return { attempt, fault: failed?.view === view && <Fault>{failed.reason}</Fault> }
}
