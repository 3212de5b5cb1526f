import { diffArrays } from 'diff'

/** A diff's time grows with the square of this. */
const MAX_EDITS = 1500

/** For each line of `text` that `other` has too, its number there. Indentation and line ends do not count. */
export function lineMap(text: string, other: string): Map<number, number> {
  const [own, theirs] = [linesOf(text), linesOf(other)]
  // A line that only one side has cannot match, and leaving it out keeps most diffs tiny.
  const [left, right] = [sharedLines(own, theirs), sharedLines(theirs, own)]
  const parts = diffArrays(left, right, { comparator: (a, b) => a.text === b.text, maxEditLength: MAX_EDITS })
  const map = new Map<number, number>()
  let [from, to] = [0, 0]
  for (const { added, removed, count } of parts ?? []) {
    for (let step = 0; step < count && !added && !removed; step++)
      map.set(left[from + step]?.line ?? 0, right[to + step]?.line ?? 0)
    if (!added) from += count
    if (!removed) to += count
  }
  return map
}

export function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/).map((line) => line.trim())
}

function sharedLines(lines: string[], others: string[]): { text: string; line: number }[] {
  const known = new Set(others)
  return lines.flatMap((text, index) => (known.has(text) ? { text, line: index + 1 } : []))
}
