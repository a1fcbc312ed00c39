import { withOwnArrays, type AnyRow, type MappingSpec } from '#core'
import { useContribution } from './contributions.js'
import { useField } from './scope.js'

/** The props of `<MappingNode>`. Give the row type, as in `<MappingNode<Quake>>`, to check names. */
export type MappingNodeProps<Row = AnyRow> = MappingSpec<Row>

/** Shows one variable, or a constant, on one or more channels of the enclosing field. */
export function MappingNode<Row = AnyRow>(props: MappingNodeProps<Row>): null {
  useContribution(useField('MappingNode').contributions, {
    mapping: withOwnArrays(props) as MappingSpec,
  })
  return null
}
