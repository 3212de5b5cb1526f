import type { Report, Summary } from '../check/report.js'
import type { Severity } from '../rules/rule.js'
import type { Rest } from './selection.js'

/** `12,345`. `toLocaleString` is slow to start. */
export function figure(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',')
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** The faults in a few words, such as `2 missing keys, 1 warning`. */
export function headline({ summary, findings, comparison }: Report): string {
  const others = findings.filter(({ rule }) => rule !== 'missing-key')
  const other = summary.missing > 0 ? 'other ' : ''
  const errors = others.filter(({ severity }) => severity === 'error').length
  const warnings = others.filter(({ severity }) => severity === 'warning').length
  const parts = [
    summary.missing > 0 && counted(summary.missing, 'missing key'),
    errors > 0 && counted(errors, `${other}error`),
    warnings > 0 && counted(warnings, 'warning'),
  ]
  return parts.filter(Boolean).join(', ') || (comparison ? 'no new faults' : 'no faults found')
}

export function tally({ keys, missing, undetermined }: Summary): string[] {
  return [
    `${counted(keys, 'key')} checked`,
    `${figure(missing)} missing`,
    `${figure(undetermined)} not determined`,
  ]
}

/** What is not listed because of the base. `format` marks the commit's ID. */
export function sinceBase({ comparison, summary }: Report, format: (id: string) => string): string[] {
  if (!comparison) return []
  const { base, fixed } = comparison
  const { preexisting } = summary
  const old = `${counted(preexisting, 'finding')} ${preexisting === 1 ? 'was' : 'were'} there before`
  const mended = `this change fixed ${figure(fixed)}`
  return [
    `Only what is new since ${format(base.slice(0, 7))} counts. ${old}${fixed > 0 ? `, and ${mended}` : ''}.`,
  ]
}

export function restPhrase({ rule, count, files }: Rest, severity: Severity): string {
  return `… and ${counted(count, `more ${rule} ${severity}`)}, in ${counted(files, 'file')}.`
}
