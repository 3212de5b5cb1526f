import { cached } from '../collections.js'
import { fitsSegments } from '../lookups/key.js'

/** Many patterns, each a list of segments with anything between them, asked about many names. */
export class PatternSet {
  private readonly byStart = new Map<string, string[][]>()
  private readonly byEnd = new Map<string, string[][]>()
  private readonly others = new Map<string, string[]>()

  add(segments: string[]): void {
    const [first, last] = [segments[0], segments.at(-1)]
    if (first) cached(this.byStart, first, () => []).push(segments)
    else if (last) cached(this.byEnd, last, () => []).push(segments)
    else this.others.set(segments.join('\0'), segments)
  }

  fits(name: string): boolean {
    const isFit = (segments: string[]): boolean => fitsSegments(name, segments)
    for (let cut = 0; cut < name.length; cut++) {
      if (
        this.byStart.get(name.slice(0, cut + 1))?.some(isFit) ||
        this.byEnd.get(name.slice(cut))?.some(isFit)
      )
        return true
    }
    return [...this.others.values()].some(isFit)
  }
}
