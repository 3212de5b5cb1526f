import { RULES } from '../rules/index.js'
import type { Problem, Rule, RuleContext, Severity } from '../rules/rule.js'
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
  const suppressions = new Suppressions(new Locator(project.files), config)
  return RULES.flatMap((rule) => {
    const ruleSeverity = config.rules?.[rule.name] ?? rule.severity
    if (ruleSeverity === 'off') return []
    // A constant that many calls use is one fault, at its literal.
    const seen = new Set<string>()
    return rule.check(project, context).flatMap((problem) => {
      const { place, table, key, languages } = problem
      const subject = [place.path, place.start, table, key, languages].join('\0')
      if (seen.has(subject) || suppressions.covers(rule, problem)) return []
      seen.add(subject)
      return { rule, ruleSeverity, problem }
    })
  })
}

export function severityOf(found: Found): Severity {
  return found.problem.isRequired ? 'error' : harmOf(found)
}

/** Its severity, were no language required. */
export function harmOf({ ruleSeverity, problem }: Found): Severity {
  return problem.isHarmless && ruleSeverity === 'error' ? 'warning' : ruleSeverity
}
