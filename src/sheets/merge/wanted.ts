import type { SheetsConfig } from '../../check/sheets-schema.js'
import { cached } from '../../common/collections.js'
import { quoted } from '../../report/plain-text.js'
import { addCell, type Sheet } from '../layout/sheet.js'
import type { Remarks } from '../remarks.js'
import { SheetTable } from '../sheet-table.js'
import type { Cell } from '../tab.js'
import type { TableNames } from '../table-names.js'

/** What all the rows of one key say. */
export interface WantedKey {
  key: string
  keyCell: Cell
  comment: Cell | undefined
  /** By language and form. */
  cells: Map<string, Map<string, Cell>>
}

export type Wanted = Map<SheetTable, Map<string, WantedKey>>

/** Gives each row to its table and key. Rows may repeat, as long as they agree. */
export function wantedBy(
  sheet: Sheet,
  names: TableNames,
  sourceLanguage: string,
  config: SheetsConfig,
  remarks: Remarks,
): Wanted {
  const wanted: Wanted = new Map()
  const tables = new Map<string, SheetTable | undefined>()
  const named = new Set(sheet.rows.map(({ key }) => key.text))
  for (const row of sheet.rows) {
    const name = row.table?.text ?? names.defaultName
    const table = cached(tables, name, () => {
      const found = names.resolve(name, sourceLanguage)
      if (found instanceof SheetTable) return found
      remarks.fault(
        row.table ?? row.key,
        row.table ? found.cause : `${found.cause}. --table names the table of rows that have none`,
      )
      return undefined
    })
    if (!table) continue
    const key = table.keyFor(row.key.text, named)
    const keys = cached(wanted, table, () => new Map())
    const entry = cached(keys, key, () => ({ key, keyCell: row.key, comment: undefined, cells: new Map() }))
    entry.comment ??= row.comment
    for (const [language, cell] of row.texts) {
      if (cell.text.trim() === config.filler) continue
      const forms = cached(entry.cells, language, () => new Map())
      addCell(forms, row.form, cell, () => `the key ${quoted(key)} (${language})`, remarks)
    }
  }
  return wanted
}
