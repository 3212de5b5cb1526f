import { distance } from 'fastest-levenshtein'

const MAX_EDITS = 3

/** The candidate that a slip of the fingers would turn into `wanted`, if there is one. */
export function nearestTo(
  wanted: string,
  candidates: Iterable<string>,
  maxEdits = slipsIn(wanted),
): string | undefined {
  const folded = fold(wanted)
  let best: string | undefined
  let allowed = maxEdits
  for (const candidate of candidates) {
    if (candidate === wanted || Math.abs(candidate.length - wanted.length) > allowed + 2) continue
    const edits = editsBetween(folded, fold(candidate))
    if (edits > allowed) continue
    best = candidate
    allowed = edits - 1
  }
  return best
}

function slipsIn({ length }: string): number {
  return length < 4 ? 0 : Math.min(MAX_EDITS, Math.max(1, Math.floor(length / 5)))
}

/** Two swapped letters are one slip. */
function editsBetween(a: string, b: string): number {
  const edits = distance(a, b)
  const sorted = (text: string): string => Array.from(text).sort().join('')
  return edits === 2 && a.length === b.length && sorted(a) === sorted(b) ? 1 : edits
}

/** Case, outer spaces and the Unicode form are what the eye misses first. */
function fold(text: string): string {
  return text.normalize().trim().toLowerCase()
}
