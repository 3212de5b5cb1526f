import type { Entry } from '../../formats/table-content.js'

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
