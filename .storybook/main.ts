import { fileURLToPath } from 'node:url'
import type { StorybookConfig } from '@storybook/react-vite'
import { mergeConfig } from 'vite'
import { storySourcePlugin } from '../scripts/story-source.js'
import { sourceAliases } from '../vite.source.js'

export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.@(mdx|stories.tsx)'],
  staticDirs: ['./public'],
  addons: ['@storybook/addon-docs'],
  previewAnnotations: [fileURLToPath(new URL('./docs-page.tsx', import.meta.url))],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  typescript: {
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      include: ['packages/react/src/**/*.tsx'],
      exclude: ['**/*.test.*', '**/*.test-*.*', '**/{test,testing,fixtures}/**'],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      // Leaves out the hundreds of props that come from <group>, <mesh> and <div>.
      propFilter: ({ declarations = [] }) =>
        declarations.some(({ fileName }) => !fileName.includes('node_modules')),
    },
  },
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [storySourcePlugin],
      resolve: { alias: sourceAliases },
      worker: { format: 'es' },
      build: { chunkSizeWarningLimit: 2000 },
    }),
} satisfies StorybookConfig
