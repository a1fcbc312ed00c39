import type { GlyphObject, SpaceObject } from '#three'

/** The fields that guides explain: a field itself, or those of a space that are not backdrops. */
export function plottedFieldsOf(object: GlyphObject | SpaceObject): readonly GlyphObject[] {
  return 'fields' in object ? object.fields.filter(({ state }) => !state.model.backdrop) : [object]
}
