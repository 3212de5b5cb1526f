import { Command, CommanderError, Option } from 'commander'
import { CannotRun } from '../check/cannot-run.js'
import { inspect, inspectKey } from '../check/inspect.js'
import { FAIL_ON, type Options } from '../check/options.js'
import { formatInspection, formatKeyInspection } from '../report/inspection.js'
import { logLine, visible } from '../report/plain-text.js'
import { type CheckFlags, FORMATS, runCheck } from './check-command.js'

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

  folderCommand(program, 'check', 'report missing keys and broken tables')
    .addOption(new Option('--format <format>', 'how to write the report').choices(FORMATS).default('text'))
    .addOption(new Option('--fail-on <severity>', 'what fails the check').choices(FAIL_ON).default('error'))
    .option('--output <file>', 'write the report to a file')
    .action(async (path: string, flags: CheckFlags) => {
      if (!(await runCheck(path, flags))) status = EXIT.failed
    })

  folderCommand(program, 'inspect', 'show the tables, languages and wrappers that were detected')
    .option('--key <key>', 'show where one key is defined and used')
    .action(async (path: string, { key, ...flags }: Omit<Options, 'path'> & { key?: string }) => {
      const options = { path, ...flags }
      process.stdout.write(
        key === undefined
          ? formatInspection(await inspect(options))
          : formatKeyInspection(await inspectKey(options, key)),
      )
    })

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

function folderCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('[path]', 'the folder to read', '.')
    .option('--config <file>', 'the configuration (default: .locguard.yml in the folder, if there)')
    .option('--source-language <code>', 'the language that the app is written in (default: detected)')
}

function printError(text: string): void {
  process.stderr.write(`${logLine(`locguard: ${visible(text)}`)}\n`)
}
