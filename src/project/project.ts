import { posix } from 'node:path'
import type { SourceFile } from '../source/syntax.js'
import type { Tree } from '../tree/tree.js'
import type { Asset } from './assets/asset.js'
import { collectAssets } from './assets/collect.js'
import { readLayout } from './bundles/layout.js'
import type { Target } from './bundles/target.js'
import { type FileFacts, kindOf, readFacts, unread } from './file-facts.js'
import { attemptsOfForm, type CallForm, FOUNDATION_FORMS } from './lookups/call-forms.js'
import { conventionalAttempts, forwardedAttempts } from './lookups/conventions.js'
import { type Lookup, lookUp } from './lookups/lookup.js'
import { requestsOfPatterns } from './lookups/patterns.js'
import { requestsOf } from './lookups/request.js'
import { type Tracing, traceWrappers } from './lookups/wrappers.js'

import { NameIndex } from './symbols/name-index.js'
import { Resolver } from './symbols/resolver.js'
import { assembleTables } from './tables/assemble.js'

import type { Table } from './tables/table.js'
import { Evaluator } from './values/evaluator.js'

export interface ProjectOptions {
  sourceLanguage: string | undefined
  functions: readonly CallForm[]
  patterns: readonly string[]
  /** The facts of a file that is known to be the same as in a tree read earlier. */
  knownFacts?: (path: string) => FileFacts | undefined
}

/** The facts of all files, linked: what the app will look up, and what it will find. */
export interface Project {
  files: readonly FileFacts[]
  /** Left out of the lookups: tests ask for absent keys on purpose. */
  testFiles: readonly SourceFile[]
  targets: readonly Target[]
  tables: readonly Table[]
  assets: readonly Asset[]
  lookups: readonly Lookup[]
  wrappers: Tracing['wrappers']
}

const TEST_FRAMEWORKS = ['XCTest', 'Testing', 'Quick']
const TEST_IMPORT = new RegExp(`import (?:${TEST_FRAMEWORKS.join('|')})\\b`)

export async function loadProject(tree: Tree, options: ProjectOptions): Promise<Project> {
  const files = tree.closedFolders.map(({ path, cause }) =>
    unread(path, `The folder cannot be read: ${cause}.`),
  )
  for (const path of tree.paths)
    if ((kindOf(path) ?? 'data') !== 'data')
      files.push(options.knownFacts?.(path) ?? (await readFacts(tree, path)))

  const { membership, languages } = readLayout(files, tree.paths)
  const sources = files.flatMap(({ source }) => source ?? [])
  const testFiles = new Set(sources.filter(isTest))
  const appSources = sources.filter((source) => !testFiles.has(source))
  const index = new NameIndex(appSources)
  const tracing = traceLookups(new Evaluator(new Resolver(index)), options.functions)
  const requests = [...requestsOf(tracing), ...requestsOfPatterns(options.patterns, appSources)]

  const tables = assembleTables(
    files.flatMap(({ tableFiles = [] }) => tableFiles),
    { hints: { configured: options.sourceLanguage, declared: languages }, membership, paths: tree.paths },
  )
  return {
    files,
    testFiles: [...testFiles],
    targets: membership.targets,
    tables,
    assets: collectAssets(
      tree.paths,
      new Set(files.flatMap(({ path, providesNamespace }) => (providesNamespace ? posix.dirname(path) : []))),
      (path) => membership.targetsOf(path)[0]?.name ?? '',
    ),
    lookups: lookUp(requests, tables),
    wrappers: tracing.wrappers,
  }
}

function traceLookups(evaluator: Evaluator, functions: readonly CallForm[]): Tracing {
  const forms = [...FOUNDATION_FORMS, ...functions]
  const direct = [
    ...forms.flatMap((form) => attemptsOfForm(form, evaluator)),
    ...conventionalAttempts(evaluator),
  ]
  const tracing = traceWrappers(direct, evaluator)
  const forwarded = forwardedAttempts(evaluator, (declaration) => tracing.wrappers.has(declaration))
  return forwarded.length > 0 ? traceWrappers([...direct, ...forwarded], evaluator) : tracing
}

function isTest(source: SourceFile): boolean {
  // App code that imports a test framework only where it can is still app code.
  if (
    !TEST_IMPORT.test(source.text) ||
    TEST_FRAMEWORKS.some((name) => source.text.includes(`canImport(${name})`))
  )
    return false
  return source.imports().some((name) => TEST_FRAMEWORKS.includes(name))
}
