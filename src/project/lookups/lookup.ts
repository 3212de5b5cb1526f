import { groupBy } from '../collections.js'
import { isIdentifier } from '../tables/identifiers.js'
import type { Table } from '../tables/table.js'
import type { Key } from './key.js'
import { type Doubt, placeOfArgument, type Request } from './request.js'

export type Outcome =
  | { kind: 'defined' }
  /** `hasEntry`: the table lists the key, but has no source-language text for it. */
  | { kind: 'missing'; hasEntry: boolean }
  | { kind: 'unextracted' }
  | { kind: 'undetermined'; reason: Doubt | 'dynamic' | 'unread-table' | 'legacy-table' }

/** A request, and what the app would find for it. */
export interface Lookup extends Request {
  /** Every table that the call may read. A key is missing only when all of them lack it. */
  searched: readonly Table[]
  outcome: Outcome
}

const DYNAMIC: Outcome = { kind: 'undetermined', reason: 'dynamic' }

export function lookUp(requests: Request[], tables: readonly Table[]): Lookup[] {
  const byName = groupBy(tables, ({ name }) => name)
  const lookups = requests.map((request): Lookup => {
    const searched = request.tables?.flatMap((name) => byName.get(name) ?? []) ?? tables
    const outcome = outcomeOf(request, searched)
    if (!request.anchor || !isDoubted(outcome)) return { ...request, searched, outcome }
    // Objects hold all sorts of text. One notice at their lookup says more than one for each object.
    return {
      ...request,
      call: request.anchor,
      literal: undefined,
      key: undefined,
      searched,
      outcome: DYNAMIC,
    }
  })
  return [...groupBy(lookups, placeOfArgument).values()].flatMap(settled)
}

export function keysFitting({ text, fits }: Key, table: Table): string[] {
  if (fits) return [...table.keys].filter(fits)
  return table.keys.has(text) ? [text] : []
}

function outcomeOf({ key, hasDefaultText, doubt }: Request, searched: readonly Table[]): Outcome {
  if (!key) return DYNAMIC
  const found = searched.flatMap((table) => keysFitting(key, table).map((text) => ({ table, text })))
  const showsText = ({ table, text }: (typeof found)[number]): boolean =>
    hasDefaultText || key.isPattern || table.sourceEntries.has(text) || !isIdentifier(text, table)
  if (found.some(showsText)) return { kind: 'defined' }
  const sourceFiles = searched.flatMap((table) => table.sourceFiles)
  if (sourceFiles.some((file) => !file.isComplete)) return { kind: 'undetermined', reason: 'unread-table' }
  if (/\P{ASCII}/u.test(key.text) && sourceFiles.some((file) => file.hasLegacyEncoding)) {
    return { kind: 'undetermined', reason: 'legacy-table' }
  }
  if (doubt) return { kind: 'undetermined', reason: doubt }
  return hasDefaultText ? { kind: 'unextracted' } : { kind: 'missing', hasEntry: found.length > 0 }
}

function isDoubted(outcome: Outcome): boolean {
  return outcome.kind === 'undetermined' && (outcome.reason === 'tentative' || outcome.reason === 'namesake')
}

/** Settles the several keys that a wrapper makes from one argument, of which it may need only some. */
function settled(siblings: Lookup[]): Lookup[] {
  if (siblings.length < 2) return siblings
  const defined = siblings.filter(({ outcome }) => outcome.kind === 'defined')
  if (siblings.some(({ isProbe }) => isProbe)) {
    return defined.length > 0
      ? defined
      : siblings.toSorted((a, b) => Number(a.isProbe) - Number(b.isProbe)).slice(0, 1)
  }
  const hasFault = siblings.some(({ outcome }) => outcome.kind === 'missing')
  return siblings
    .filter(({ outcome }) => !(hasFault && isDoubted(outcome)))
    .map((lookup) =>
      defined.length > 0 && lookup.isConditional && lookup.outcome.kind === 'missing'
        ? { ...lookup, outcome: { kind: 'undetermined', reason: 'tentative' } }
        : lookup,
    )
}
