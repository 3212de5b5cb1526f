// Step 2: groups the table files into tables, each with its source language, its bundle and the files that ship.
import { posix } from 'node:path'
import { flatMap, groupBy, lazily, unique } from '../../common/collections.js'
import type { NameIndex } from '../../semantics/symbols/name-index.js'
import type { FileFacts } from '../file-facts.js'
import type { Build } from '../targets/build.js'
import type { Membership } from '../targets/membership.js'
import { indexTogether } from './key-index.js'
import { omissionOf, omitUnpickedLanguages } from './shipping.js'
import { decideSourceLanguage, type LanguageHints, sourceFilesOf } from './source-language.js'
import { shownInInterface, shownInSettings } from './system-texts.js'
import { byKey, type TableFile } from './table-file.js'
import type { Reader, Table } from './table.js'
import { translatedFilesOf } from './translations.js'

interface Surroundings {
  hints: LanguageHints
  membership: Membership
  build: Build
  facts: readonly FileFacts[]
  index: NameIndex
  /** Every file of the tree. */
  paths: readonly string[]
}

const NESTED_BUNDLE = /[^/]*\.bundle(?=\/|$)/
const PLIST_KEY = /^(CFBundle\w+|NS\w+(UsageDescription|Copyright))$/
const OBJECT_KEY = /^(\w{3}-\w{2}-\w{3}|\d+)\.[a-z]/

export function assembleTables(
  files: readonly TableFile[],
  { hints, membership, build, facts, index, paths }: Surroundings,
): Table[] {
  const texts = lazily(() => new Map(facts.map(({ path, text }) => [path, text])))
  const partners = new Map(
    paths
      .filter((path) => /\.(storyboard|xib|nib|intentdefinition)$/.test(path))
      .map((path) => [`${folderOf(path)}/${posix.parse(path).name}`, path]),
  )
  const tables = [...groupBy(files, ({ path }) => folderOf(path))].flatMap(([folder, neighbours]) =>
    [...groupBy(neighbours, ({ path }) => tableNameOf(path))].map(([name, own]): Table => {
      const keys = indexTogether(own)
      const nestedBundle = NESTED_BUNDLE.exec(folder)?.[0]
      const targets = nestedBundle ? [] : unique(own.flatMap(({ path }) => membership.targetsOf(path)))
      const partner = partners.get(`${folder}/${name}`)
      const reader =
        partner === undefined
          ? readerOf(name, nestedBundle, keys)
          : partner.endsWith('.intentdefinition')
            ? 'intents'
            : 'interface'
      const layout = partner === undefined ? '' : (texts().get(partner) ?? '')
      const { language, reason } = decideSourceLanguage({ folder, own, neighbours, reader }, hints)
      const sourceFiles = sourceFilesOf(own, language)
      const sourceEntries = byKey(flatMap(sourceFiles, ({ entries }) => entries))
      return {
        name,
        folder,
        reader,
        targets,
        isNested: nestedBundle !== undefined,
        bundle: nestedBundle ?? targets[0]?.name ?? '',
        bundleLanguages: [],
        sourceLanguage: language,
        sourceLanguageReason: reason,
        files: own,
        omitted: new Map(
          own.flatMap((file) => {
            const omission = sourceFiles.includes(file)
              ? undefined
              : omissionOf(file, targets.length > 0, build)
            return omission ? [[file, omission] as const] : []
          }),
        ),
        interfaceFile: reader === 'interface' ? partner : undefined,
        isShown:
          reader === 'interface'
            ? shownInInterface(layout, sourceEntries, index)
            : reader === 'settings'
              ? shownInSettings(folder, keys, facts)
              : undefined,
        sourceFiles,
        sourceEntries,
        keys,
      }
    }),
  )
  omitUnpickedLanguages(tables, membership, facts)
  // Where no project says what belongs together, a folder does.
  for (const together of groupBy(tables, ({ targets, folder }) => targets[0] ?? folder).values()) {
    const languages = unique(together.flatMap(translationLanguagesOf))
    for (const table of together)
      table.bundleLanguages = languages.filter((each) => each !== table.sourceLanguage)
  }
  return tables
}

function readerOf(name: string, nestedBundle: string | undefined, keys: ReadonlySet<string>): Reader {
  if (/^Settings(-Watch)?\.bundle$/.test(nestedBundle ?? '')) return 'settings'
  const areAll = (shape: RegExp): boolean => keys.size > 0 && [...keys].every((key) => shape.test(key))
  if (name.endsWith('InfoPlist') || name === 'ServicesMenu' || areAll(PLIST_KEY)) return 'info-plist'
  if (name === 'AppShortcuts') return 'shortcuts'
  // Its storyboard may be in another folder, or gone.
  return areAll(OBJECT_KEY) ? 'interface' : 'code'
}

function translationLanguagesOf(table: Table): string[] {
  return translatedFilesOf(table).flatMap(({ language }) => language ?? [])
}

/** The system asks for this one by name, and a Mac's disk ignores letter case. */
function tableNameOf(path: string): string {
  return posix.parse(path).name.replace(/^infoplist$/i, 'InfoPlist')
}

function folderOf(path: string): string {
  const folder = posix.dirname(path)
  return folder.endsWith('.lproj') ? posix.dirname(folder) : folder
}
