import type { Meta, StoryObj } from '@storybook/react-vite'
import { useMemo } from 'react'
import url from 'vega-datasets/data/penguins.json?url'
import {
  Axes,
  GlyphField,
  GlyphSpace,
  GlyphView,
  Legend,
  Loadings,
  MappingNode,
  useData,
} from 'glyphfield'
import type { LoadingsProps } from 'glyphfield'
import { principalComponents } from 'glyphfield/numerics'

export default {
  title: 'Summaries/Loadings',
  component: Loadings,
  argTypes: { data: { control: false }, color: { control: 'color' } },
} satisfies Meta<LoadingsProps>

/**
 * Four measurements as three principal components. Each arrow shows the way in which one of them
 * grows. Palmer penguins, measured by Kristen Gorman and the Palmer Station LTER (CC0).
 */
export const PrincipalComponents: StoryObj<LoadingsProps> = {
  render: function Penguins(args) {
    const { data } = useData(url)
    const components = useMemo(() => data && principalComponents(data), [data])
    return (
      <GlyphView>
        <GlyphSpace>
          <GlyphField data={components?.table} glyphSize={0.035}>
            <MappingNode from={['pc1', 'pc2', 'pc3']} to="position" />
            <MappingNode from="Species" to="color" />
          </GlyphField>
          <Loadings {...args} data={components?.loadings} />
          <Axes />
          <Legend />
        </GlyphSpace>
      </GlyphView>
    )
  },
}
