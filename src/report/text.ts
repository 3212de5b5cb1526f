import picocolors from 'picocolors'
import type { Finding, Report } from '../check/report.js'
import { excerptOf } from './excerpt.js'
import { logLine, plainMessage, visible } from './plain-text.js'
import { headline, tally } from './wording.js'

type Colors = ReturnType<typeof picocolors.createColors>

const TINTS = { error: 'red', warning: 'yellow', notice: 'cyan' } as const
const WIDE = /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF00-\uFF60\p{Emoji_Presentation}]/gu

export interface TextOptions {
  /** Goes before each path, so that it opens from where the user stands. */
  prefix: string
  hasColor: boolean
}

/** Errors come last, where a terminal leaves them in sight. */
export function formatText(report: Report, { prefix, hasColor }: TextOptions): string {
  const colors = picocolors.createColors(hasColor)
  const blocks = (['notice', 'warning', 'error'] as const).flatMap((severity) => {
    const entries = report.findings
      .filter((each) => each.severity === severity)
      .map((each) => linesOf(each, prefix, colors))
    return severity === 'notice' && entries.length > 0 ? [entries.flat()] : entries
  })
  const verdict = report.hasPassed ? colors.green('Passed') : colors.red('Failed')
  blocks.push([`${colors.bold(`${verdict}: ${headline(report)}.`)} ${tally(report.summary).join(', ')}.`])
  return `${blocks.map((lines) => lines.map(logLine).join('\n')).join('\n\n')}\n`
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
