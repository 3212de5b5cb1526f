import { CannotRun } from '../check/cannot-run.js'
import { openProject } from '../check/open-project.js'
import type { Options } from '../check/options.js'
import type { SheetsConfig } from '../check/sheets-schema.js'
import { unique } from '../common/collections.js'
import { LANGUAGE_CODE, normalizeLanguage } from '../formats/language.js'
import { categoriesOf, rankOf } from '../formats/plurals.js'
import { keysToTranslate } from '../project/tables/translations.js'
import { quoted } from '../report/plain-text.js'
import { KeyCells } from './notation/to-cells.js'
import { fitsCell, SheetTable } from './sheet-table.js'
import { isBlank } from './tab.js'
import { TableNames } from './table-names.js'
import { categoryOf, formName, TEXT, variableOf, type Wording } from './wording.js'

export interface ExportOptions extends Options {
  table?: string[] | undefined
  /** Language codes between commas or spaces. */
  languages?: string | undefined
  untranslated?: boolean | undefined
}

export interface Export {
  /** The header comes first. */
  rows: string[][]
  keys: number
  warnings: string[]
}

interface Line {
  table: string
  key: string
  form: string
  comment: string
  texts: string[]
}

export async function exportSheet(options: ExportOptions): Promise<Export> {
  const { project, config: all } = await openProject(options)
  const config = all.sheets ?? {}
  const names = new TableNames(project.tables, config)
  if (project.tables.length === 0) throw new CannotRun('there are no tables to export')
  const chosen = options.table?.flatMap((name) => names.existing(name)) ?? project.tables
  const tables = unique(chosen).map((table) => new SheetTable(table))
  const languages = columnLanguages(tables, options.languages)

  const lines: Line[] = []
  let [keys, leftOut] = [0, 0]
  for (const table of tables) {
    const name = names.nameOf(table.table)
    const own = new Set([...table.languages, ...table.table.bundleLanguages])
    // Asking for a language that a table lacks is how it gets one.
    const wanted = languages.filter((language) => options.languages !== undefined || own.has(language))
    const needsTranslation = (key: string): boolean =>
      keysToTranslate(table.table, project.lookups).has(key) ||
      (!table.held(key, table.sourceLanguage) && !table.catalog && table.table.reader !== 'code')
    leftOut += [...table.table.keys].filter((key) => !table.isExpressible(key, table.sourceLanguage)).length
    for (const key of table.listedKeys()) {
      const cells = new KeyCells(table, key, config)
      const wordings = languages.map((language) => cells.in(language))
      const isOpen = (language: string): boolean => isUntranslated(table, key, language, cells, config)
      if (options.untranslated && !(needsTranslation(key) && wanted.some(isOpen))) continue
      keys++
      for (const [index, form] of formsFor(wordings, wanted).entries()) {
        const comment = index === 0 && fitsCell(cells.comment) ? cells.comment : ''
        lines.push({
          table: name,
          key,
          form,
          comment,
          texts: wordings.map((wording) => wording.get(form) ?? ''),
        })
      }
    }
  }

  const isPlain =
    project.tables.length === 1 && config.tabs !== 'tables' && names.matching(names.defaultName).length === 1
  const hasPlurals = lines.some(({ form }) => form !== TEXT)
  const rowOf = ({ table, key, form, comment, texts }: Line): string[] => [
    ...(isPlain ? [] : [table]),
    key,
    ...(hasPlurals ? [form] : []),
    comment,
    ...texts,
  ]
  const key = config.tabs === 'prefixes' ? 'full key' : 'key'
  const header = { table: 'table', key, form: 'plural', comment: 'comment', texts: languages }
  const broken = unique(
    tables.flatMap(({ table }) => table.files.flatMap((file) => (file.isComplete ? [] : file.path))),
  )
  const warnings = broken.map(
    (path) => `${path} could not be read in full, so texts may be missing. "locguard check" says why`,
  )
  if (leftOut > 0)
    warnings.push(
      `keys that a sheet cannot express, such as those that vary by device, are left out: ${leftOut}`,
    )
  return { rows: [header, ...lines].map(rowOf), keys, warnings }
}

/** The source languages are there whatever is asked for, and that of the largest table comes first. */
function columnLanguages(tables: readonly SheetTable[], asked: string | undefined): string[] {
  const codes = asked?.split(/[\s,]+/).filter(Boolean)
  const bad = codes?.find((code) => !LANGUAGE_CODE.test(code))
  if (bad !== undefined) throw new CannotRun(`--languages: ${quoted(bad)} is not a language code, such as fr`)
  const others =
    codes?.map(normalizeLanguage) ??
    tables.flatMap(({ languages, table }) => [...languages, ...table.bundleLanguages])
  const bySize = tables.toSorted((a, b) => b.table.keys.size - a.table.keys.size)
  const sources = bySize.map(({ sourceLanguage }) => sourceLanguage)
  return unique([...sources.slice(0, 1), ...[...sources, ...others].sort()])
}

function isUntranslated(
  table: SheetTable,
  key: string,
  language: string,
  cells: KeyCells,
  config: SheetsConfig,
): boolean {
  if (language === table.sourceLanguage || !table.isExpressible(key, language)) return false
  const isEmpty = (wording: Wording): boolean =>
    [...wording.values()].every((text) => isBlank(text) || text === config.filler)
  if (isEmpty(cells.in(table.sourceLanguage)) && table.held(key, table.sourceLanguage)) return false
  return (
    isEmpty(cells.in(language)) ||
    ['new', 'needs_review'].includes(table.held(key, language)?.entry.state ?? '')
  )
}

/** The rows of one key: the forms that it has, and those that its languages' grammars ask for. */
function formsFor(wordings: readonly Wording[], languages: readonly string[]): string[] {
  const present = unique(wordings.flatMap((wording) => [...wording.keys()]))
  const variables = unique(present.filter((form) => form !== TEXT).map(variableOf))
  const plurals = variables.flatMap((variable) => {
    const own = present.filter((form) => form !== TEXT && variableOf(form) === variable).map(categoryOf)
    return unique([
      ...own,
      'other',
      ...languages.flatMap((language) => [...(categoriesOf(language)?.keys() ?? [])]),
    ])
      .sort((a, b) => rankOf(a) - rankOf(b))
      .map((category) => formName(variable, category))
  })
  return present.includes(TEXT) || plurals.length === 0 ? [TEXT, ...plurals] : plurals
}
