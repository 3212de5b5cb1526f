import { flatMap, groupBy, lazily } from '../../common/collections.js'
import type { Brackets } from '../../source/destinations/brackets.js'
import type { Assigned, Destination, Passed } from '../../source/destinations/destination.js'
import type { SourceFile } from '../../source/syntax.js'
import { Char } from '../../source/tokens.js'
import type { Place } from '../lookups/key-use.js'
import type { Lookup } from '../lookups/lookup.js'
import { readsIn } from './reads.js'
import { isForDevelopers } from './sinks.js'
import { calleeOf, endOf, isPiece, receiverNameOf } from './slots.js'
import { mayBeProse, type Vocabulary, type Wording } from './wording.js'

/** A literal with words, which no lookup takes and which goes somewhere. */
export interface Candidate {
  file: SourceFile
  place: Place
  /** With `%@` for each interpolation. */
  text: string
  wording: Exclude<Wording, 'other'>
  destination: Destination
  /** It is a key or stands where keys do, so that nothing but a sink shows that it is not looked up. */
  mayBeKey: boolean
  /** It stands in for a value that is absent, which may never happen. */
  isFallback: boolean
  /** It is a plain text by itself, and not the value of a constant that may have other uses. */
  isWhole: boolean
}

const PART_OF_LOOKUP = /^$|value|default|fallback|table/i
const FALLBACK = /^(Unknown|None|Default|Invalid)\b/
const IDENTIFIER_NAME = /^id$|(Key|_KEY|[kK]eyword|KEYWORD|I[dD]|[iI]dentifier|Name|Prefix|Suffix)$/

/** It reads tokens alone, and so rules out nearly all literals before any code is parsed. */
export function candidatesIn(
  files: readonly SourceFile[],
  lookups: readonly Lookup[],
  vocabulary: Vocabulary,
): Candidate[] {
  const byLiteral = groupBy(lookups, ({ literal }) => literal?.path)
  const byCall = groupBy(lookups, ({ call, isImplicit }) => (isImplicit ? undefined : call.path))
  return flatMap(files, (file) => {
    const code = file.tokenIndex.brackets
    const { kinds, starts, ends } = code.tokens
    const takersAt = lazily(() => groupBy(byLiteral.get(file.path) ?? [], ({ literal }) => literal?.start))
    const calls = lazily(() => new Set(byCall.get(file.path)?.map(({ call }) => call.start)))
    const isDefaultText = ({ callee, label }: Passed): boolean =>
      PART_OF_LOOKUP.test(label) && calls().has(starts[callee] ?? 0)
    return flatMap(file.tokenIndex.literals(), ({ start, segments }): Candidate | [] => {
      const text = segments.length === 1 ? (segments[0] ?? '') : segments.join('%@')
      if (!mayBeProse(text) && !(/[._]/.test(text) && vocabulary.isKey(text))) return []
      const takers = takersAt().get(start) ?? []
      if (takers.some(({ route }) => route.claim !== 'unexplained')) return []
      const first = code.tokenAt(start)
      const last = code.partnerOf(first)
      const destination = endOf(code, { first, last })
      if (!destination) return []
      if (destination.kind === 'argument' && (isNote(code, destination) || isDefaultText(destination)))
        return []
      const declares = destination.kind === 'assignment' && destination.declares
      if (declares && isStandIn(code, destination, first)) return []
      const wording = vocabulary.wordingOf(text)
      const isFallback =
        kinds[first - 2] === Char.Question || code.spelling(first - 2) === 'isEmpty' || FALLBACK.test(text)
      if (wording === 'other' || (isFallback && wording !== 'prose')) return []
      const place = { path: file.path, start, end: ends[last] ?? start }
      const isJoined = isPiece(code, { first, last })
      // A text for users does not start in lower case, but a developer's remark does.
      if (wording === 'fragment' && !isJoined && /^[a-z][^%]*$/.test(text) && !vocabulary.isKey(text))
        return []
      return {
        file,
        place,
        text,
        wording: isJoined && wording === 'prose' && destination.kind === 'assignment' ? 'fragment' : wording,
        destination,
        mayBeKey: wording === 'key' || takers.some(({ outcome }) => outcome.kind !== 'undetermined'),
        isFallback,
        isWhole: !isJoined && !declares && /^@?"[^"\\]+"$/.test(file.text.slice(start, place.end)),
      }
    })
  })
}

function isNote(code: Brackets, passed: Passed): boolean {
  return (
    /^(comment|defaultValue)$/.test(passed.label) ||
    isForDevelopers(calleeOf(code, passed), receiverNameOf(code, passed.callee))
  )
}

/** Whether the declaration names something, or only holds the text until it gets its real value. */
function isStandIn(code: Brackets, { target }: Assigned, literal: number): boolean {
  const { hashes, kinds, count } = code.tokens
  if (!code.isObjC && kinds[literal - 1] !== Char.Equals) return false
  if (IDENTIFIER_NAME.test(code.spelling(target))) return true
  if (code.spelling(target - 1) !== 'var') return false
  return readsIn(code, { first: literal, last: count - 1 }, hashes[target] ?? 0, true).some(
    ({ last }) => code.isAssignment(last + 1) && kinds[last + 2] !== kinds[literal],
  )
}
