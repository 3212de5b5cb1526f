import { posix } from 'node:path'
import { normalizeLanguage } from '../formats/language.js'
import { literalText, type SourceFile } from '../source/syntax.js'
import type { Tree } from '../tree/tree.js'
import { type FileFacts, kindOf, readFacts, unread } from './file-facts.js'
import { attemptsOfForm, type CallForm, FOUNDATION_FORMS } from './lookups/call-forms.js'
import { conventionalAttempts, forwardedAttempts } from './lookups/conventions.js'
import { type Lookup, lookUp } from './lookups/lookup.js'
import { requestsOfPatterns } from './lookups/patterns.js'
import { requestsOf } from './lookups/request.js'
import { type Tracing, traceWrappers } from './lookups/wrappers.js'
import { argumentLabelled } from './symbols/arguments.js'
import { NameIndex } from './symbols/name-index.js'
import { Resolver } from './symbols/resolver.js'
import { assembleTables } from './tables/assemble.js'
import type { DeclaredLanguage } from './tables/source-language.js'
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
  tables: readonly Table[]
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
    if (kindOf(path)) files.push(options.knownFacts?.(path) ?? (await readFacts(tree, path)))

  const sources = files.flatMap(({ source }) => source ?? [])
  const testFiles = new Set(sources.filter(isTest))
  const appSources = sources.filter((source) => !testFiles.has(source))
  const index = new NameIndex(appSources)
  const tracing = traceLookups(new Evaluator(new Resolver(index)), options.functions)
  const requests = [...requestsOf(tracing), ...requestsOfPatterns(options.patterns, appSources)]

  const tables = assembleTables(
    files.flatMap(({ tableFiles = [] }) => tableFiles),
    {
      configured: options.sourceLanguage,
      declared: [...projectLanguages(files), ...packageLanguages(index)],
    },
  )
  return {
    files,
    testFiles: [...testFiles],
    tables,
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

function projectLanguages(files: readonly FileFacts[]): DeclaredLanguage[] {
  return files.flatMap(({ path, developmentRegion }) => {
    const project = posix.dirname(path)
    return developmentRegion === undefined
      ? []
      : { path: project, folder: posix.dirname(project), language: normalizeLanguage(developmentRegion) }
  })
}

function packageLanguages(index: NameIndex): DeclaredLanguage[] {
  return index.referencesTo('Package', 'defaultLocalization').flatMap((call) => {
    const { path } = call.file
    const language = literalText(argumentLabelled(call, 'defaultLocalization'))
    return language !== undefined
      ? { path, folder: posix.dirname(path), language: normalizeLanguage(language) }
      : []
  })
}
