// npm run test:engines: checks sqlSource against a real ClickHouse and a real Spark, which are too
// large to be dependencies. Name one of them to check only that.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import path from 'node:path'
import { startVitest } from 'vitest/node'
import { sourceAliases } from '../vite.source.js'
import { programsOnPath } from './programs.js'
import { root } from './project.js'

const CHDB = 'chdb@3.4.0'
const SPARK = ['pyspark=4.1', 'openjdk=17']
const HOME = path.join(root, '.cache/engines')

const run = (program, ...args) => execFileSync(program, args, { stdio: 'inherit' })

/** Each installs its engine if need be, and gives the variables by which its tests find it. */
const ENGINES = {
  clickhouse() {
    const folder = path.join(HOME, 'clickhouse')
    if (!existsSync(path.join(folder, 'node_modules/chdb'))) {
      mkdirSync(folder, { recursive: true })
      run('npm', 'install', '--ignore-scripts', '--prefix', folder, CHDB)
    }
    return { CHDB_FOLDER: folder }
  },

  spark() {
    if (process.env.PYSPARK_PYTHON) return {}
    const folder = path.join(HOME, 'spark')
    const python = path.join(folder, 'bin/python')
    if (!existsSync(python)) {
      const [installer] = programsOnPath(['micromamba', 'mamba', 'conda'])
      if (!installer) {
        throw new Error(
          'Spark is installed with micromamba or conda, and neither is on the PATH. ' +
            'Install one, or set PYSPARK_PYTHON to a Python that has pyspark and pyarrow.',
        )
      }
      const channel = ['--override-channels', '--channel', 'conda-forge']
      run(installer, 'create', '--yes', '--quiet', '--prefix', folder, ...channel, ...SPARK)
    }
    return { PYSPARK_PYTHON: python, JAVA_HOME: path.join(folder, 'lib/jvm') }
  },
}

async function check(names) {
  if (!names.every((name) => Object.hasOwn(ENGINES, name))) {
    throw new Error(`Name ${Object.keys(ENGINES).join(' or ')}, or nothing for both.`)
  }
  const options = {
    root,
    config: false,
    watch: false,
    include: names.map((name) => `packages/io/src/sql/testing/${name}.engine.ts`),
    env: Object.assign({}, ...names.map((name) => ENGINES[name]())),
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  }
  // Vitest sets the exit code.
  await startVitest('test', [], options, { resolve: { alias: sourceAliases } })
}

try {
  await check(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ENGINES))
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
