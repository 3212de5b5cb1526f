import { isAscii } from '../../common/ascii.js'
import { flatMap, groupBy } from '../../common/collections.js'
import { hasWords } from '../../formats/specifiers.js'
import type { BundleSearch, Reach } from '../bundles/bundle-search.js'
import type { Shelf } from '../bundles/shelf.js'
import type { Target } from '../bundles/target.js'
import { isIdentifier, isMeantAsKey } from '../tables/identifiers.js'
import type { Table } from '../tables/table.js'
import type { GeneratedAccessors } from '../usage/generated.js'
import { type Key, keysFitting } from './key.js'
import { type Doubt, placeOfArgument, type Request } from './request.js'

export type Outcome =
  | { kind: 'defined' }
  /** `hasEntry`: the table lists the key, but has no source-language text for it. */
  | { kind: 'missing'; hasEntry: boolean }
  | { kind: 'wrong-bundle'; owner: Target | undefined }
  | { kind: 'unextracted' }
  | {
      kind: 'undetermined'
      reason: Doubt | NonNullable<Reach<Shelf>['gap']> | 'dynamic' | 'unread-table' | 'legacy-table'
    }

/** A request, and what the app would find for it. */
export interface Lookup<Kind extends Shelf = Table>
  extends Request, Pick<Reach<Kind>, 'searched' | 'targets'> {
  outcome: Outcome
  /** It lies in a generated accessor that nothing uses. */
  isIdle: boolean
}

/** Nothing when the request proves to be no lookup. */
export type Judge<Kind extends Shelf> = (
  request: Request,
  key: Key,
  reach: Reach<Kind>,
) => Outcome | undefined

export const DEFINED: Outcome = { kind: 'defined' }
const DYNAMIC: Outcome = { kind: 'undetermined', reason: 'dynamic' }

export function lookUp<Kind extends Shelf>(
  requests: Request[],
  search: BundleSearch<Kind>,
  judge: Judge<Kind>,
  accessors: GeneratedAccessors,
): Lookup<Kind>[] {
  const lookups = flatMap(requests, (request): Lookup<Kind>[] => {
    const reach = search.reachOf(request.call.path, request.tables, request.bundles)
    const outcome = request.key ? judge(request, request.key, reach) : DYNAMIC
    if (!outcome) return []
    const lookup = {
      searched: reach.searched,
      targets: reach.targets,
      outcome,
      isIdle: accessors.isIdle(request.call),
      ...request,
    }
    // Objects hold all sorts of text. One notice at their lookup says more than one for each object.
    return request.anchor && isDoubted(outcome)
      ? [{ ...lookup, call: request.anchor, literal: undefined, key: undefined, outcome: DYNAMIC }]
      : [lookup]
  })
  return flatMap([...groupBy(lookups, placeOfArgument).values()], settled)
}

/** `tables` are all of the project's. */
export function stringJudge(tables: readonly Table[]): Judge<Table> {
  return (request, key, reach) => {
    const { hasDefaultText, isImplicit, doubt } = request
    const { searched, overlooked, gap } = reach
    if (!key.symbols && !key.fits && searched.some(({ sourceEntries }) => sourceEntries.has(key.text)))
      return DEFINED
    const isKey = (text: string, table: Table): boolean =>
      isImplicit ? isMeantAsKey(text, table) : isIdentifier(text, table)
    const found = searched.flatMap((table) => keysFitting(key, table).map((text) => ({ table, text })))
    const showsText = ({ table, text }: (typeof found)[number]): boolean =>
      hasDefaultText || key.isPattern || table.sourceEntries.has(text) || !isKey(text, table)
    if (found.some(showsText)) return DEFINED
    if (isImplicit && (request.isInPreview || !hasWords(key.text))) return undefined

    const sourceFiles = searched.flatMap((table) => table.sourceFiles)
    if (sourceFiles.some((file) => !file.isComplete)) return { kind: 'undetermined', reason: 'unread-table' }
    if (!isAscii(key.text) && sourceFiles.some((file) => file.hasLegacyEncoding))
      return { kind: 'undetermined', reason: 'legacy-table' }
    const owner = overlooked.find((table) => keysFitting(key, table).length > 0)
    if (owner && !doubt && gap !== 'absent-table') return { kind: 'wrong-bundle', owner: owner.targets[0] }

    // With no table to judge by, only a table elsewhere that has the key shows that it is one.
    const witnesses =
      searched.length > 0 ? searched : tables.filter((table) => keysFitting(key, table).length > 0)
    const isText = isImplicit && !key.isPattern && !witnesses.some((table) => isKey(key.text, table))
    // A note for translators shows that the text is meant for them, also in a bundle that forgot its table.
    const isLocalized = searched.length > 0 || (request.comment !== undefined && tables.length > 0)
    if (isText && (!isLocalized || doubt)) return undefined
    const reason = doubt ?? gap
    if (reason) return { kind: 'undetermined', reason }
    return hasDefaultText || isText
      ? { kind: 'unextracted' }
      : { kind: 'missing', hasEntry: found.length > 0 }
  }
}

function isDoubted(outcome: Outcome): boolean {
  return outcome.kind === 'undetermined' && (outcome.reason === 'tentative' || outcome.reason === 'namesake')
}

/** Settles the several keys that a wrapper makes from one argument, of which it may need only some. */
function settled<Kind extends Shelf>(siblings: Lookup<Kind>[]): Lookup<Kind>[] {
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
