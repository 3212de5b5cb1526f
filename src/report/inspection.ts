import type { InspectedTable, Inspection, KeyInspection } from '../check/inspect.js'
import type { Location } from '../check/report.js'
import { logLine, quoted, visible } from './plain-text.js'
import { counted } from './wording.js'

export function formatInspection({
  sourceFiles,
  testFiles,
  folders,
  coverage,
  wrappers,
}: Inspection): string {
  const tests = testFiles > 0 ? `, of which ${testFiles} import a test framework and are left out` : ''
  return page({
    Sources: [counted(sourceFiles, 'Swift file') + tests],
    'Tables, by folder': folders.flatMap(({ path, tables }) => [path, ...tables.flatMap(linesOfTable)]),
    Coverage: coverage.map(
      ({ language, translated, total }) => `${language.padEnd(10)} ${translated} of ${total}`,
    ),
    Wrappers: wrappers.flatMap(({ name, location, lookups }) => [
      `${name}  ${placeOf(location)}`,
      ...new Set(
        lookups.map(
          ({ key, tables }) =>
            `  looks up ${quoted(key)} in ${tables?.join(' or ') ?? 'a table that the caller or the app decides'}`,
        ),
      ),
    ]),
  })
}

export function formatKeyInspection({ key, definitions, uses }: KeyInspection): string {
  return page({
    [`Definitions of ${quoted(key)}`]: definitions.map(
      ({ location, table, language = 'all languages', text }) =>
        `${placeOf(location)}  ${table}, ${language}: ${text === undefined ? 'several forms' : quoted(text)}`,
    ),
    Uses: uses.map(
      ({ location, tables, wrapper, outcome }) =>
        `${placeOf(location)}  ${tables?.join(' or ') ?? 'any table'}${wrapper === undefined ? '' : `, through ${wrapper}`}: ${outcome}`,
    ),
  })
}

function linesOfTable({
  name,
  keys,
  sourceLanguage,
  sourceLanguageReason,
  languages,
}: InspectedTable): string[] {
  return [
    `  ${name}: ${counted(keys, 'key')}, source language ${sourceLanguage} (${sourceLanguageReason})`,
    `    ${languages.join(' ') || 'in no language folder'}`,
  ]
}

function placeOf({ file, line }: Location): string {
  return `${file}:${line}`
}

function page(sections: Record<string, string[]>): string {
  return Object.entries(sections)
    .map(([title, lines]) => [title, ...(lines.length > 0 ? lines : ['none']).map((line) => `  ${line}`)])
    .map((lines) => lines.map((line) => `${logLine(visible(line))}\n`).join(''))
    .join('\n')
}
