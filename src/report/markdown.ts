import type { Finding, Report } from '../check/report.js'
import { excerptOf } from './excerpt.js'
import { codeBlock, codeSpan, link, markdownMessage } from './markdown-text.js'
import { counted, headline, tally } from './wording.js'

export interface MarkdownOptions {
  /** Goes before each path. */
  prefix?: string
  /** The address of the checked commit's files, with a closing `/`. */
  filesUrl?: string | undefined
  /** Markdown for the last line. */
  footer?: string
  /** In bytes of UTF-8, which is never less than the length in characters. */
  maxBytes?: number
  /** Markdown that says where the findings that did not fit can be read. */
  overflowHint?: string
}

interface Section {
  findings: Finding[]
  title: string
  isFolded: boolean
}

/** Room for the headings and for the line about what was left out. */
const RESERVED_BYTES = 1000

export function formatMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const { footer, maxBytes = Infinity, overflowHint = '' } = options
  const blocks = [`## ${verdictOf(report)}`, tally(report.summary).map(withBoldNumber).join(' · ')]
  let room = maxBytes - RESERVED_BYTES - Buffer.byteLength([...blocks, footer, overflowHint].join(''))
  const leftOut: Finding[] = []

  for (const { findings, title, isFolded } of sectionsOf(report)) {
    const items: string[] = []
    for (const finding of findings) {
      const item = room < 0 ? '' : itemOf(finding, options)
      room -= Buffer.byteLength(item) + 1
      if (room < 0) leftOut.push(finding)
      else items.push(item)
    }
    if (items.length === 0) continue
    const list = items.join('\n')
    blocks.push(
      isFolded
        ? `<details><summary>${title} (${findings.length})</summary>\n\n${list}\n\n</details>`
        : `### ${title}\n\n${list}`,
    )
  }
  if (leftOut.length > 0)
    blocks.push(`**Left out for lack of room: ${bySeverity(leftOut)}.** ${overflowHint}`.trimEnd())
  if (footer !== undefined) blocks.push(`<sub>${footer}</sub>`)
  return `${blocks.join('\n\n')}\n`
}

function verdictOf(report: Report): string {
  if (!report.hasPassed) return `❌ Localization check failed: ${headline(report)}`
  const { errors, missing } = report.summary
  if (errors > 0) return `⚠️ Localization check: ${headline(report)} (passing, as \`fail-on\` is \`never\`)`
  return `${missing > 0 ? '⚠️' : '✅'} Localization check passed: ${headline(report)}`
}

function withBoldNumber(phrase: string): string {
  return phrase.replace(/^\S+/, '**$&**')
}

/** What fails the check is in sight. The rest is folded away. */
function sectionsOf({ findings, failOn }: Report): Section[] {
  const errors = findings.filter(({ severity }) => severity === 'error')
  const missing = errors.filter(({ rule }) => rule === 'missing-key')
  return [
    { title: 'Missing keys', findings: missing, isFolded: false },
    {
      title: missing.length > 0 ? 'Other errors' : 'Errors',
      findings: errors.filter(({ rule }) => rule !== 'missing-key'),
      isFolded: false,
    },
    {
      title: 'Warnings',
      findings: findings.filter(({ severity }) => severity === 'warning'),
      isFolded: failOn !== 'warning',
    },
    { title: 'Notices', findings: findings.filter(({ severity }) => severity === 'notice'), isFolded: true },
  ]
}

function itemOf(finding: Finding, { prefix = '', filesUrl }: MarkdownOptions): string {
  const { file, line, message, rule, severity } = finding
  const label = codeSpan(`${prefix}${file}:${line}`)
  const path = (prefix + file).split('/').map(encodeURIComponent).join('/')
  const place = filesUrl === undefined ? label : link(label, `${filesUrl}${path}#L${line}`)
  const lines = [`- ${markdownMessage(message)}<br>${place} <sub>${rule}</sub>`]
  const excerpt = severity === 'notice' ? undefined : excerptOf(finding)
  if (excerpt)
    lines.push(
      ...codeBlock(excerpt.before + excerpt.fault + excerpt.after, file.endsWith('.swift') ? 'swift' : ''),
    )
  return lines.join('\n  ')
}

function bySeverity(findings: Finding[]): string {
  return ['error', 'warning', 'notice']
    .map((severity) => ({ severity, count: findings.filter((each) => each.severity === severity).length }))
    .flatMap(({ severity, count }) => (count > 0 ? counted(count, severity) : []))
    .join(', ')
}
