import type { ReactNode } from 'react'
import { CategoryGuide, type CategoryGuideProps } from './category-guide.js'
import type { LegendContext } from './guide.js'
import { LobeGuide } from './lobe-guide.js'
import { StripGuide } from './strip-guide.js'
import { TensorGuide } from './tensor-guide.js'

/** The guide of one variable: a list if it has categories, and otherwise a strip. */
export function GroupGuide(props: CategoryGuideProps & { children?: ReactNode }) {
  if (props.group.scales[0].transfer.categories) return <CategoryGuide {...props} />
  return <StripGuide {...props} />
}

/** Several variables on `shape`: a blob's lobes, or a row of shapes for each parameter. */
export function ParameterGuides({ context }: { context: LegendContext }) {
  const { parameters, family } = context.model
  if (parameters.length > 0 && family.name === 'blob') return <LobeGuide context={context} />
  return parameters.map((scale, parameter) => {
    const label = `${scale.label} (${family.deformation?.names[parameter] ?? parameter + 1})`
    const group = { label, channels: ['shape' as const], scales: [scale], parameter }
    return <GroupGuide key={parameter} context={context} group={group} users={[]} toggle={false} />
  })
}

/** The guides of a tensor: its size, and the meaning of its forms. */
export function TensorGuides({ context }: { context: LegendContext }) {
  const { tensor, scales, sizedByLength, family } = context.model
  const length = sizedByLength ? scales.size : undefined
  if (!tensor) return null
  const label = `${tensor.label} (largest |eigenvalue|)`
  return (
    <>
      {length && (
        <StripGuide context={context} group={{ label, channels: ['size'], scales: [length] }} />
      )}
      {family.sizedBy === 'tensor' && <TensorGuide context={context} tensor={tensor} />}
    </>
  )
}
