import type { LinksOptions } from '#core'
import { linksMark } from '#three'
import { useContribution } from '../field/contributions.js'
import { useField } from '../field/scope.js'

/** The props of `<Links>`. */
export type LinksProps = LinksOptions

/**
 * Joins pairs of the enclosing field's rows, as the bonds of a molecule or the edges of a network. A
 * link is drawn while both of its ends are.
 */
export function Links(props: LinksProps): null {
  useContribution(useField('Links').contributions, { mark: linksMark(props) })
  return null
}
