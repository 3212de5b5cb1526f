import { Command, CommanderError } from 'commander'
import { CannotRun } from '../check/cannot-run.js'
import { addCheckCommand } from './check-command.js'
import { printError } from './command.js'
import { addFixCommand } from './fix-command.js'
import { addGenerateCommand } from './generate-command.js'
import { addInspectCommand } from './inspect-command.js'
import { addSheetCommands } from './sheet-commands.js'

const COMMANDS = [addCheckCommand, addInspectCommand, addFixCommand, addGenerateCommand, addSheetCommands]
const VERSION = '0.1.0'
const EXIT = { passed: 0, failed: 1, cannotRun: 2 }
const EXIT_HELP = '\nExit status: 0 passed, 1 findings at or above --fail-on, 2 could not run.'

/** Runs the command line, and returns the exit status. */
export async function main(args: string[]): Promise<number> {
  let status = EXIT.passed
  const program = new Command('locguard')
    .description('Stops broken localization from being merged into iOS and macOS apps.')
    .version(VERSION)
    .addHelpText('afterAll', EXIT_HELP)
    .configureOutput({
      outputError: (text) =>
        printError(
          text
            .replace(/^error: /, '')
            .trim()
            .replaceAll('\n', ' '),
        ),
    })
    .exitOverride()

  for (const add of COMMANDS) add(program, () => (status = EXIT.failed))

  try {
    await program.parseAsync(args, { from: 'user' })
    return status
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.passed : EXIT.cannotRun
    printError(
      error instanceof CannotRun ? error.message : `internal error, so nothing was checked: ${String(error)}`,
    )
    return EXIT.cannotRun
  }
}
