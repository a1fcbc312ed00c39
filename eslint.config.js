import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import { folderOrder } from './scripts/folder-order.js'
import { importCycles } from './scripts/import-cycles.js'
import { importDirection } from './scripts/import-direction.js'

/** Tests and what only they use. The packages' tsconfig files keep the same out of the build. */
const TESTS = ['**/*.test.*', '**/*.test-*.*', '**/{test,testing,fixtures}/**']

/**
 * The folders of a package's `src`. Each may import only those before it, types included. A package
 * that is not listed is only kept free of cycles between files.
 */
const FOLDER_ORDER = {
  core: [
    'errors',
    'cache',
    'color',
    'table',
    'tensors',
    'shapes',
    'geo',
    'cells',
    'flow',
    'summaries',

    'scales',
    'mappings',
    'time',
    'space',
    'packing',
    'display',
    'field',
    'marks',
    'state',
    'guides',
    'svg',
  ],
  three: ['gpu', 'shaders', 'spatial', 'draw', 'strokes', 'marks', 'objects', 'svg'],
}

const DOM_GLOBALS = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']),
)

// No rule asks the type checker, so lint is quick and needs no app's dependencies installed.
export default defineConfig(
  globalIgnores(['**/{dist,storybook-static,.cache,.turbo,.next}/']),
  {
    files: ['**/*.{js,mjs,jsx,ts,tsx}'],
    extends: [js.configs.recommended, ts.configs.strict],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    plugins: {
      'react-hooks': hooks,
      glyphfield: {
        rules: {
          'folder-order': folderOrder,
          'import-cycles': importCycles,
          'import-direction': importDirection,
        },
      },
    },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['{packages,apps,stories,.storybook}/**/*.{js,mjs,jsx,ts,tsx}'],
    rules: { 'glyphfield/import-direction': 'error' },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      'glyphfield/folder-order': ['error', FOLDER_ORDER],
      'glyphfield/import-cycles': 'error',
      'glyphfield/import-direction': ['error', { shipped: true }],
      'no-console': ['error', { allow: ['warn', 'error'] }],
    },
  },
  {
    files: ['packages/{core,numerics}/**/*.{ts,tsx}'],
    rules: {
      'no-restricted-globals': [
        'error',
        {
          globals: DOM_GLOBALS.map((name) => ({ name, message: 'This package runs with no DOM.' })),
          checkGlobalObject: true,
        },
      ],
    },
  },
  {
    files: TESTS.map((pattern) => [pattern, '**/*.{ts,tsx}']),
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
)
