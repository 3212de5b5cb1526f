import { shortList } from '../common/short-list.js'
import { quoted } from '../report/plain-text.js'
import { type Place, placeName } from './tab.js'

const MAX_LISTED = 10

/** What an import has to say. One fault keeps it from writing anything. */
export class Remarks {
  readonly faults = new Set<string>()
  readonly warnings = new Set<string>()
  /** Warnings that account for keys one by one, so that none may be cut from the list. */
  readonly named = new Set<string>()

  fault(place: Place | undefined, cause: string): void {
    this.faults.add(sentence(place, cause))
  }

  warn(place: Place | undefined, cause: string): void {
    this.warnings.add(sentence(place, cause))
  }

  name(place: Place | undefined, cause: string): void {
    this.named.add(sentence(place, cause))
  }
}

export function listOf(keys: readonly string[]): string {
  return shortList(keys.map(quoted), MAX_LISTED)
}

function sentence(place: Place | undefined, cause: string): string {
  return place ? `${placeName(place)}: ${cause}` : cause
}
