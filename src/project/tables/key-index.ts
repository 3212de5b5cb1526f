import { memoized } from '../../common/collections.js'
import type { Entry } from '../../formats/table/content.js'
import type { TableFile } from './table-file.js'

/** One key, with its entry in each file. */
interface Row {
  key: string
  entries: (Entry | undefined)[]
}

/**
 * Gives the files of a table one index, which spares each language its own, and returns their keys. The entries of a key
 * then share one string, which every later lookup finds sooner.
 */
export function indexTogether(files: readonly TableFile[]): Set<string> {
  const rows = new Map<string, Row>()
  const rowOf = memoized((key): Row => ({ key, entries: new Array<Entry>(files.length) }), rows)
  for (const { catalog } of files) catalog?.keys.forEach(rowOf)
  files.forEach((file, column) => {
    for (const entry of file.entries) {
      const row = rowOf(entry.key)
      entry.key = row.key
      row.entries[column] = entry
    }
    file.entryOf = (key) => rows.get(key)?.entries[column]
  })
  return new Set(rows.keys())
}
