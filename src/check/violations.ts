// Runs the rules on a project, under its configuration and suppression comments. `findings.ts` then groups the
// violations by cause, and gives each its line.
import { flatMap, memoized } from '../common/collections.js'
import { isVendored } from '../project/paths.js'
import { RULES } from '../rules/index.js'
import { invalidLanguage } from '../rules/invalid-language.js'
import type { Problem, Rule, RuleContext, Severity } from '../rules/rule.js'
import { unshippedFile } from '../rules/unshipped-file.js'
import { Locator } from './locator.js'
import type { OpenedProject } from './open-project.js'
import { configuredSeverity } from './rule-selection.js'
import { Suppressions } from './suppressions.js'

/** A problem that the user wants to hear of. It is not yet located, which only a reported one needs. */
export interface Violation {
  rule: Rule
  /** The rule's, as configured. */
  ruleSeverity: Severity
  problem: Problem
}

export const RANKS: Record<Severity, number> = { notice: 0, warning: 1, error: 2 }

const ABOUT_SHIPPING = new Set([unshippedFile, invalidLanguage])
/** Their errors are neither a crash nor a raw key, and so no reason to edit a copy of someone else's code. */
const BEARABLE_IF_VENDORED = new Set(['duplicate-key', 'plural-forms', 'missing-asset', 'missing-table'])

export function findViolations(
  { project, config, options }: OpenedProject,
  context: RuleContext,
): Violation[] {
  const locator = new Locator(project.files)
  const suppressions = new Suppressions(locator, config)
  const unshipped = new Set(
    project.tables
      .flatMap((table) => (project.spareTables.has(table) ? table.files : [...table.omitted.keys()]))
      .map(({ path }) => path),
  )
  // Nothing in a file that no target has is sure to reach a user.
  const isOutside = memoized(
    (path: string) =>
      (path.includes('.lproj') || locator.factsOf(path)?.tableFiles !== undefined) &&
      project.build.leavesOut(path),
  )
  const isInVendored = memoized(isVendored)
  const softened = (problem: Problem, { name }: Rule): Problem => {
    const { path } = problem.place
    if (isInVendored(path)) {
      if (problem.untranslatedText?.shown !== 'key') problem.isRequired = false
      if (BEARABLE_IF_VENDORED.has(name)) problem.isHarmless = true
    }
    return isOutside(path) ? Object.assign(problem, { isHarmless: true }) : problem
  }
  return flatMap(RULES, (rule) => {
    const ruleSeverity = configuredSeverity(rule, { options, config })
    if (ruleSeverity === 'off') return []
    const seen = new Set<string>()
    // A constant that many calls use is one fault, at its literal. A table's entry is only ever one.
    const isFirst = ({ place, table, key, languages }: Problem): boolean =>
      locator.factsOf(place.path)?.tableFiles !== undefined ||
      seen.size < seen.add([place.path, place.start, table, key, languages].join('\0')).size
    return rule
      .check(project, context)
      .filter(({ place }) => ABOUT_SHIPPING.has(rule) || !unshipped.has(place.path))
      .filter((problem) => !suppressions.covers(rule, problem) && isFirst(problem))
      .map((problem) => ({ rule, ruleSeverity, problem: softened(problem, rule) }))
  })
}

export function severityOf(violation: Violation): Severity {
  if (violation.problem.isUnsure) return violation.ruleSeverity === 'error' ? 'warning' : 'notice'
  return violation.problem.isRequired ? 'error' : harmOf(violation)
}

/** Its severity, were it sure and no language required. Neither makes an old fault a change's own. */
export function harmOf({ ruleSeverity, problem }: Violation): Severity {
  return problem.isHarmless && ruleSeverity === 'error' ? 'warning' : ruleSeverity
}

/** The same problem, for some of its languages. It is never graver than the whole. */
export function narrowed(violation: Violation, languages: string[]): Violation {
  const { rule, ruleSeverity, problem } = violation
  if (!problem.narrowedTo || languages.length >= (problem.languages?.length ?? 0)) return violation
  const part = problem.narrowedTo(languages)
  part.isRequired &&= problem.isRequired
  part.isHarmless = problem.isHarmless
  return { rule, ruleSeverity, problem: part }
}
