import { useLayoutEffect, useState, useSyncExternalStore } from 'react'
import { sameValue, type MappingSpec, type RowFilter, type ShapeFamily } from '#core'
import type { Mark } from '#three'
import { Store } from '../hooks/store.js'

export type CanvasSide = 'left' | 'right' | 'top' | 'bottom'

/** What one component adds to its field or its space. */
export interface Contribution {
  readonly mapping?: MappingSpec
  readonly mark?: Mark
  /** Given to a space, they apply to each of its fields. */
  readonly filters?: readonly RowFilter[]
  readonly shape?: { readonly family: ShapeFamily; readonly value?: number }
  /** Asks fields to keep `pointed` up to date. */
  readonly pointing?: boolean
  /** Set by a tooltip. That of a space skips a field that has its own. */
  readonly tooltip?: boolean
  /** Lets clicks select, and clear the selection. */
  readonly selecting?: boolean
  /** Tells a space that one of its fields handles hovering, or only clicks. */
  readonly picking?: 'hover' | 'click'
  /** Asks a view to leave room round the space, as a fraction of its size. */
  readonly margin?: number
  /** The pixels that it covers from each side of the canvas, which a view keeps the space out of. */
  readonly covers?: Partial<Record<CanvasSide, number>>
}

/** What the components inside one field or space have added to it. */
export class Contributions {
  /** Goes up with each change. The field or space then renders again, and applies it. */
  readonly version = new Store(0)
  readonly #byComponent = new Map<object, Contribution>()

  get all(): Contribution[] {
    return [...this.#byComponent.values()]
  }

  set(component: object, contribution: Contribution | undefined): void {
    if (sameValue(this.#byComponent.get(component), contribution)) return
    if (contribution) this.#byComponent.set(component, contribution)
    else this.#byComponent.delete(component)
    this.requestRender()
  }

  /** Makes the owner render again. */
  requestRender(): void {
    this.version.set(this.version.get() + 1)
  }
}

/** Adds something to a field or a space while the caller is mounted. */
export function useContribution(to: Contributions | undefined, contribution: Contribution): void {
  const [component] = useState(() => ({}))
  useLayoutEffect(() => to?.set(component, contribution))
  useLayoutEffect(() => () => to?.set(component, undefined), [to, component])
}

/** Derives a value from all contributions. The caller renders again when it changes. */
export function useContributed<Value>(
  from: Contributions,
  read: (all: Contribution[]) => Value,
): Value {
  const snapshot = () => read(from.all)
  return useSyncExternalStore(from.version.subscribe, snapshot, snapshot)
}
