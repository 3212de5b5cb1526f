import { cached, flatMap, groupBy, lazily, memoized } from '../../common/collections.js'
import type { Shelf } from '../bundles/shelf.js'
import { foldedName, type Key } from '../lookups/key.js'
import { DYNAMIC, type Lookup, type Outcome } from '../lookups/lookup.js'
import { NearNames } from '../nearest.js'
import { familyOf } from '../tables/identifiers.js'
import {
  idOfRoute,
  isEvident,
  type Route,
  type Routes,
  sizeOf,
  type Verdict,
  type WeighedRoute,
} from './route.js'
import { hasFewAbsent, verdictOf, WITNESS_LENGTH } from './thresholds.js'

/** What differs between strings and assets. */
export interface Subject<Kind extends Shelf> {
  namesFitting: (key: Key, shelf: Kind) => string[]
  /** What an absent name is if it reads as text, which shows properly as it stands. Nothing for any other. */
  asText?: (lookup: Lookup<Kind>, route: WeighedRoute) => Outcome | undefined
}

export interface Weighed<Kind extends Shelf> {
  lookups: Lookup<Kind>[]
  routes: Routes
}

const RANKS: Readonly<Record<Verdict, number>> = { refuted: 0, undecided: 1, confirmed: 2 }

/**
 * The one stage that decides which absent names are faults. An app that ships mostly works, so its own tables show
 * which routes are real. `other` has the routes on the other side of a change: the better record of the two counts.
 */
export function weigh<Kind extends Shelf>(
  lookups: readonly Lookup<Kind>[],
  subject: Subject<Kind>,
  other: Routes,
): Weighed<Kind> {
  const scale = new Scale(lookups, subject)
  const routes = new Map<string, WeighedRoute>()
  const weighed = flatMap([...groupBy(lookups, ({ route }) => idOfRoute(route))], ([id, own]) => {
    const route = scale.routeOf(own)
    const earlier = other.get(id)
    const better = earlier && RANKS[earlier.verdict] > RANKS[route.verdict] ? earlier : route
    const isNoLookup =
      better.verdict === 'refuted' && (route.claim === 'unexplained' || route.claim === 'generated')
    if (sizeOf(route.record) > 0 && !(isNoLookup && route.record.witnesses === 0)) routes.set(id, route)
    return isNoLookup ? [] : scale.decide(own, route, better, earlier)
  })
  return { lookups: weighed, routes }
}

/** Whether the other side's records may turn a verdict here. */
export function hasBetterRecord(other: Routes, own: Routes): boolean {
  return [...other].some(([id, { claim, verdict, record }]) => {
    const mine = own.get(id)
    if (verdict === 'refuted') return false
    if (!mine) return claim === 'unexplained' || claim === 'generated'
    const isLost = (name: string): boolean => record.defined.has(name)
    return RANKS[verdict] > RANKS[mine.verdict] || [...mine.record.absent].some(isLost)
  })
}

/** The routes that reach each defined name of each shelf. */
export function routesByName<Kind extends Shelf>(
  lookups: readonly Lookup<Kind>[],
  namesFitting: Subject<Kind>['namesFitting'],
): Map<Kind, Map<string, Route[]>> {
  const byShelf = new Map<Kind, Map<string, Route[]>>()
  for (const { key, searched, route } of lookups)
    for (const shelf of key ? searched : [])
      for (const name of key ? namesFitting(key, shelf) : [])
        cached(
          cached(byShelf, shelf, () => new Map()),
          name,
          () => [],
        ).push(route)
  return byShelf
}

class Scale<Kind extends Shelf> {
  private readonly reached = lazily(() => routesByName(this.lookups, this.subject.namesFitting))
  private readonly orphansOf = memoized((shelf: Kind) => {
    const reached = this.reached().get(shelf)
    const orphans = [...shelf.keys].filter((name) => !reached?.has(name))
    return {
      byKey: lazily(() => new NearNames(orphans)),
      byAccessor: lazily(() => new NearNames(orphans, foldedName)),
    }
  })

  constructor(
    private readonly lookups: readonly Lookup<Kind>[],
    private readonly subject: Subject<Kind>,
  ) {}

  routeOf(own: Lookup<Kind>[]): WeighedRoute {
    const [{ route }] = own as [Lookup<Kind>]
    const names = new Set<string>()
    const defined = new Set<string>()
    const witnesses = new Set<string>()
    const tables = new Map<string, number>()
    for (const { key, outcome, searched } of own) {
      if (!key || outcome.kind === 'undetermined') continue
      names.add(key.text)
      const isListed = outcome.kind === 'defined' || (outcome.kind === 'missing' && outcome.hasEntry)
      if (!isListed || defined.size === defined.add(key.text).size) continue
      for (const shelf of searched) {
        const found = this.subject.namesFitting(key, shelf)
        if (found.length > 0) tables.set(shelf.name, (tables.get(shelf.name) ?? 0) + 1)
        const isOnlyHere = (name: string): boolean =>
          this.reached()
            .get(shelf)
            ?.get(name)
            ?.every((each) => each.name === route.name) ?? false
        if (route.claim === 'unexplained' && key.text.length >= WITNESS_LENGTH && found.some(isOnlyHere))
          witnesses.add(key.text)
      }
    }
    const record = {
      defined,
      absent: new Set([...names].filter((name) => !defined.has(name))),
      witnesses: witnesses.size,
    }
    return {
      ...route,
      record,
      verdict: verdictOf(route.claim, record),
      tables: [...tables].sort((a, b) => b[1] - a[1]).map(([name]) => name),
    }
  }

  decide(
    own: Lookup<Kind>[],
    route: WeighedRoute,
    better: WeighedRoute,
    earlier: WeighedRoute | undefined,
  ): Lookup<Kind>[] {
    const isTrusted = isEvident(route) && better.verdict !== 'refuted'
    const families = lazily(
      () =>
        new Set(
          route.addsPrefix || !hasFewAbsent(route.record) ? [] : Array.from(route.record.defined, familyOf),
        ),
    )
    const tentative = new Set(
      flatMap(own, ({ key, doubt }) => (key && doubt === 'tentative' ? key.text : [])),
    )
    let notice: Lookup<Kind> | undefined
    return own.map((lookup): Lookup<Kind> => {
      const { key, outcome, anchor } = lookup
      const isFault = outcome.kind !== 'defined' && outcome.kind !== 'undetermined'
      const isTentative = outcome.kind === 'undetermined' && outcome.reason === 'tentative'
      const wasDefined = key !== undefined && (earlier?.record.defined.has(key.text) ?? false)
      // A change that takes a whole table away loses its prose too.
      if (
        wasDefined &&
        isTrusted &&
        outcome.kind === 'unextracted' &&
        !lookup.hasDefaultText &&
        !lookup.isImplicit
      )
        return { ...lookup, outcome: { kind: 'missing', hasEntry: false } }
      if (!key || !(isTentative || (isFault && !isTrusted))) return lookup
      const meant = this.orphanNear(key, lookup.searched)
      // Objects hold all sorts of text. One notice at their lookup says more than one for each object.
      const undetermined = (unanchored: Outcome & { kind: 'undetermined' }): Lookup<Kind> =>
        anchor
          ? { ...lookup, call: anchor, literal: undefined, key: undefined, outcome: { ...DYNAMIC, meant } }
          : { ...lookup, outcome: { ...unanchored, meant } }
      // Where the code picks among a route's names, or expects some to be absent, only a slip shows a fault.
      if (isTentative || tentative.has(key.text)) {
        const isSlip =
          meant !== undefined &&
          !route.addsPrefix &&
          lookup.literal !== undefined &&
          lookup.literal.end - lookup.literal.start > key.text.length &&
          better.verdict !== 'refuted' &&
          !lookup.hasDefaultText
        return isSlip
          ? { ...lookup, outcome: { kind: 'missing', hasEntry: false } }
          : undetermined({ kind: 'undetermined', reason: 'tentative' })
      }
      if (better.verdict === 'refuted') {
        const misread = undetermined({ kind: 'undetermined', reason: 'misread', record: route.record })
        notice ??= misread
        return { ...misread, call: notice.call, literal: undefined, key: undefined }
      }
      const isShown =
        better.verdict === 'confirmed' ||
        (outcome.kind === 'missing' && outcome.hasEntry) ||
        wasDefined ||
        meant !== undefined ||
        (familyOf(key.text) !== undefined && families().has(familyOf(key.text)))
      // One reading of a literal finds it, so another that does not is the mistaken one.
      const isFoundOtherwise =
        route.record.defined.has(key.text) && !(outcome.kind === 'missing' && outcome.hasEntry)
      if (!isShown || isFoundOtherwise) return undetermined({ kind: 'undetermined', reason: 'unproven' })
      if (outcome.kind !== 'missing') return lookup
      const tables = lookup.tables ?? (better.tables.length > 0 ? better.tables.slice(0, 1) : undefined)
      return {
        ...lookup,
        tables,
        outcome: this.subject.asText?.(lookup, better) ?? { ...outcome, record: route.record },
      }
    })
  }

  /** The name that nothing reaches, and that a slip of the fingers would turn into the key. */
  private orphanNear(key: Key, shelves: readonly Kind[]): string | undefined {
    if (key.isPattern) return undefined
    return shelves
      .map((shelf) => this.orphansOf(shelf)[key.symbols ? 'byAccessor' : 'byKey']().nearestTo(key.text)?.name)
      .find((name) => name !== undefined)
  }
}
