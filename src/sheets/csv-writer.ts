/** Quotes whatever any spreadsheet might take for a delimiter, so that no cell is split and starts a formula. */
export function csvOf(rows: readonly (readonly string[])[], delimiter = ','): string {
  const quote = (cell: string): string =>
    /[",;|\t\r\n]|^ | $/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell
  return rows.map((cells) => `${cells.map(quote).join(delimiter)}\n`).join('')
}
