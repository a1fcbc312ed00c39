import {
  Controls,
  Description,
  Heading,
  Primary,
  Stories,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks'
import type { Preview } from '@storybook/react-vite'
import { withPlainCells } from './props-table.js'

/** Names are short and descriptions long. The id outweighs Storybook's own widths. */
const TABLE_RULES = `
#storybook-docs .docblock-argstable :is(th, td):nth-child(1) { width: 14% }
#storybook-docs .docblock-argstable :is(th, td):nth-child(2) { width: 41% }
#storybook-docs .docblock-argstable :is(th, td):nth-child(3) { width: 21% }
#storybook-docs .docblock-argstable :is(th, td):nth-child(4) { width: 24% }`

/** Storybook's own page shows the first story twice, which takes a second WebGL context. */
function DocsPage() {
  const { story } = useOf('story', ['story'])
  const hasControls = Object.keys(story.argTypes).length > 0
  return (
    <>
      <style>{TABLE_RULES}</style>
      <Title />
      <Description of="meta" />
      {hasControls && (
        <>
          <Heading>{`Example: ${story.name}`}</Heading>
          <Description of="story" />
          <Primary />
          <Heading>{story.component ? 'Props' : 'Controls'}</Heading>
          <Controls />
        </>
      )}
      <Stories title={hasControls ? 'More examples' : ''} includePrimary={!hasControls} />
    </>
  )
}

const SIMPLE_TYPES = ['string', 'number', 'boolean', 'enum']

export default {
  parameters: { docs: { page: DocsPage } },
  argTypesEnhancers: [
    withPlainCells,
    // An object control with no value starts as `{}`, which these props refuse.
    ({ argTypes, initialArgs }) =>
      Object.fromEntries(
        Object.entries(argTypes).map(([name, arg]) => {
          const usable =
            arg.options ?? (name in initialArgs || SIMPLE_TYPES.includes(arg.type?.name ?? ''))
          return [name, usable ? arg : { control: false, ...arg }]
        }),
      ),
  ],
} satisfies Preview
