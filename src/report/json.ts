import type { Report } from '../check/report.js'
import { plainMessage } from './plain-text.js'

export function formatJson({ summary, findings, coverage }: Report): string {
  const listed = findings.map(
    ({ rule, severity, file, line, column, message, key, table, languages, suggestion }) => ({
      rule,
      severity,
      file,
      line,
      column,
      message: plainMessage(message),
      key,
      table,
      languages,
      suggestion,
    }),
  )
  // The escape changes no value, and keeps a key from acting as a command in GitHub's log.
  return `${JSON.stringify({ version: 1, summary, findings: listed, coverage }, undefined, 2).replaceAll('##[', '##\\u005b')}\n`
}
