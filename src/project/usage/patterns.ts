import { cached } from '../../common/collections.js'
import { fitsSegments } from '../lookups/key.js'

const INDEXED_LENGTH = 12

/** Many patterns, each a list of segments with anything between them, asked about many names. */
export class PatternSet {
  private readonly byStart = new Map<string, string[][]>()
  private readonly byEnd = new Map<string, string[][]>()
  private readonly others = new Map<string, string[]>()

  add(segments: string[]): void {
    const [first, last] = [segments[0]?.slice(0, INDEXED_LENGTH), segments.at(-1)?.slice(-INDEXED_LENGTH)]
    if (first) cached(this.byStart, first, () => []).push(segments)
    else if (last) cached(this.byEnd, last, () => []).push(segments)
    else this.others.set(segments.join('\0'), segments)
  }

  fits(name: string): boolean {
    const isFit = (segments: string[]): boolean => fitsSegments(name, segments)
    for (let length = Math.min(name.length, INDEXED_LENGTH); length > 0; length--) {
      if (
        this.byStart.get(name.slice(0, length))?.some(isFit) ||
        this.byEnd.get(name.slice(-length))?.some(isFit)
      )
        return true
    }
    return [...this.others.values()].some(isFit)
  }
}
