import type { Shelf } from '../bundles/shelf.js'
import { cached } from '../collections.js'
import { foldedName } from './key.js'
import type { Lookup } from './lookup.js'
import { NearNames } from '../nearest.js'

const suggestions = new WeakMap<Lookup<Shelf>, string | undefined>()
const byKey = new WeakMap<Shelf, NearNames>()
const byAccessor = new WeakMap<Shelf, NearNames>()

/** The name that a slip of the fingers would turn into the missing one. */
export function suggestionFor(lookup: Lookup<Shelf>): string | undefined {
  return lookup.outcome.kind === 'missing'
    ? cached(suggestions, lookup, () => nearestName(lookup))
    : undefined
}

function nearestName({ key, searched }: Lookup<Shelf>): string | undefined {
  if (!key || key.isPattern) return undefined
  const found = searched.flatMap((shelf) => {
    const names = cached(
      key.symbols ? byAccessor : byKey,
      shelf,
      () => new NearNames(shelf.keys, key.symbols && foldedName),
    )
    return names.nearestTo(key.text) ?? []
  })
  return found.sort((a, b) => a.edits - b.edits)[0]?.name
}
