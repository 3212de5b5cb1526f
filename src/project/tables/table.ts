import type { Entry } from '../../formats/table-content.js'

export const DEFAULT_TABLE = 'Localizable'

/** One language of one file. A catalog gives one for each of its languages. */
export interface TableFile {
  path: string
  /** Absent for a file outside any `.lproj`, which serves every language. */
  language: string | undefined
  entries: readonly Entry[]
  isComplete: boolean
  hasLegacyEncoding: boolean
  /** What only a catalog says, on the file of its source language. */
  catalog?: { keys: readonly string[]; untranslatableKeys: readonly string[] }
}

/** The files of one name in one folder, in every language and format. */
export interface Table {
  name: string
  /** The folder that holds its `.lproj` folders. */
  folder: string
  sourceLanguage: string
  /** How the source language was decided. */
  sourceLanguageReason: string
  files: readonly TableFile[]
  /** The files that users of the source language see. */
  sourceFiles: readonly TableFile[]
  sourceEntries: ReadonlyMap<string, Entry>
  /** The keys of all languages, and a catalog's bare entries. */
  keys: ReadonlySet<string>
}
