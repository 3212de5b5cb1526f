import { posix } from 'node:path'
import { groupBy, unique } from '../collections.js'
import { decideSourceLanguage, type LanguageHints, sourceFilesOf } from './source-language.js'
import type { TableFile } from './table-file.js'
import type { Table } from './table.js'

export function assembleTables(files: readonly TableFile[], hints: LanguageHints): Table[] {
  return [...groupBy(files, ({ path }) => folderOf(path))].flatMap(([folder, neighbours]) =>
    [...groupBy(neighbours, ({ path }) => posix.parse(path).name)].map(([name, own]) => {
      const { language, reason } = decideSourceLanguage({ folder, own, neighbours }, hints)
      const sourceFiles = sourceFilesOf(own, language)
      const keys = new Set(own.flatMap(({ catalog }) => catalog?.keys ?? []))
      for (const { entries } of own) for (const { key } of entries) keys.add(key)
      const sourceEntries = new Map(
        sourceFiles.flatMap(({ entries }) => entries.map((entry) => [entry.key, entry])),
      )
      return {
        name,
        folder,
        reader: name === 'InfoPlist' ? 'info-plist' : 'code',
        bundle: '',
        bundleLanguages: unique(
          neighbours
            .filter((file) => !sourceFilesOf(neighbours, language).includes(file))
            .flatMap((file) => file.language ?? []),
        ),
        sourceLanguage: language,
        sourceLanguageReason: reason,
        files: own,
        sourceFiles,
        sourceEntries,
        keys,
      }
    }),
  )
}

function folderOf(path: string): string {
  const folder = posix.dirname(path)
  return folder.endsWith('.lproj') ? posix.dirname(folder) : folder
}
