import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { SheetsConfig } from '../../check/sheets-schema.js'
import { cached } from '../../project/collections.js'
import { quoted } from '../../report/plain-text.js'
import type { FileChange } from '../../write/changes.js'
import type { WantedKey } from '../merge/wanted.js'
import type { Remarks } from '../remarks.js'
import type { SheetTable } from '../sheet-table.js'
import { placeName } from '../tab.js'
import type { TableNames } from '../table-names.js'
import { resourceName, valuesFolders } from './names.js'
import { type Resource, resourcesOf } from './resources.js'
import { ValuesFolder } from './values-folder.js'

export interface ImportedTable {
  before: SheetTable
  after: SheetTable
  wanted: ReadonlyMap<string, WantedKey>
  pruned: readonly string[]
}

/** Merges the sheet's keys into Android's resources, with the values that the tables have after the import. */
export async function planAndroid(
  root: string,
  android: NonNullable<SheetsConfig['android']>,
  {
    tables,
    names,
    languages,
  }: { tables: readonly ImportedTable[]; names: TableNames; languages: ReadonlySet<string> },
  remarks: Remarks,
): Promise<FileChange[]> {
  const folders = new Map<string, Promise<ValuesFolder>>()
  const folderOf = (language: string, { sourceLanguage }: SheetTable): Promise<ValuesFolder> => {
    const choices = language === sourceLanguage ? (['values'] as const) : valuesFolders(language)
    // `values-zh-rTW` only stands for zh-Hant while the sheet has no column of its own for it.
    const isOthers = (name: string): boolean =>
      name !== choices[0] && [...languages].some((each) => valuesFolders(each)[0] === name)
    const name =
      choices.find((each) => !isOthers(each) && existsSync(join(root, android.path, each))) ?? choices[0]
    return cached(folders, name, () => ValuesFolder.open(root, posix.join(android.path, name)))
  }

  const named = android.tables?.flatMap((name) => names.existing(name))
  const chosen = tables.filter(({ after: { table } }) => named?.includes(table) ?? table.reader === 'code')
  const owners = ownersOfNames(chosen, remarks)
  for (const { before, after, wanted, pruned } of chosen) {
    const defaults = await folderOf(after.sourceLanguage, after)
    for (const language of new Set([after.sourceLanguage, ...languages, ...after.languages])) {
      const folder = await folderOf(language, after)
      for (const { key, keyCell, cells } of wanted.values()) {
        if (owners.get(resourceName(key))?.keyCell !== keyCell) continue
        for (const resource of resourcesIn(after, key, language)) {
          const { path, file } = folder.fileFor(resource)
          if (folder !== defaults && !defaults.fileFor(resource).file.isTranslatable(resource)) continue
          // An empty cell never replaces what Android has.
          if ((cells.has(language) || !file.has(resource)) && !file.set(resource))
            remarks.warn(
              keyCell,
              `${resource.name} in ${path} has markup that the new text would drop, so it is left as it is`,
            )
        }
      }
      for (const key of pruned.filter((each) => !owners.has(resourceName(each))))
        for (const resource of resourcesIn(before, key, before.sourceLanguage))
          folder.fileFor(resource).file.remove(resource)
    }
  }
  const changes = await Promise.all(Array.from(folders.values(), async (folder) => (await folder).changes()))
  return changes.flat()
}

/** Android has one set of names for all tables. Keys may share a name as long as they say the same. */
function ownersOfNames(tables: readonly ImportedTable[], remarks: Remarks): Map<string, WantedKey> {
  const owners = new Map<string, WantedKey>()
  for (const entry of tables.flatMap(({ wanted }) => [...wanted.values()])) {
    if (entry.cells.size === 0 && owners.has(resourceName(entry.key))) continue
    const name = resourceName(entry.key)
    const owner = owners.get(name)
    if (!owner?.cells.size) owners.set(name, entry)
    else if (textsOf(owner) !== textsOf(entry)) {
      const other = `${quoted(owner.key)} in ${placeName(owner.keyCell)}`
      remarks.fault(
        entry.keyCell,
        `on Android, ${quoted(entry.key)} and ${other} would both be ${name}. Rename one, or set sheets.android.tables`,
      )
    }
  }
  return owners
}

function textsOf({ cells }: WantedKey): string {
  return JSON.stringify(
    [...cells]
      .flatMap(([language, forms]) => [...forms].map(([form, { text }]) => [language, form, text]))
      .sort(),
  )
}

/** A translation without a default fails Android's release build. */
function resourcesIn(table: SheetTable, key: string, language: string): Resource[] {
  const [value, source] = [table.valueOf(key, language), table.valueOf(key, table.sourceLanguage)]
  if (value === undefined || source === undefined) return []
  if (!table.isExpressible(key, language) || !table.isExpressible(key, table.sourceLanguage)) return []
  const name = resourceName(key)
  const resources = resourcesOf(name, value, source)
  // A language without plurals may have one text where the code asks for a quantity.
  const [only] = resources
  if (
    only?.kind !== 'string' ||
    resources.length > 1 ||
    resourcesOf(name, source, source)[0]?.kind !== 'plurals'
  )
    return resources
  return [
    { ...only, kind: 'plurals', texts: new Map([...only.texts.values()].map((text) => ['other', text])) },
  ]
}
