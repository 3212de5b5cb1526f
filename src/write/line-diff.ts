import { diffArrays } from 'diff'
import { countWhile } from '../common/bisect.js'

/** A range of old lines gives way to a range of new ones. Lines count from 0. */
export interface Replacement {
  oldStart: number
  oldEnd: number
  newStart: number
  newEnd: number
}

/** The shortest diff costs the square of its length, which a sorted catalog would make hours. */
const MAX_EDIT_LENGTH = 500

/** Splits both texts at the lines that each has once and in the same order, and compares only what lies between. */
export function replacementsOf(before: readonly string[], after: readonly string[]): Replacement[] {
  const replacements: Replacement[] = []
  let oldStart = 0
  let newStart = 0
  for (const [oldEnd, newEnd] of [...anchorsOf(before, after), [before.length, after.length] as const]) {
    const old = before.slice(oldStart, oldEnd)
    const now = after.slice(newStart, newEnd)
    const parts =
      old.length + now.length === 0 ? [] : diffArrays(old, now, { maxEditLength: MAX_EDIT_LENGTH })
    if (!parts) replacements.push({ oldStart, oldEnd, newStart, newEnd })
    for (const { added, removed, count } of parts ?? []) {
      const part = {
        oldStart,
        oldEnd: added ? oldStart : oldStart + count,
        newStart,
        newEnd: removed ? newStart : newStart + count,
      }
      if (added || removed) replacements.push(part)
      oldStart = part.oldEnd
      newStart = part.newEnd
    }
    oldStart = oldEnd + 1
    newStart = newEnd + 1
  }
  return replacements
}

interface Chain {
  pair: readonly [number, number]
  earlier: Chain | undefined
}

/** The longest rising run of such lines, as pairs of their places. */
function anchorsOf(before: readonly string[], after: readonly string[]): (readonly [number, number])[] {
  const places = placesOfUnique(after)
  const ends: Chain[] = []
  for (const [line, oldPlace] of placesOfUnique(before)) {
    const newPlace = places.get(line)
    if (oldPlace === undefined || newPlace === undefined) continue
    const length = countWhile(ends, ({ pair }) => pair[1] < newPlace)
    ends[length] = { pair: [oldPlace, newPlace], earlier: ends[length - 1] }
  }
  const anchors: (readonly [number, number])[] = []
  for (let chain = ends.at(-1); chain; chain = chain.earlier) anchors.push(chain.pair)
  return anchors.reverse()
}

function placesOfUnique(lines: readonly string[]): Map<string, number | undefined> {
  const places = new Map<string, number | undefined>()
  lines.forEach((line, index) => places.set(line, places.has(line) ? undefined : index))
  return places
}
