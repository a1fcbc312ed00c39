import type { Preview } from '@storybook/react-vite'
import { Frame } from './frame.js'

/**
 * A story fills the window, or 420 pixels of a docs page. Its `parameters` may set:
 * - `height`: another height, in pixels or as CSS;
 * - `draws: false`: it is meant to show no glyphs, so its test asks for text instead;
 * - `logs`: patterns of the warnings and errors that it is meant to print.
 */
export default {
  tags: ['autodocs'],
  parameters: {
    layout: 'fullscreen',
    backgrounds: { disable: true },
    controls: { expanded: true, sort: 'requiredFirst' },
    options: {
      storySort: {
        order: [
          'Start here',
          'Field',
          ['GlyphField', 'MappingNode'],
          'Data',
          'Space',
          ['GlyphSpace', 'At', 'DataGroup'],
          'Marks',
          ['Lines', 'Links', 'Trails', 'DropLines', 'ErrorBars', 'Labels', 'Surface', 'Isosurface'],
          'Shapes',
          [
            'Superquadric',
            'WarpShape',
            'TurbCube',
            'CircleShape',
            'BlobShape',
            '*',
            'ShapeSet',
            'Shape',
          ],
          'Guides',
          ['Axes', 'Legend', 'Tooltip', 'ShapePicture'],
          'View',
          ['GlyphView'],
          'Interaction',
          'Time',
          'Summaries',
          ['useSummary', 'SpreadShape'],
          'Numerics',
          '*',
          'Pictures in the manual',
        ],
      },
    },
    // The code comes from scripts/story-source.js.
    docs: { codePanel: true, source: { type: 'code' } },
  },
  globalTypes: {
    theme: {
      description: 'The colour scheme of the page round the story',
      toolbar: { icon: 'contrast', items: ['light', 'dark'], dynamicTitle: true },
    },
  },
  initialGlobals: { theme: 'light' },
  decorators: [
    (Story, { parameters, globals, viewMode }) => (
      <Frame
        height={parameters.height ?? (viewMode === 'docs' ? 420 : '100vh')}
        theme={globals.theme}
        lazy={viewMode === 'docs'}
      >
        <Story />
      </Frame>
    ),
  ],
} satisfies Preview
