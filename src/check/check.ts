import { groupBy } from '../project/collections.js'
import type { Lookup } from '../project/lookups/lookup.js'
import { coverageOf } from '../project/tables/coverage.js'
import { dynamicKey } from '../rules/dynamic-key.js'
import { RULES } from '../rules/index.js'
import { missingKey } from '../rules/missing-key.js'
import { aboutKey, type Problem, type Severity } from '../rules/rule.js'
import { Locator } from './locator.js'
import { type FindStaleFiles, openProject } from './open-project.js'
import type { FailOn, Options } from './options.js'
import type { Finding, Report, Summary } from './report.js'
import { ruleContextOf } from './rule-context.js'
import { Suppressions } from './suppressions.js'

/** Checks a folder. Throws `CannotRun` when there can be no verdict. */
export async function check(
  options: Options,
  failOn: FailOn,
  findStaleFiles: FindStaleFiles,
): Promise<Report> {
  const opened = await openProject(options)
  const { project, config } = opened
  const context = ruleContextOf(opened, await findStaleFiles(opened))
  const locator = new Locator(project.files)
  const suppressions = new Suppressions(locator, config)

  const found = RULES.flatMap((rule) => {
    const severity = config.rules?.[rule.name] ?? rule.severity
    if (severity === 'off') return []
    return rule
      .check(project, context)
      .filter((problem) => !suppressions.covers(rule, problem))
      .map((problem) => findingOf(problem, rule.name, severity, locator))
  })
  // A constant that many calls use is one fault, at its literal.
  const findings = [...groupBy(found, placeAndSubject).values()]
    .flatMap((same) => same.slice(0, 1))
    .sort(byPlace)

  const undetermined = project.lookups.filter(
    (lookup) => lookup.outcome.kind === 'undetermined' && !suppressions.covers(dynamicKey, aboutKey(lookup)),
  )
  const summary = summarize(findings, project.lookups, undetermined)
  const failures = { error: summary.errors, warning: summary.errors + summary.warnings, never: 0 }[failOn]
  return {
    hasPassed: failures === 0,
    failOn,
    summary,
    findings,
    coverage: coverageOf(project.tables, project.lookups),
  }
}

function findingOf(problem: Problem, rule: string, severity: Severity, locator: Locator): Finding {
  const { place, message, key, table, suggestion, languages = [] } = problem
  const location = locator.locate(place)
  return {
    rule,
    severity: severityOf(problem, severity),
    ...location,
    message,
    key,
    table,
    languages,
    suggestion,
    sourceLine: locator.linesOf(place.path).textOf(location.line),
    length: place.end - place.start,
  }
}

function severityOf({ isHarmless, isRequired }: Problem, configured: Severity): Severity {
  if (isRequired) return 'error'
  return isHarmless && configured === 'error' ? 'warning' : configured
}

function summarize(findings: Finding[], lookups: readonly Lookup[], undetermined: Lookup[]): Summary {
  const countOf = (severity: Severity): number => findings.filter((each) => each.severity === severity).length
  const countKeys = (items: { key?: string | undefined; table?: string | undefined }[]): number =>
    new Set(items.map(({ table, key }) => JSON.stringify([table, key]))).size
  const checked = lookups.filter(({ outcome }) => outcome.kind !== 'undetermined')
  return {
    keys: countKeys(checked.map(aboutKey)),
    missing: countKeys(findings.filter(({ rule }) => rule === missingKey.name)),
    undetermined: new Set(undetermined.map(({ call, key }) => JSON.stringify([call, key?.text]))).size,
    errors: countOf('error'),
    warnings: countOf('warning'),
    notices: countOf('notice'),
    preexisting: 0,
  }
}

function placeAndSubject({ file, line, column, rule, table, key, languages }: Finding): string {
  return JSON.stringify([file, line, column, rule, table, key, languages])
}

function byPlace(a: Finding, b: Finding): number {
  const compare = (left: string, right: string): number => Number(left > right) - Number(left < right)
  return (
    compare(a.file, b.file) ||
    a.line - b.line ||
    a.column - b.column ||
    compare(placeAndSubject(a), placeAndSubject(b))
  )
}
