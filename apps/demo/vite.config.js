import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { sourceAliases } from '../../vite.source.js'
import { cssTarget } from './css-target.js'
import { viewerPlugin } from './src/standalone/viewer-plugin.js'

export default defineConfig({
  // The built app works from any folder of any static host.
  base: './',
  plugins: [react(), viewerPlugin()],
  resolve: { alias: sourceAliases },
  worker: { format: 'es' },
  build: {
    cssTarget,
    // three.js alone is larger than the default limit.
    chunkSizeWarningLimit: 2000,
  },
})
