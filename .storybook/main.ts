import { fileURLToPath } from 'node:url'
import type { StorybookConfig } from '@storybook/react-vite'
import { mergeConfig } from 'vite'
import { storySourcePlugin } from '../scripts/story-source.js'
import { sourceAliases } from '../vite.source.js'
import { COMPONENT_FILES, DOCGEN_OPTIONS } from './docgen-options.js'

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
    reactDocgenTypescriptOptions: { ...COMPONENT_FILES, ...DOCGEN_OPTIONS },
  },
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [storySourcePlugin],
      resolve: { alias: sourceAliases },
      worker: { format: 'es' },
      build: { chunkSizeWarningLimit: 2000 },
    }),
} satisfies StorybookConfig
