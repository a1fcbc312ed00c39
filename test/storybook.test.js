import { readFileSync } from 'node:fs'
import path from 'node:path'
import * as library from 'glyphfield'
import docgen from 'react-docgen-typescript'
import { loadCsf } from 'storybook/internal/csf-tools'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { COMPONENT_FILES, DOCGEN_OPTIONS } from '../.storybook/docgen-options.js'
import { withPlainCells } from '../.storybook/props-table.js'
import { root } from '../scripts/project.js'

const filesOf = ({ include, exclude = [] }) =>
  ts.sys.readDirectory(root, undefined, exclude, include)

const COMPONENTS = Object.keys(library).filter(
  (name) => /^[A-Z]/.test(name) && name !== 'GlyphError',
)

/** What Storybook's build finds out about each component, from the same files and options. */
const documented = docgen
  .withCustomConfig(path.join(root, 'tsconfig.json'), {
    ...DOCGEN_OPTIONS,
    savePropValueAsString: true,
  })
  .parse(filesOf(COMPONENT_FILES))
const docsOf = (name) => documented.find(({ displayName }) => displayName === name)

const pages = filesOf({ include: ['stories/**/*.stories.tsx'] }).map((fileName) =>
  loadCsf(readFileSync(fileName, 'utf8'), { fileName, makeTitle: (title) => title }).parse(),
)
const commentOn = (statement) => statement.leadingComments?.at(-1).value.trim()

/** The props that do nothing if they are left out, and so have no default to state. */
const NO_DEFAULT = [
  /\.(on[A-Z]\w+|ref|\w+Ref|className|style)$/,
  // These hand a state over to the app.
  /^(GlyphField\.selected|Legend\.hidden|SubsetBox\.bounds)$/,
  // A filter takes one kind of test, and a mapping a variable or a constant.
  /^(Filter\.\w+|MappingNode\.(from|value|map))$/,
  /^DataGroup\.children$/,
]

/** The cells of a component's table, from the rows that Storybook starts with. */
function tableOf(name) {
  const { props } = docsOf(name)
  const rows = Object.values(props).map(({ name, type }) => [
    name,
    { table: { type: { summary: type.raw ?? type.name } } },
  ])
  const component = { __docgenInfo: { props } }
  return withPlainCells({ argTypes: Object.fromEntries(rows), component })
}

describe.each(COMPONENTS)('<%s>', (name) => {
  test('has a page under its name, with its own description and a story', () => {
    const page = pages.find(({ meta }) => meta.title.endsWith(`/${name}`))
    expect(page?.meta.component).toBe(name)
    expect(page.stories.length).toBeGreaterThan(0)
    expect(docsOf(name)?.description).toMatch(/\w/)
    expect(commentOn(page._metaStatement), "a comment that hides the component's").toBeUndefined()
  })

  test('has a table in which every prop is described, with its default', () => {
    const props = Object.values(docsOf(name).props)
    const table = tableOf(name)
    const lacksDefault = (prop) =>
      !prop.required &&
      !table[prop.name].table.defaultValue?.summary &&
      !NO_DEFAULT.some((pattern) => pattern.test(`${name}.${prop.name}`))
    expect(props.length).toBeGreaterThan(0)
    expect(props.filter(({ description }) => !description).map(({ name }) => name)).toEqual([])
    expect(props.filter(lacksDefault).map(({ name }) => name)).toEqual([])
  })
})

test('a page that is not about one component says what it is about', () => {
  const bare = pages.filter((page) => !page.meta.component && !commentOn(page._metaStatement))
  expect(bare.map(({ meta }) => meta.title)).toEqual([])
})

test.each([
  ['Lines', 'width', '1.5', 'number'],
  ['Lines', 'opacity', "the field's opacity", 'number'],
  ['GlyphField', 'up', '"y"', '"y" | "z"'],
  ['ArrowShape', 'kind', '"arrow"', '"arrow" | "cone"'],
  ['DropLines', 'to', 'the axis that is up', '"x" | "y" | "z"'],
  ['Labels', 'fontSize', '12, or 14 with by', 'number'],
  ['TimeControls', 'field', 'the enclosing one', 'GlyphObject | SpaceObject | null'],
])('the table of <%s> gives %s the default %s', (name, prop, summary, type) => {
  const { table } = tableOf(name)[prop]
  expect(table.defaultValue).toEqual({ summary })
  expect(table.type.summary.split(' | ').sort()).toEqual(type.split(' | ').sort())
})
