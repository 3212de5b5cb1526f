import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { NothingToCheck } from '../check/cannot-run.js'
import { loadConfig } from '../check/config.js'
import { type OpenedProject, openProject, openTree, openWithFiles } from '../check/open-project.js'
import type { Options } from '../check/options.js'
import { BASE_LANGUAGE, normalizeLanguage } from '../formats/language.js'
import { planGenerated } from '../generate/plan.js'
import { quoted } from '../report/plain-text.js'
import { openDiskTree } from '../tree/disk-tree.js'
import { type FileChange, isRealChange, writeChanges } from '../write/changes.js'
import { checksumsPath, pathOfTable } from './checksums.js'
import { vocabularyOf } from './layout/header.js'
import { readSheet, type Sheet } from './layout/sheet.js'
import { reportNewFaults } from './merge/new-faults.js'
import { assertSeen, changeOf, fileChangesOf, type TableChange } from './merge/table-changes.js'
import { wantedBy } from './merge/wanted.js'
import { Remarks } from './remarks.js'
import { SheetTable } from './sheet-table.js'
import { planSnapshot } from './snapshot.js'
import { readSource } from './sources/source.js'
import { TableNames } from './table-names.js'

export interface ImportOptions extends Options {
  source: string
  /** For rows that name none. */
  table?: string | undefined
  prune?: boolean | undefined
  encoding?: string | undefined
  credentials?: string | undefined
  /** For each request, in seconds. */
  timeout: number
  env: NodeJS.ProcessEnv
}

/** What an import would do. With a fault among the remarks, it does nothing. */
export interface ImportPlan {
  remarks: Remarks
  changes: FileChange[]
  /** Files of the snapshot to delete. */
  obsolete: string[]
  tally: { added: number; changed: number; pruned: number }
}

/** Reads and validates everything, and writes nothing. Throws `CannotRun` when the sheet or a file cannot be used. */
export async function planImport(options: ImportOptions): Promise<ImportPlan> {
  const opened = await openFolder(options)
  const { tables } = opened.project
  const config = { ...opened.config.sheets, table: options.table ?? opened.config.sheets?.table }
  const remarks = new Remarks()
  const refused = { remarks, changes: [], obsolete: [], tally: tallyOf([]) }

  const languages = tables.flatMap(({ files }) => files.flatMap(({ language }) => language ?? []))
  const vocabulary = vocabularyOf(
    languages.filter((language) => language !== BASE_LANGUAGE),
    config.columns ?? {},
  )
  const { encoding, credentials, timeout, env } = options
  const reading = {
    vocabulary,
    remarks,
    wantsAllTabs: Boolean(config.tabs),
    encoding,
    credentials,
    timeout,
    env,
  }
  const sheet = readSheet(await readSource(options.source, reading), config, vocabulary, remarks)
  for (const { name } of sheet.unread) {
    const cause = `tab ${quoted(name)} has no header`
    if (options.prune)
      remarks.fault(
        undefined,
        `${cause}, so --prune would remove its keys. To leave it out, start its name with -`,
      )
    else remarks.warn(undefined, `${cause}, and is left out. To say so, start its name with -`)
  }

  const names = new TableNames(tables, config)
  const wanted = wantedBy(sheet, names, sourceLanguageOf(opened, sheet), config, remarks)
  const context = { sheet, config, remarks, prune: options.prune ?? false }
  const merged = Array.from(wanted, ([table, keys]) => changeOf(table, keys, names, context))
  const changes = await fileChangesOf(merged, opened, remarks)
  const after = await openWithFiles(opened, new Map(changes.map(({ path, after }) => [path, after])))
  const tablesAfter = new Map(after.project.tables.map((table) => [pathOfTable(table), table]))
  const imported = merged.flatMap((change) => {
    const table = tablesAfter.get(pathOfTable(change.table.table))
    const keys = wanted.get(change.table) ?? new Map<string, never>()
    return table ? { ...change, before: change.table, after: new SheetTable(table), wanted: keys } : []
  })
  if (changes.length > 0) reportNewFaults(merged, { before: opened, after }, remarks)

  if (config.android) {
    const { planAndroid } = await import('./android/android.js')
    changes.push(
      ...(await planAndroid(
        options.path,
        config.android,
        { tables: imported, names: new TableNames(after.project.tables, config), languages: sheet.languages },
        remarks,
      )),
    )
  }
  if (remarks.faults.size > 0) return refused
  changes.push(...(await planGenerated(after)))

  let obsolete: string[] = []
  if (config.snapshot) {
    assertSeen(checksumsPath(config.snapshot), opened)
    const contents = { tabs: sheet.tabs, tables: imported.map((each) => each.after.table) }
    const snapshot = await planSnapshot(options.path, config.snapshot, contents, remarks)
    changes.push(...snapshot.changes)
    obsolete = snapshot.obsolete
  }
  return { remarks, changes: changes.filter(isRealChange), obsolete, tally: tallyOf(merged) }
}

export function applyImport(folder: string, { changes, obsolete }: ImportPlan): void {
  writeChanges(folder, changes)
  for (const path of obsolete) rmSync(join(folder, path), { force: true })
}

/** A first import may come before any table or source file. */
async function openFolder(options: Options): Promise<OpenedProject> {
  try {
    return await openProject(options)
  } catch (error) {
    if (!(error instanceof NothingToCheck)) throw error
    const config = await loadConfig(options)
    return openTree(
      { options, config, tree: await openDiskTree(options.path, config.exclude ?? []) },
      undefined,
    )
  }
}

/** That of a table that has no neighbour yet. */
function sourceLanguageOf({ options, config, project }: OpenedProject, { languages }: Sheet): string {
  const [first = 'en'] = languages
  const declared = project.files
    .flatMap(({ xcodeProject }) => xcodeProject?.developmentRegion ?? [])
    .map(normalizeLanguage)
  const likeliest = [...declared, 'en'].find((language) => languages.has(language)) ?? first
  return normalizeLanguage(
    options.sourceLanguage ?? config['source-language'] ?? project.tables[0]?.sourceLanguage ?? likeliest,
  )
}

function tallyOf(changes: readonly TableChange[]): ImportPlan['tally'] {
  const tally = { added: 0, changed: 0, pruned: 0 }
  for (const { table, keys, pruned } of changes) {
    tally.pruned += pruned.length
    for (const { key, values } of keys)
      for (const language of values.keys()) tally[table.held(key, language) ? 'changed' : 'added']++
  }
  return tally
}
