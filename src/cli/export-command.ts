import { counted } from '../report/wording.js'
import { csvOf } from '../sheets/csv-writer.js'
import { bytesOfExport, writeExport } from '../sheets/export-file.js'
import { exportSheet } from '../sheets/export.js'
import { printError, printLine } from './command.js'
import type { ExportFlags } from './sheet-commands.js'

export async function runExport(path: string, { output, dryRun, ...flags }: ExportFlags): Promise<void> {
  const { rows, keys, warnings } = await exportSheet({ path, ...flags })
  for (const warning of warnings) printError(`warning: ${warning}`)
  if (output === undefined) {
    process.stdout.write(csvOf(rows))
    return
  }
  const bytes = await bytesOfExport(rows, output)
  if (!dryRun) writeExport(output, bytes)
  printLine(`${dryRun ? 'Would export' : 'Exported'} ${counted(keys, 'key')} to ${output}.`)
}
