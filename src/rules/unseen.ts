import type { Shelf } from '../project/bundles/shelf.js'
import type { Lookup } from '../project/lookups/lookup.js'
import type { Problem } from './rule.js'

/** An absent name is only a warning where the code may never ask for it, and the message says why. */
export function softenedIfUnseen(problem: Problem, { outcome, isIdle, isUncalled }: Lookup<Shelf>): Problem {
  const reason =
    isIdle || isUncalled
      ? ' Nothing calls this code yet, so no user sees the fault.'
      : outcome.kind === 'missing' && outcome.isUnsure
        ? ' This change removes it, and the code may still look it up.'
        : undefined
  return reason ? { ...problem, isHarmless: true, message: [...problem.message, reason] } : problem
}
