import picocolors from 'picocolors'
import type { Finding, Report } from '../check/report.js'
import { coverageRows } from './coverage.js'
import { excerptOf } from './excerpt.js'
import { logLine, plainMessage, visible } from './plain-text.js'
import { isFailing, RUN_LIMIT, SEVERITIES, withRunsCut, withSeverity } from './selection.js'
import { headline, restPhrase, sinceBase, tally } from './wording.js'

type Colors = ReturnType<typeof picocolors.createColors>

const TINTS = { error: 'red', warning: 'yellow', notice: 'cyan' } as const
const WIDE = /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF00-\uFF60\p{Emoji_Presentation}]/gu

export interface TextOptions {
  /** Goes before each path, so that it opens from where the user stands. */
  prefix: string
  hasColor: boolean
  /** Lists every finding, and the coverage even for a change. */
  isVerbose: boolean
}

/** Errors come last, where a terminal leaves them in sight. */
export function formatText(report: Report, { prefix, hasColor, isVerbose }: TextOptions): string {
  const colors = picocolors.createColors(hasColor)
  const findings = SEVERITIES.toReversed().flatMap((severity) => {
    const limit = isVerbose || isFailing(severity, report) ? Infinity : RUN_LIMIT
    const { listed, rests } = withRunsCut(withSeverity(report.findings, severity), limit)
    const entries = listed.map((each) => linesOf(each, prefix, colors))
    const more = rests.map((rest) =>
      colors[TINTS[severity]](`${restPhrase(rest, severity)} --verbose lists them.`),
    )
    return [...(severity === 'notice' ? [entries.flat()] : entries), more]
  })
  const verdict = report.hasPassed ? colors.green('Passed') : colors.red('Failed')
  const blocks = [
    isVerbose || !report.comparison ? coverageLines(report, colors) : [],
    ...findings,
    [
      ...report.notes.map(({ message, isWarning }) =>
        (isWarning ? colors.yellow : String)(plainMessage(message)),
      ),
      ...sinceBase(report, String),
      `${colors.bold(`${verdict}: ${headline(report)}.`)} ${tally(report.summary).join(', ')}.`,
    ],
  ]
  return `${blocks.flatMap((lines) => lines.map(logLine).join('\n') || []).join('\n\n')}\n`
}

function coverageLines({ coverage }: Report, colors: Colors): string[] {
  const rows = coverageRows(coverage)
  const width = Math.max(...rows.map(({ language }) => visible(language).length))
  const lines = rows.map(
    ({ language, bar, percent, share }) =>
      `  ${visible(language).padEnd(width)}  ${colors.green(bar)} ${percent.padStart(4)}  ${share}`,
  )
  return lines.length > 0 ? [colors.bold('Coverage'), ...lines] : []
}

function linesOf(finding: Finding, prefix: string, colors: Colors): string[] {
  const { file, line, column, severity, rule, message } = finding
  const tint = colors[TINTS[severity]]
  const place = colors.bold(`${visible(prefix + file)}:${line}:${column}`)
  const head = `${place} ${tint(severity)} ${plainMessage(message)} ${colors.dim(`[${rule}]`)}`
  const excerpt = severity === 'notice' ? undefined : excerptOf(finding)
  if (!excerpt) return [head]
  const { before, fault, after } = excerpt
  const number = String(line).padStart(5)
  return [
    head,
    `${colors.dim(`${number} |`)} ${before}${fault}${after}`,
    `${colors.dim(`${' '.repeat(number.length)} |`)} ${' '.repeat(widthOf(before))}${tint('^'.repeat(widthOf(fault) || 1))}`,
  ]
}

function widthOf(text: string): number {
  return Array.from(text.replace(/\p{M}/gu, '').replace(WIDE, '  ')).length
}
