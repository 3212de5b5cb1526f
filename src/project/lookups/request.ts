import type { Declaration, Reference } from '../../source/syntax.js'
import { groupBy, unique } from '../collections.js'
import { soundsLikeLocalization } from '../symbols/resolver.js'
import { DEFAULT_TABLE } from '../tables/table.js'
import { exactText, FOREIGN_BUNDLE, isSymbol, type Value } from '../values/value.js'
import type { Attempt, Hop } from './attempt.js'
import type { Formatting } from './formatting.js'
import { type Key, keyOf } from './key.js'
import type { Tracing } from './wrappers.js'

export interface Place {
  path: string
  start: number
  end: number
}

/** Why a key's absence is not proof of a fault. */
export type Doubt = 'namesake' | 'tentative' | 'foreign-bundle'

/** One key that the code asks for at one place, with every table that it may be read from. */
export interface Request {
  call: Place
  literal: Place | undefined
  /** The lookup inside the object that the key is stored in, if it goes through one. */
  anchor: Place | undefined
  key: Key | undefined
  /** Absent when it may be any table. */
  tables: string[] | undefined
  hasDefaultText: boolean
  /** The default text, where it is one plain literal. */
  defaultText: string | undefined
  doubt: Doubt | undefined
  isProbe: boolean
  isConditional: boolean
  wrapper: Declaration | undefined
  /** Absent when the text is not seen to be formatted. It may still be, by code that is not followed. */
  formatting: Formatting | undefined
}

export function requestsOf({ attempts, wrappers }: Tracing): Request[] {
  const isResolved = ({ wrapper, isCertain }: Hop): boolean =>
    isCertain || soundsLikeLocalization(wrapper.name)
  const isSure = (hop: Hop): boolean => isResolved(hop) && hop.candidates.every((each) => wrappers.has(each))

  const requests = attempts.flatMap((attempt) => {
    const request = requestOf(attempt, attempt.hops.every(isSure))
    // With neither a known key nor a known callee, there is no sign of a lookup at all.
    const isNoise = !request.key && !attempt.anchor && !attempt.hops.every(isResolved)
    return isNoise ? [] : [request]
  })
  const same = groupBy(requests, (request) => `${placeOfArgument(request)} ${request.key?.text ?? ''}`)
  return [...same.values()].map((group) => group.reduce(merged))
}

/** Equal for the keys that one call makes from one argument. */
export function placeOfArgument({ call, literal }: Request): string {
  return `${call.path}:${call.start} ${literal?.path ?? ''}:${literal?.start ?? ''}`
}

function requestOf(attempt: Attempt, isCalleeSure: boolean): Request {
  const key = keyOf(attempt.key.pieces)
  const anchor = attempt.anchor && placeOf(attempt.anchor)
  const isAnchored = anchor !== undefined && (!key || key.isPattern)
  const origin = key && !isAnchored ? attempt.key.origin : undefined
  return {
    call: isAnchored ? anchor : placeOf(attempt.call),
    anchor,
    literal: origin && { path: origin.file.path, start: origin.start, end: origin.end },
    key,
    tables: tableNames(attempt.tables),
    hasDefaultText: attempt.defaults.some((value) => !isBlank(value)),
    defaultText: attempt.defaults.length === 1 ? attempt.defaults.map(exactText)[0] || undefined : undefined,
    doubt: doubtOf(attempt, isCalleeSure),
    isProbe: attempt.isProbe,
    isConditional: attempt.isConditional,
    wrapper: attempt.hops.at(-1)?.wrapper,
    formatting: undefined,
  }
}

function placeOf({ file, start, name }: Reference): Place {
  return { path: file.path, start, end: start + name.length }
}

function doubtOf({ bundles, key }: Attempt, isCalleeSure: boolean): Doubt | undefined {
  if (bundles.some((bundle) => isSymbol(bundle, FOREIGN_BUNDLE))) return 'foreign-bundle'
  if (!isCalleeSure) return 'namesake'
  return key.isTentative ? 'tentative' : undefined
}

export function tableNames(tables: Value[]): string[] | undefined {
  const names = tables.map((value) => (isBlank(value) ? DEFAULT_TABLE : exactText(value)))
  if (!names.every((name) => name !== undefined)) return undefined
  return names.length === 0 ? [DEFAULT_TABLE] : unique(names)
}

function isBlank(value: Value): boolean {
  return isSymbol(value, 'nil') || exactText(value) === ''
}

/** A wrapper that tries one key in several tables is satisfied by any of them. */
function merged(first: Request, second: Request): Request {
  const isForeign = first.doubt === 'foreign-bundle' || second.doubt === 'foreign-bundle'
  return {
    ...first,
    tables: first.tables && second.tables && unique([...first.tables, ...second.tables]),
    hasDefaultText: first.hasDefaultText || second.hasDefaultText,
    doubt: isForeign ? 'foreign-bundle' : second.doubt && first.doubt,
    isProbe: first.isProbe || second.isProbe,
    isConditional: first.isConditional && second.isConditional,
    wrapper: first.wrapper ?? second.wrapper,
  }
}
