import type { Local, Reference } from '../../source/syntax.js'
import { guardsAround } from './conditions.js'

type Assignment = Local['assignments'][number]

/** The assignments whose value a variable may hold where it is used. */
export function reachingAssignments({ assignments }: Local, use: Reference): { assignment: Assignment; mayBeOverwritten: boolean }[] {
  const earlier = assignments.filter(({ offset }) => offset <= use.start)
  const around = earlier.length > 1 ? guardsAround(use.guard) : []
  const lastCertain = earlier.findLastIndex(({ guard }) => !guard || around.includes(guard))
  const reaching = earlier.slice(Math.max(lastCertain, 0))
  // Two or more conditional assignments may cover every path, which makes the first value a mere filler.
  return reaching.map((assignment, index) => ({ assignment, mayBeOverwritten: index === 0 && lastCertain >= 0 && reaching.length > 2 }))
}
