import { shortList } from '../common/short-list.js'
import { type AddCommands, exitStatuses, type FolderFlags, printLine, withFolder } from './command.js'

interface GenerateFlags extends FolderFlags {
  output?: string
  check?: boolean
}

const TABLES_SHOWN = 5

export const addGenerateCommand: AddCommands = (program, fail) => {
  withFolder(program.command('generate'))
    .description('write typed accessors and constants, as configured')
    .option(
      '--output <file>',
      'write only this file; unless it is configured, Swift accessors for all tables',
    )
    .option('--check', 'write nothing, and fail if a file is out of date')
    .addHelpText(
      'after',
      exitStatuses({
        passed: 'the files were written, or are up to date',
        failed: 'with --check, a file is absent or out of date',
      }),
    )
    .action(async (path: string, { output, check, ...flags }: GenerateFlags) => {
      const { isRealChange, writeChanges } = await import('../write/changes.js')
      const { planCommand } = await import('../generate/plan-command.js')
      const { folder, changes, leftOut, warnings } = await planCommand({ path, ...flags }, output)
      if (!check) writeChanges(folder, changes)
      for (const change of changes) {
        const news = check
          ? `is ${change.before ? 'out of date' : 'absent'}. Run "locguard generate".`
          : 'was written.'
        printLine(`${output ?? change.path} ${isRealChange(change) ? news : 'is up to date.'}`)
      }
      if (leftOut.length > 0) {
        const tables = leftOut.map(({ name, folder }) => `${name} in ${folder}`)
        printLine(`Tables outside its bundle need outputs of their own: ${shortList(tables, TABLES_SHOWN)}.`)
      }
      for (const warning of warnings) printLine(`warning: ${warning}`)
      if (check && changes.some(isRealChange)) fail()
    })
}
