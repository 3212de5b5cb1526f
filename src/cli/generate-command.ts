import { isRealChange, writeChanges } from '../write/changes.js'
import { type AddCommands, type FolderFlags, printLine, withFolder } from './command.js'

interface GenerateFlags extends FolderFlags {
  output?: string
  check?: boolean
}

export const addGenerateCommand: AddCommands = (program, fail) => {
  withFolder(program.command('generate'))
    .description('write typed accessors and constants, as configured')
    .option(
      '--output <file>',
      'write only this file; unless it is configured, Swift accessors for all tables',
    )
    .option('--check', 'write nothing, and fail if a file is out of date')
    .action(async (path: string, { output, check, ...flags }: GenerateFlags) => {
      const { planCommand } = await import('../generate/plan-command.js')
      const { folder: root, changes, leftOut } = await planCommand({ path, ...flags }, output)
      if (!check) writeChanges(root, changes)
      for (const change of changes) {
        const news = check
          ? `is ${change.before ? 'out of date' : 'absent'}. Run "locguard generate".`
          : 'was written.'
        printLine(`${output ?? change.path} ${isRealChange(change) ? news : 'is up to date.'}`)
      }
      for (const { name, folder } of leftOut)
        printLine(
          `Left out the table ${name} in ${folder}: it is not in the same bundle, so it needs an output of its own.`,
        )
      if (check && changes.some(isRealChange)) fail()
    })
}
