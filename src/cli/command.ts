import type { Command } from 'commander'
import type { Options } from '../check/options.js'
import { logLine, visible } from '../report/plain-text.js'

/** Adds commands to the program. One that finds a fault calls `fail`; one that cannot run throws. */
export type AddCommands = (program: Command, fail: () => void) => void

export type FolderFlags = Omit<Options, 'path'>

/** Adds the folder argument, and the options that every command takes. */
export function withFolder(command: Command): Command {
  return command
    .argument('[path]', "the app's folder", '.')
    .option('--config <file>', 'the configuration (default: .locguard.yml in the folder, if there)')
    .option('--source-language <code>', 'the language that the app is written in (default: detected)')
}

export function printLine(text: string): void {
  process.stdout.write(`${logLine(visible(text))}\n`)
}

export function printError(text: string): void {
  process.stderr.write(`${logLine(`locguard: ${visible(text)}`)}\n`)
}
