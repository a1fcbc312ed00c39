import type { Plane } from 'three'
import { checkChoice, refusal, type AnyRow, type FieldOptions, type FieldSettings } from '#core'
import type { DrawStyle, Mark, Shading } from '../draw/mark-view.js'
import { glyphsMark } from '../marks/glyphs/glyphs-mark.js'

/** What a field shows, and how it is drawn. */
export interface GlyphObjectOptions<Row = AnyRow> extends FieldOptions<Row> {
  /**
   * Whether each row is drawn as a glyph. Without glyphs, only the `marks` are drawn.
   * @default true
   */
  readonly glyphs?: boolean
  /** Other ways to draw the rows, such as `linesMark()`. */
  readonly marks?: readonly Mark[]
  /**
   * `"headlight"` needs no lights. `"none"` gives exactly the legend's colours. `"scene"` takes the
   * scene's lights, fog and shadows.
   * @default "headlight"
   */
  readonly shading?: Shading
  /**
   * `"auto"` draws small glyphs more cheaply. `"full"` draws each as its exact mesh.
   * @default "auto"
   */
  readonly detail?: 'auto' | 'full'
  /**
   * Planes that cut this field alone. The renderer's `localClippingEnabled` must be on.
   * @default none
   */
  readonly clippingPlanes?: readonly Plane[]
}

/** A field's settings carry its style, so that an update changes both or neither. */
export interface StyledSettings extends FieldSettings {
  readonly style: DrawStyle
}

/** Checks the options that only this package knows, and fills in their defaults. */
export function settingsOf(options: GlyphObjectOptions): StyledSettings {
  const {
    shading = 'headlight',
    detail = 'auto',
    clippingPlanes,
    glyphs = true,
    marks = [],
  } = options
  checkChoice('shading', shading, ['headlight', 'none', 'scene'])
  checkChoice('detail', detail, ['auto', 'full'])
  if (!Array.isArray(marks) || marks.some((mark?: Mark) => !mark?.View)) {
    throw refusal('marks', marks, 'an array of marks, such as [linesMark()]')
  }
  return {
    ...options,
    marks: glyphs
      ? [glyphsMark(), ...marks]
      : marks.map((mark: Mark) => ({ ...mark, withoutGlyphs: true })),
    style: { shading, detail, clippingPlanes: clippingPlanes ? [...clippingPlanes] : null },
  }
}
