import { guarded } from './tab.js'

/** No cell is a formula. Whatever a spreadsheet might take for a delimiter is quoted, so that no part of one is either. */
export function csvOf(rows: readonly (readonly string[])[], delimiter = ','): string {
  const quote = (cell: string): string =>
    /[",;|\t\r\n]|^ | $/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell
  return rows.map((cells) => `${cells.map(guarded).map(quote).join(delimiter)}\n`).join('')
}
