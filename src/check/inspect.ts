import { locateInCatalog } from '../formats/catalog.js'
import { groupBy, unique } from '../project/collections.js'
import type { Attempt } from '../project/lookups/attempt.js'
import type { Outcome } from '../project/lookups/lookup.js'
import { tableNames } from '../project/lookups/request.js'
import type { Project } from '../project/project.js'
import { displayName } from '../project/symbols/declarations.js'
import { type Coverage, coverageOf } from '../project/tables/coverage.js'
import { Locator } from './locator.js'
import { openProject } from './open-project.js'
import type { Options } from './options.js'
import type { Location } from './report.js'

export interface Inspection {
  sourceFiles: number
  testFiles: number
  folders: { path: string; tables: InspectedTable[] }[]
  coverage: Coverage[]
  wrappers: { name: string; location: Location; lookups: { key: string; tables: string[] | undefined }[] }[]
}

export interface InspectedTable {
  name: string
  keys: number
  sourceLanguage: string
  sourceLanguageReason: string
  languages: string[]
}

export interface KeyInspection {
  key: string
  definitions: { location: Location; table: string; language: string | undefined; text: string | undefined }[]
  uses: {
    location: Location
    tables: string[] | undefined
    wrapper: string | undefined
    outcome: Outcome['kind']
  }[]
}

/** What was detected, and why. */
export async function inspect(options: Options): Promise<Inspection> {
  const { project } = await openProject(options)
  const locator = new Locator(project.files)
  return {
    sourceFiles: project.files.filter(({ source }) => source).length,
    testFiles: project.testFiles.length,
    folders: Array.from(
      groupBy(project.tables, ({ folder }) => folder),
      ([path, tables]) => ({
        path,
        tables: tables.map(({ name, keys, sourceLanguage, sourceLanguageReason, files }) => ({
          name,
          keys: keys.size,
          sourceLanguage,
          sourceLanguageReason,
          languages: unique(files.flatMap(({ language }) => language ?? [])).sort(),
        })),
      }),
    ),
    coverage: coverageOf(project.tables, project.lookups),
    wrappers: Array.from(project.wrappers, ([wrapper, templates]) => ({
      name: displayName(wrapper),
      location: locator.locate({ path: wrapper.file.path, start: wrapper.start }),
      lookups: templates.map((template) => ({
        key: templateOf(template),
        tables: tableNames(template.tables),
      })),
    })),
  }
}

/** Where one key is defined and used. */
export async function inspectKey(options: Options, key: string): Promise<KeyInspection> {
  const { project } = await openProject(options)
  const locator = new Locator(project.files)
  const uses = project.lookups
    .filter((lookup) => lookup.key?.text === key || lookup.key?.fits?.(key))
    .map(({ literal, call, tables, wrapper, outcome }) => ({
      location: locator.locate(literal?.path === call.path ? literal : call),
      tables,
      wrapper: wrapper && displayName(wrapper),
      outcome: outcome.kind,
    }))
  return { key, definitions: await definitionsOf(key, project, locator), uses }
}

async function definitionsOf(
  key: string,
  { tables }: Project,
  locator: Locator,
): Promise<KeyInspection['definitions']> {
  const definitions: KeyInspection['definitions'] = []
  for (const table of tables.filter(({ keys }) => keys.has(key))) {
    const catalogPath = table.files.find(({ catalog }) => catalog)?.path
    const inCatalog = catalogPath && (await locateInCatalog(locator.factsOf(catalogPath)?.text ?? '', key))
    for (const { path, language, entries, catalog } of table.files) {
      const own = entries.filter((entry) => entry.key === key)
      if (own.length === 0 && catalog?.keys.includes(key)) own.push({ key, text: key })
      for (const { text, offset = inCatalog || 0 } of own) {
        definitions.push({
          location: locator.locate({ path, start: offset }),
          table: table.name,
          language,
          text,
        })
      }
    }
  }
  return definitions
}

/** Such as `alert.{key}.title`. */
function templateOf({ key }: Attempt): string {
  return key.pieces
    .map((piece) => {
      if (piece.kind === 'parameter')
        return `{${piece.parameter.name}${piece.readsRawValue ? '.rawValue' : ''}}`
      return piece.kind === 'text' ? piece.text : '*'
    })
    .join('')
}
