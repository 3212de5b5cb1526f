import { remembered } from '../../common/collections.js'
import type { Shelf } from '../bundles/shelf.js'
import { foldedName } from './key.js'
import type { Lookup } from './lookup.js'
import { NearNames } from '../nearest.js'

const byKey = remembered(({ keys }: Shelf) => new NearNames(keys))
const byAccessor = remembered(({ keys }: Shelf) => new NearNames(keys, foldedName))

/** The name that a slip of the fingers would turn into the missing one. */
export function suggestionFor(lookup: Lookup<Shelf>): string | undefined {
  return lookup.outcome.kind === 'missing' ? nearestName(lookup) : undefined
}

/** The same, also for a name whose absence does not show. That one must not be taken for unused. */
export function meantBy(lookup: Lookup<Shelf>): string | undefined {
  const { outcome, hasDefaultText } = lookup
  if (outcome.kind === 'undetermined') return outcome.meant
  return outcome.kind === 'unextracted' && hasDefaultText ? nearestName(lookup) : suggestionFor(lookup)
}

const nearestName = remembered(({ key, searched }: Lookup<Shelf>): string | undefined => {
  if (!key || key.isPattern) return undefined
  const found = searched.flatMap(
    (shelf) => (key.symbols ? byAccessor : byKey)(shelf).nearestTo(key.text) ?? [],
  )
  return found.sort((a, b) => a.edits - b.edits)[0]?.name
})
