import type { Shelf } from '../project/bundles/shelf.js'
import { foldedName } from '../project/lookups/key.js'
import type { Lookup } from '../project/lookups/lookup.js'
import { nearestTo } from '../project/nearest.js'

/** The name that a slip of the fingers would turn into the missing one. */
export function suggestionFor({ key, searched }: Lookup<Shelf>): string | undefined {
  if (!key || key.isPattern) return undefined
  const names = searched.flatMap(({ keys }) => [...keys])
  if (!key.symbols) return nearestTo(key.text, names)
  const folded = names.map(foldedName)
  return names[folded.indexOf(nearestTo(foldedName(key.text), folded) ?? '\0')]
}
