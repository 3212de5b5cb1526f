import { flatMap, groupBy, unique } from '../../common/collections.js'
import { argumentLabelled } from '../../semantics/symbols/arguments.js'
import type { Hop } from '../../semantics/symbols/callers.js'
import type { NameIndex } from '../../semantics/symbols/name-index.js'
import {
  type BundleReference,
  Certainty,
  exactText,
  isSymbol,
  solePiece,
  type Value,
} from '../../semantics/values/value.js'
import { literalText, type Reference } from '../../source/syntax.js'
import { isEvident, type Route, surer } from '../evidence/route.js'
import { DEFAULT_TABLE } from '../tables/table.js'
import { isGenerated } from '../usage/generated.js'
import { type CallSite, callOf } from './call-site.js'
import { eitherFallback, fallbackOf } from './fallback.js'
import { agreed, type Formatters, type Formatting } from './formatting.js'
import { soundsLikeLocalization } from './key-types.js'
import { type UncheckedReason, idOf, type Place, placeOfArgument, type KeyUse } from './key-use.js'
import { keyOf } from './key.js'
import { isFiller } from './previews.js'
import { routeOf } from './routes.js'
import type { Tracing } from './wrappers.js'

const MAIN: BundleReference = { kind: 'main', path: '' }

export function keyUsesOf(
  { callSites, wrappers }: Tracing,
  index: NameIndex,
  formatters?: Formatters,
): KeyUse[] {
  const isResolved = ({ wrapper, isCertain }: Hop): boolean =>
    isCertain || soundsLikeLocalization(wrapper.name)
  // Of a macro's definitions under `#if`, the one that looks its key up is the one that ships it.
  const isSure = (hop: Hop): boolean =>
    isResolved(hop) &&
    hop.candidates.every(
      (each) => wrappers.has(each) || (each.keyword === 'macro' && each.file === hop.wrapper.file),
    )

  const keyUses = flatMap(callSites, (callSite) => {
    const keyUse = keyUseOf(
      callSite,
      routeOf(callSite, callSite.hops.every(isSure), index),
      index,
      formatters?.formattingOf(callSite),
    )
    // With neither a known key nor a known callee, there is no sign of a lookup at all.
    const isNoise = !keyUse.key && !callSite.anchor && !callSite.hops.every(isResolved)
    return isNoise ? [] : [keyUse]
  })
  const same = groupBy(
    withKeyOnlyUsesPlaced(keyUses),
    (keyUse) => `${placeOfArgument(keyUse)} ${keyUse.key?.text ?? ''}`,
  )
  return [...same.values()].map((group) => group.reduce(merged))
}

function placeOf({ file, start, name }: Reference): Place {
  return { path: file.path, start, end: start + name.length }
}

export function tableNames(tables: Value[]): string[] | undefined {
  if (tables.length === 0) return [DEFAULT_TABLE]
  const names = tables.map((value) => (isBlank(value) ? DEFAULT_TABLE : exactText(value)))
  if (!names.every((name) => name !== undefined)) return undefined
  return names.length > 1 ? unique(names) : names
}

export function bundlesOf(values: Value[]): BundleReference[] | undefined {
  const bundles = values.map(bundleOf)
  if (!bundles.every((bundle) => bundle !== undefined)) return undefined
  return bundles.length === 0 ? [MAIN] : bundles
}

function bundleOf(value: Value): BundleReference | undefined {
  const piece = solePiece(value)
  if (piece?.kind !== 'symbol') return undefined
  return piece.name === 'nil' ? MAIN : piece.bundle
}

function keyUseOf(
  callSite: CallSite,
  route: Route,
  index: NameIndex,
  formatting: Formatting | undefined,
): KeyUse {
  const call = callOf(callSite)
  const key = keyOf(callSite.key.pieces)
  const anchor = callSite.anchor && placeOf(callSite.anchor)
  const isAnchored = anchor !== undefined && (!key || key.isPattern)
  const origin = key && !isAnchored ? callSite.key.origin : undefined
  // A generator copies the source text into the call, where it hides that the key is gone.
  const defaults = isGenerated(call.file) ? [] : callSite.defaults
  return {
    route,
    call: isAnchored ? anchor : placeOf(call),
    owner: isAnchored ? undefined : call.owner,
    anchor,
    literal: origin && { path: origin.file.path, start: origin.start, end: origin.end },
    isInline:
      origin !== undefined &&
      (call.receiver === origin || (call.arguments?.some(({ value }) => value === origin) ?? false)),
    key,
    tables: tableNames(callSite.tables),
    // A symbol knows its own bundle.
    bundles: key?.symbols ? undefined : bundlesOf(callSite.bundles),
    hasDefaultText: defaults.some((value) => !isBlank(value)),
    defaultText: defaults.length === 1 ? defaults.map(exactText)[0] || undefined : undefined,
    fallback: fallbackOf(
      callSite,
      route,
      callSite.defaults.some((value) => !isBlank(value)),
      index,
    ),
    comment: commentIn(call),
    uncheckedReason: uncheckedReasonOf(callSite),
    testsForAbsence: callSite.testsForAbsence,
    hasStandIn: callSite.hasStandIn,
    isConditional: callSite.isConditional,
    isImplicit: callSite.isImplicit && !key?.symbols,
    isKeyOnly: callSite.isKeyOnly,
    takesKeyType: callSite.takesKeyType,
    isInPreview:
      isFiller(call, index) ||
      (anchor !== undefined && origin?.file.tokenIndex.siteOfLiteral(origin.start)?.isInPreview === true),
    wrapper: callSite.hops.at(-1)?.wrapper,
    formatting,
  }
}

function commentIn(call: Reference): string | undefined {
  const isMacro = call.file.language === 'objc' && call.name.startsWith('NSLocalized')
  return (
    literalText(isMacro ? call.arguments?.slice(1).at(-1)?.value : argumentLabelled(call, 'comment')) ||
    undefined
  )
}

function uncheckedReasonOf({ bundles, key }: CallSite): UncheckedReason | undefined {
  if (bundles.some((each) => bundleOf(each)?.kind === 'foreign')) return 'foreign-bundle'
  return key.certainty === Certainty.Possible ? 'optional' : undefined
}

function isBlank(value: Value): boolean {
  return isSymbol(value, 'nil') || exactText(value) === ''
}

/**
 * A key that was followed to what shows it needs no second use. Any other may be shown by each call
 * that takes keys which were not followed.
 */
function withKeyOnlyUsesPlaced(keyUses: KeyUse[]): KeyUse[] {
  const shown = keyUses.filter(({ isKeyOnly }) => !isKeyOnly)
  const keyOnlyLiterals = new Set(
    flatMap(keyUses, ({ isKeyOnly, literal }) => (isKeyOnly && literal ? idOf(literal) : [])),
  )
  const followed = groupBy(
    keyOnlyLiterals.size > 0 ? shown.filter(({ literal }) => keyOnlyLiterals.has(idOf(literal))) : [],
    ({ literal }) => idOf(literal),
  )
  const open = groupBy(
    shown.filter((each) => !each.key && each.takesKeyType),
    ({ tables, bundles }) => JSON.stringify([tables, bundles]),
  )
  const openEnds = [...open.values()].flatMap((same) => same.slice(0, 1))
  return flatMap(keyUses, (keyUse) => {
    if (!keyUse.isKeyOnly) {
      const isKeyOnlyToo = !isEvident(keyUse.route) && keyOnlyLiterals.has(idOf(keyUse.literal))
      return isKeyOnlyToo || (keyUse.isImplicit && !keyUse.key) ? [] : keyUse
    }
    const ends = keyUse.literal ? (followed.get(idOf(keyUse.literal)) ?? []) : []
    if (ends.some(({ uncheckedReason, route }) => uncheckedReason === undefined && isEvident(route)))
      return []
    return [...ends, ...openEnds].reduce((all, end) => ({ ...all, ...widened(all, end) }), keyUse)
  })
}

function widened(first: KeyUse, second: KeyUse): Pick<KeyUse, 'tables' | 'bundles'> {
  return {
    tables: first.tables && second.tables && unique([...first.tables, ...second.tables]),
    bundles: first.bundles && second.bundles && unique([...first.bundles, ...second.bundles]),
  }
}

/** A wrapper that tries one key in several tables is satisfied by any of them. */
function merged(first: KeyUse, second: KeyUse): KeyUse {
  const isForeign = first.uncheckedReason === 'foreign-bundle' || second.uncheckedReason === 'foreign-bundle'
  // Where one reader of an object picks among such objects, the others' may well be picked too.
  const isOneReader = idOf(first.anchor) === idOf(second.anchor)
  // A key that is looked up on the spot is so, whatever object it is also stored in.
  const isDirect = [first, second].some(({ anchor, uncheckedReason }) => !anchor && !uncheckedReason)
  const formattings = flatMap([first, second], ({ formatting }) => formatting ?? [])
  const isSurelyFormatted =
    formattings.length === 2 || formattings.some((each) => each.arguments?.length !== 0)
  return {
    ...first,
    ...widened(first, second),
    route: surer(first.route, second.route),
    hasDefaultText: first.hasDefaultText || second.hasDefaultText,
    fallback: eitherFallback(first.fallback, second.fallback, first.wrapper ?? second.wrapper),
    uncheckedReason: isForeign
      ? 'foreign-bundle'
      : isOneReader || isDirect
        ? second.uncheckedReason && first.uncheckedReason
        : (first.uncheckedReason ?? second.uncheckedReason),
    testsForAbsence: first.testsForAbsence || second.testsForAbsence,
    isConditional: first.isConditional && second.isConditional,
    isImplicit: first.isImplicit && second.isImplicit,
    wrapper: first.wrapper ?? second.wrapper,
    formatting: isSurelyFormatted ? formattings.reduce(agreed) : undefined,
  }
}
