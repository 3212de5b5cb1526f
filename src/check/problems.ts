import { flatMap } from '../common/collections.js'
import { RULES } from '../rules/index.js'
import type { Problem, Rule, RuleContext, Severity } from '../rules/rule.js'
import { unshippedFile } from '../rules/unshipped-file.js'
import { Locator } from './locator.js'
import type { OpenedProject } from './open-project.js'
import { Suppressions } from './suppressions.js'

/** A problem that the user wants to hear of. It is not yet located, which only a reported one needs. */
export interface Found {
  rule: Rule
  /** The rule's, as configured. */
  ruleSeverity: Severity
  problem: Problem
}

export function findProblems({ project, config }: OpenedProject, context: RuleContext): Found[] {
  const locator = new Locator(project.files)
  const suppressions = new Suppressions(locator, config)
  const unshipped = new Set(
    project.tables
      .flatMap((table) => (project.spareTables.has(table) ? table.files : [...table.omitted.keys()]))
      .map(({ path }) => path),
  )
  // Nothing in a file that no target has is sure to reach a user.
  const softened = (problem: Problem): Problem => {
    const { path } = problem.place
    const isOutside =
      path.includes('.lproj') || locator.factsOf(path)?.tableFiles ? project.build.leavesOut(path) : false
    return isOutside ? Object.assign(problem, { isHarmless: true }) : problem
  }
  return flatMap(RULES, (rule) => {
    const ruleSeverity = config.rules?.[rule.name] ?? rule.severity
    if (ruleSeverity === 'off') return []
    const seen = new Set<string>()
    // A constant that many calls use is one fault, at its literal. A table's entry is only ever one.
    const isFirst = ({ place, table, key, languages }: Problem): boolean =>
      locator.factsOf(place.path)?.tableFiles !== undefined ||
      seen.size < seen.add([place.path, place.start, table, key, languages].join('\0')).size
    return rule
      .check(project, context)
      .filter(({ place }) => rule === unshippedFile || !unshipped.has(place.path))
      .filter((problem) => !suppressions.covers(rule, problem) && isFirst(problem))
      .map((problem) => ({ rule, ruleSeverity, problem: softened(problem) }))
  })
}

export function severityOf(found: Found): Severity {
  return found.problem.isRequired ? 'error' : harmOf(found)
}

/** Its severity, were no language required. */
export function harmOf({ ruleSeverity, problem }: Found): Severity {
  return problem.isHarmless && ruleSeverity === 'error' ? 'warning' : ruleSeverity
}
