import { keysFitting } from '../lookups/key.js'
import type { Lookup, Outcome } from '../lookups/lookup.js'
import { isIdentifier, looksLikeProse } from '../tables/identifiers.js'
import type { Table } from '../tables/table.js'
import type { WeighedRoute } from './route.js'
import type { Subject } from './weigh.js'

export const STRINGS: Subject<Table> = { namesFitting: keysFitting, asText }

/**
 * A route that is not understood may also carry finished text, such as a name. So prose is only a lost key where
 * the route's keys are prose too, and it is written in the call itself or is a sentence.
 */
function asText(
  { key, searched, isInline, anchor, route: { claim } }: Lookup,
  { record }: WeighedRoute,
): Outcome | undefined {
  if (!key || key.symbols || searched.some((table) => isIdentifier(key.text.replaceAll('*', 'x'), table)))
    return undefined
  const takesProse = [...record.defined].filter(looksLikeProse).length * 2 > record.defined.size
  const isMeant = (isInline && !anchor && claim === 'probable') || /\s\p{Ll}/u.test(key.text)
  return takesProse && isMeant ? undefined : { kind: 'unextracted' }
}
