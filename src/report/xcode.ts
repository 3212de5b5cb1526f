import type { Report } from '../check/report.js'
import { logLine, plainMessage, visible } from './plain-text.js'

/** The lines that Xcode shows beside the code when a Run Script phase prints them. `prefix` is absolute. */
export function formatXcode({ findings }: Report, prefix: string): string {
  return findings
    .map(({ file, line, column, severity, message, rule }) => {
      const level = severity === 'notice' ? 'note' : severity
      return `${logLine(`${visible(prefix + file)}:${line}:${column}: ${level}: ${plainMessage(message)} (${rule})`)}\n`
    })
    .join('')
}
