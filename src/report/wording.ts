import type { Report, Summary } from '../check/report.js'

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`
}

/** The faults in a few words, such as `2 missing keys, 1 warning`. */
export function headline({ summary, findings }: Report): string {
  const others = findings.filter(({ rule }) => rule !== 'missing-key')
  const other = summary.missing > 0 ? 'other ' : ''
  const errors = others.filter(({ severity }) => severity === 'error').length
  const warnings = others.filter(({ severity }) => severity === 'warning').length
  const parts = [
    summary.missing > 0 && counted(summary.missing, 'missing key'),
    errors > 0 && counted(errors, `${other}error`),
    warnings > 0 && counted(warnings, 'warning'),
  ]
  return parts.filter(Boolean).join(', ') || 'no faults found'
}

export function tally({ keys, missing, undetermined }: Summary): string[] {
  return [
    `${counted(keys, 'key')} checked`,
    `${missing.toLocaleString('en-US')} missing`,
    `${undetermined.toLocaleString('en-US')} not determined`,
  ]
}
