import { KEY_SPECIFIER } from '../../formats/specifiers.js'
import type { Piece } from '../values/value.js'

/** What a call asks for. */
export interface Key {
  /** With `*` for each part that is built at run time, and `%@` for a specifier of unknown type. */
  text: string
  /** Whether it stands for a family of keys, as `plan.*` does. */
  isPattern: boolean
  /** Absent when only `text` itself fits. */
  fits?: (candidate: string) => boolean
}

/** Nothing when too little of the key is known to check it. */
export function keyOf(pieces: readonly Piece[]): Key | undefined {
  const isPattern = pieces.some(({ kind }) => kind !== 'text' && kind !== 'specifier')
  if (isPattern) return patternOf(pieces)
  const parts = pieces.map((piece) => ('text' in piece ? piece.text : undefined))
  const text = parts.map((part) => part ?? '%@').join('')
  if (!parts.includes(undefined)) return { text, isPattern }
  const source = parts.map((part) => part?.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') ?? KEY_SPECIFIER.source)
  const regex = new RegExp(`^${source.join('')}$`)
  return { text, isPattern, fits: (candidate) => regex.test(candidate) }
}

function patternOf(pieces: readonly Piece[]): Key | undefined {
  const segments = ['']
  for (const piece of pieces) {
    if (piece.kind === 'text') segments.push((segments.pop() ?? '') + piece.text)
    else if (segments.length === 1 || segments.at(-1) !== '') segments.push('')
  }
  if (!/\p{L}/u.test(segments.join(''))) return undefined
  return { text: segments.join('*'), isPattern: true, fits: (candidate) => fitsSegments(candidate, segments) }
}

/** Whether the text is the segments in order, with anything between them. It never backtracks. */
export function fitsSegments(candidate: string, segments: readonly string[]): boolean {
  const [first = '', ...rest] = segments
  const last = rest.pop()
  if (last === undefined) return candidate === first
  if (!candidate.startsWith(first) || !candidate.endsWith(last)) return false
  let offset = first.length
  for (const segment of rest) {
    offset = candidate.indexOf(segment, offset)
    if (offset < 0) return false
    offset += segment.length
  }
  return offset <= candidate.length - last.length
}
