import type { ParserOptions } from 'react-docgen-typescript'

/** The files whose components get a description and a table of props, read from their TSDoc. */
export const COMPONENT_FILES = {
  include: ['packages/react/src/**/*.tsx', 'packages/react/src/view/follow-page.ts'],
  exclude: ['**/*.test.*', '**/*.test-*.*', '**/{test,testing,fixtures}/**'],
}

export const DOCGEN_OPTIONS = {
  shouldExtractLiteralValuesFromEnum: true,
  shouldRemoveUndefinedFromOptional: true,
  shouldIncludePropTagMap: true,
  // Leaves out the hundreds of props that come from <group>, <mesh> and <div>.
  propFilter: ({ declarations = [] }) =>
    declarations.some(({ fileName }) => !fileName.includes('node_modules')),
} satisfies ParserOptions
