import { sameValue } from '../cache/equality.js'
import { checkChoice, checkNotNegative, refusal } from '../errors/checks.js'
import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'

/** How data units become scene units. */
export type Fit = 'stretch' | 'contain' | 'none'

/** What belongs to a space. A field that is in no space is its own, and takes these itself. */
export interface SpaceOptions {
  /**
   * `"stretch"`: each axis fills its side of the box. `"contain"`: one scale for all axes.
   * `"none"`: data units are scene units.
   * @default "contain" if `position` is mapped and there is no `aspect`, otherwise "stretch"
   */
  readonly fit?: Fit
  /**
   * The axis of the data that points up. It is a rotation, never a mirror.
   * @default "y"
   */
  readonly up?: 'y' | 'z'
  /**
   * The proportions of the box along the data's x, y and z. The longest side fills −1…1.
   * @default [1, 1, 1], or the canvas's proportions in a 2D view
   */
  readonly aspect?: readonly [x: number, y: number, z: number]
  /**
   * The moment shown. Between two steps, rows are interpolated.
   * @default the first moment
   */
  readonly time?: number | Date
  /**
   * The milliseconds that a change of data, mapping or time takes. On a space, it is the default
   * for the fields.
   * @default 0, or for a field that of its space
   */
  readonly transition?: number
}

export function checkSpaceOptions({ fit, up, aspect, time, transition }: SpaceOptions): void {
  checkChoice('fit', fit ?? 'none', ['stretch', 'contain', 'none'])
  checkChoice('up', up ?? 'y', ['y', 'z'])
  checkNotNegative('transition', transition)
  if (time !== undefined) checkTime(time)
  if (aspect === undefined) return
  const isSide = (side: number) => Number.isFinite(side) && side > 0
  if (!(Array.isArray(aspect) && aspect.length === 3 && [...aspect].every(isSide))) {
    throw refusal('aspect', aspect, 'three finite numbers above 0, such as [2, 1, 0.5]')
  }
}

export function checkTime(time: number | Date): number {
  const valid = (typeof time === 'number' || time instanceof Date) && !Number.isNaN(+time)
  if (!valid) throw refusal('time', time, 'a number or a Date')
  return +time
}

/** The options that hold for a whole space. Each may be given by the space or by any of its fields. */
export function settleOptions(space: SpaceOptions, fields: readonly SpaceOptions[]): SpaceOptions {
  const settle = <Name extends keyof SpaceOptions>(name: Name) => {
    const given = [space, ...fields].map((options) => options[name]).filter((v) => v != null)
    const other = given.find((value) => !sameValue(value.valueOf(), given[0].valueOf()))
    if (other === undefined) return given.at(0)
    const found = `${name} is both ${describe(given[0])} and ${describe(other)} in one space.`
    throw new GlyphError('invalid-argument', `${found} Give it once, on the space.`)
  }
  const [fit, aspect] = [settle('fit'), settle('aspect')]
  if (aspect && fit && fit !== 'stretch') {
    const found = `aspect and fit ${describe(fit)} both set the proportions of the box.`
    throw new GlyphError('invalid-argument', `${found} Remove one of them.`)
  }
  return { fit, aspect, up: settle('up'), time: settle('time'), transition: space.transition }
}
