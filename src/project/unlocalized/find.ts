// Finds words that reach the screen without a lookup, by following each prose literal to where it goes.
import { flatMap, groupBy, memoized } from '../../common/collections.js'
import type { Resolver } from '../../semantics/symbols/resolver.js'
import type { Declaration, SourceFile } from '../../source/syntax.js'
import type { FileFacts } from '../file-facts.js'
import type { Place } from '../lookups/key-use.js'
import type { Lookup } from '../lookups/lookup.js'
import type { Table } from '../tables/table.js'
import type { Build } from '../targets/build.js'
import type { Membership } from '../targets/membership.js'
import { productNamesOf } from '../targets/target.js'
import { uncalledTest } from '../usage/uncalled.js'
import { Audience } from './audience.js'
import { type Style, stylesOf } from './call-style.js'
import { type Candidate, candidatesIn } from './candidates.js'
import { sureTest } from './certainty.js'
import { IndirectUses } from './indirect-uses.js'
import { isLanguageLabel } from './language-labels.js'
import { isInMockUp } from './mock-ups.js'
import { Reachability } from './reachability.js'
import { isFirstTextOfView, isInUnreadValue } from './reads.js'
import { ScreenReach } from './screen-reach.js'
import { translatedTest } from './translated-bundles.js'
import { Witnesses } from './witnesses.js'
import { Vocabulary } from './wording.js'

/** A literal whose words reach the screen without a lookup. */
export interface BareText {
  place: Place
  /** With `%@` for each interpolation. */
  text: string
  /** As it is written. */
  source: string
  /** It is a whole text by itself, which goes straight to what shows it. */
  isWhole: boolean
  /** Nothing suggests that users never see it, or that it is meant to stay as it is. */
  isSure: boolean
  /** The key that already has this text, or that it is. */
  key: string | undefined
  style: Style | undefined
  bundle: string
}

interface Linked {
  files: readonly FileFacts[]
  membership: Membership
  build: Build
  tables: readonly Table[]
  spareTables: ReadonlySet<Table>
  lookups: readonly Lookup[]
  wrappers: ReadonlyMap<Declaration, unknown>
}

/** A screen with more than this and no lookup is not meant to be translated, and a function with more holds data. */
const MAX_TOGETHER = 12
/** More than this is seldom forgotten. */
const MAX_SURE_TOGETHER = 4
const LOCALIZING_SHARE = 0.05
const SIGNS_AROUND = /^\P{L}+|\P{L}+$/gu

export function findBareText(linked: Linked, resolver: Resolver): BareText[] {
  const { membership, build, spareTables, lookups } = linked
  const { index } = resolver
  const tables = linked.tables.filter((table) => table.reader === 'code' && !spareTables.has(table))
  const isTranslated = translatedTest(tables, lookups, membership, build)
  const vocabulary = new Vocabulary(tables, productNamesOf(membership.targets))
  const files = index.files.filter(
    (file) => isTranslated(file.path) && Audience.mayRead(file, membership.targetsOf(file.path)),
  )
  const candidates = candidatesIn(files, lookups, vocabulary)
  if (candidates.length === 0) return []

  const witnesses = new Witnesses(lookups, new Set(linked.wrappers.keys()), index)
  const audience = new Audience(index, (file) => witnesses.localizes(file))
  const live = candidates.filter(({ file, place }) => audience.runsForUsers(file, place.start))
  for (const { file, destination, mayBeKey } of live) if (!mayBeKey) witnesses.noteBare(file, destination)
  const indirect = new IndirectUses(index, linked.files)
  const reachability = new Reachability(
    resolver,
    indirect,
    membership,
    (file, offset) => !build.leavesOut(file.path) && audience.runsForUsers(file, offset),
    'lenient',
  )
  const runs = (file: SourceFile, offset: number): boolean =>
    audience.runsForUsers(file, offset) && reachability.reaches(file, offset)
  const bySinks = new ScreenReach(resolver, () => false, runs)
  const byWitnesses = new ScreenReach(resolver, (...at) => witnesses.vouchFor(...at), runs)
  const hasHabit = habitTest(files, membership, witnesses)
  const shown = live.filter((candidate) => {
    const { file, destination } = candidate
    const reach = hasHabit(file) ? reachOf(candidate, witnesses) : undefined
    if (!reach || isFirstTextOfView(file, destination, index)) return false
    return (
      (reach.toWitness !== undefined && byWitnesses.showsLiteral(file, destination, reach.toWitness)) ||
      bySinks.showsLiteral(file, destination, reach.toSink)
    )
  })

  const isUncalled = uncalledTest(resolver)
  const memberOf = ({ file, place }: Candidate): Declaration | undefined =>
    file.declarationBefore(place.start)
  const groups = groupBy(shown, (each) => (witnesses.localizes(each.file) && memberOf(each)) || each.file)
  const styleFor = stylesOf(lookups, witnesses.accessors, membership, index.files)
  const isSure = sureTest({ resolver, membership, indirect, audience, witnesses })
  const isReported = ({ file, place: { start }, text }: Candidate): boolean =>
    audience.readsText(file, start) &&
    !isUncalled(file.declarationBefore(start)) &&
    !vocabulary.isKeptName(text.replace(SIGNS_AROUND, '')) &&
    !isLanguageLabel(text) &&
    !isInMockUp(file, start) &&
    !isInUnreadValue(file, start, index) &&
    reachability.reaches(file, start)
  return flatMap([...groups.values()], (group) =>
    (group.length > MAX_TOGETHER ? [] : group.filter(isReported)).map((candidate) => {
      const { file, place, text, isWhole } = candidate
      return {
        place,
        text,
        source: file.text.slice(place.start, place.end),
        isWhole,
        isSure: group.length <= MAX_SURE_TOGETHER && !vocabulary.mayBeName(text) && isSure(candidate),
        key: vocabulary.keyOf(text),
        style: styleFor(file),
        bundle: membership.targetsOf(file.path)[0]?.name ?? '',
      }
    }),
  )
}

/** How many hops a text is followed. The less it looks like a forgotten lookup, the nearer the screen must be. */
function reachOf(
  { file, destination, wording, mayBeKey, isFallback }: Candidate,
  witnesses: Witnesses,
): { toSink: number; toWitness?: number } | undefined {
  const isPassed = destination.kind === 'argument'
  if (isFallback) return witnesses.localizes(file) && !mayBeKey ? { toSink: 1, toWitness: 0 } : undefined
  const isName = isPassed && destination.label === 'name'
  if (wording === 'fragment' || isName) return { toSink: isPassed ? 2 : 1 }
  if (mayBeKey || !witnesses.localizes(file) || witnesses.isMostlyBare(file, destination))
    return { toSink: 2 }
  return { toSink: isPassed ? 4 : 3, toWitness: 2 }
}

/** Tells whether a file's module makes a habit of lookups, which an app that shows a library off does not. */
function habitTest(
  files: readonly SourceFile[],
  membership: Membership,
  witnesses: Witnesses,
): (file: SourceFile) => boolean {
  const modules = groupBy(files, ({ path }) => membership.targetsOf(path))
  const hasHabit = memoized((own: SourceFile[] = []) => {
    const localizing = own.filter((file) => witnesses.localizes(file)).length
    return localizing >= own.length * LOCALIZING_SHARE
  })
  return (file) => witnesses.localizes(file) || hasHabit(modules.get(membership.targetsOf(file.path)))
}
