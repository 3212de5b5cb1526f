import { type Place, placeName } from './tab.js'

/** What an import has to say. One fault keeps it from writing anything. */
export class Remarks {
  readonly faults = new Set<string>()
  readonly warnings = new Set<string>()

  fault(place: Place | undefined, cause: string): void {
    this.faults.add(sentence(place, cause))
  }

  warn(place: Place | undefined, cause: string): void {
    this.warnings.add(sentence(place, cause))
  }
}

function sentence(place: Place | undefined, cause: string): string {
  return place ? `${placeName(place)}: ${cause}` : cause
}
