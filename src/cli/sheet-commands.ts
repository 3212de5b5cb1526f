import { InvalidArgumentError } from 'commander'
import { type AddCommands, type FolderFlags, withFolder } from './command.js'

export interface ImportFlags extends FolderFlags {
  table?: string
  prune?: boolean
  dryRun?: boolean
  encoding?: string
  credentials?: string
  timeout: number
}

export interface ExportFlags extends FolderFlags {
  output?: string
  table?: string[]
  languages?: string
  untranslated?: boolean
  dryRun?: boolean
}

const MAX_TIMEOUT = 86_400

export const addSheetCommands: AddCommands = (program, fail) => {
  withFolder(
    program.command('import').argument('<source>', 'a CSV, TSV, xlsx or JSON file, a folder or a link'),
  )
    .description('merge a spreadsheet into the tables')
    .option('--table <name>', 'the table for rows that name none (default: Localizable)')
    .option('--prune', "remove the keys that the sheet lacks from the sheet's tables")
    .option('--dry-run', 'print a diff, and write nothing')
    .option('--encoding <name>', 'the code page of a file that is not in Unicode (default: detected)')
    .option('--credentials <file>', "a service account's key, for a private Google sheet")
    .option('--timeout <seconds>', 'how long a request may take', seconds, 60)
    .action(async (source: string, path: string, flags: ImportFlags) => {
      const { runImport } = await import('./import-command.js')
      if (!(await runImport(source, path, flags))) fail()
    })

  withFolder(program.command('export'))
    .description('write the tables as a spreadsheet')
    .option('--output <file>', 'a .csv, .tsv or .xlsx file (default: CSV on standard output)')
    .option('--table <name>', 'only this table; may be repeated', (name, names?: string[]) => [
      ...(names ?? []),
      name,
    ])
    .option('--languages <codes>', 'only these beside the source language, such as fr,de')
    .option('--untranslated', 'only the keys that some language lacks')
    .option('--dry-run', 'say what the file would hold, and write nothing')
    .action(async (path: string, flags: ExportFlags) => {
      const { runExport } = await import('./export-command.js')
      await runExport(path, flags)
    })
}

function seconds(text: string): number {
  const number = Number(text)
  if (number > 0 && number <= MAX_TIMEOUT) return number
  throw new InvalidArgumentError('Expected a number of seconds, up to a day.')
}
