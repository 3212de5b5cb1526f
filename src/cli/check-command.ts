import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { isatty } from 'node:tty'
import { Option } from 'commander'
import { CannotRun } from '../check/cannot-run.js'
import { check } from '../check/check.js'
import { FAIL_ON, type FailOn } from '../check/options.js'
import type { Report } from '../check/report.js'
import { repositoryOf } from '../check/repository.js'
import { findStaleFiles } from '../generate/stale-files.js'
import { formatAnnotations } from '../report/annotations.js'
import { formatJson } from '../report/json.js'
import { formatMarkdown } from '../report/markdown.js'
import { formatText } from '../report/text.js'
import { formatXcode } from '../report/xcode.js'
import { causeOf } from '../tree/tree.js'
import { type AddCommands, type FolderFlags, withFolder } from './command.js'

interface CheckFlags extends FolderFlags {
  format: keyof typeof FORMATTERS
  failOn: FailOn
  output?: string
}

type Formatter = (report: Report, path: string, isPrinted: boolean) => string

const FORMATTERS = {
  text: (report, path, isPrinted) =>
    formatText(report, { prefix: prefixOf(path), hasColor: isPrinted && wantsColor() }),
  json: (report) => formatJson(report),
  markdown: (report) => formatMarkdown(report),
  xcode: (report, path) => formatXcode(report, prefixOf(resolve(path))),
  github: (report, path) => formatAnnotations(report.findings, repositoryOf(path)?.prefix ?? prefixOf(path)),
} satisfies Record<string, Formatter>

export const addCheckCommand: AddCommands = (program, fail) => {
  withFolder(program.command('check'))
    .description('report missing keys, broken tables and faulty translations')
    .addOption(
      new Option('--format <format>', 'how to write the report')
        .choices(Object.keys(FORMATTERS))
        .default('text'),
    )
    .addOption(new Option('--fail-on <severity>', 'what fails the check').choices(FAIL_ON).default('error'))
    .option('--output <file>', 'write the report to a file')
    .option('--required-languages <codes>', 'where a missing translation is an error: all, or such as fr,de')
    .action(async (path: string, flags: CheckFlags) => {
      if (!(await runCheck(path, flags))) fail()
    })
}

/** Returns whether the check passed. */
async function runCheck(path: string, { format, failOn, output, ...flags }: CheckFlags): Promise<boolean> {
  const report = await check({ path, ...flags }, failOn, findStaleFiles)
  const text = FORMATTERS[format](report, path, output === undefined)
  if (output === undefined) process.stdout.write(text)
  else writeReport(output, text)
  return report.hasPassed
}

function writeReport(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, text)
  } catch (error) {
    throw new CannotRun(`cannot write ${file}: ${causeOf(error)}`)
  }
}

function prefixOf(folder: string): string {
  return join(folder, sep)
    .replaceAll(sep, '/')
    .replace(/^\.\/$/, '')
}

function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  if (NO_COLOR) return false
  return FORCE_COLOR ? FORCE_COLOR !== '0' : isatty(process.stdout.fd) && TERM !== 'dumb'
}
