import { keysFitting } from '../lookups/key.js'
import type { Lookup } from '../lookups/lookup.js'
import { isIdentifier, looksLikeProse } from '../tables/identifiers.js'
import type { Table } from '../tables/table.js'
import type { WeighedRoute } from './route.js'
import type { Subject } from './weigh.js'

export const STRINGS: Subject<Table> = { namesFitting: keysFitting, isText }

/**
 * A route that is not understood may also carry finished text, such as a name. So prose is only a lost key where
 * the route's keys are prose too, and it is written in the call itself or is a sentence.
 */
function isText({ key, searched, isInline, anchor }: Lookup, { record }: WeighedRoute): boolean {
  if (!key || key.symbols || searched.some((table) => isIdentifier(key.text.replaceAll('*', 'x'), table)))
    return false
  const takesProse = [...record.defined].filter(looksLikeProse).length * 2 > record.defined.size
  return !takesProse || !((isInline && !anchor) || /\s\p{Ll}/u.test(key.text))
}
