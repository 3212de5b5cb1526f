import { cached, groupBy, lazily, memoized } from '../../common/collections.js'
import { NearNames, slipsIn } from '../../common/nearest.js'
import { idOf } from '../lookups/key-use.js'
import { foldedName, type Key } from '../lookups/key.js'
import type { Lookup } from '../lookups/lookup.js'
import { familyOf } from '../tables/identifiers.js'
import type { ResourceTable } from '../targets/resource-table.js'
import type { Route, WeighedRoute } from './route.js'
import { verdictOf, WITNESS_LENGTH } from './thresholds.js'

export type NamesFitting<Kind> = (key: Key, resourceTable: Kind) => readonly string[]

/** The routes that reach each defined name of each table. */
export function routesByName<Kind extends ResourceTable>(
  lookups: readonly Lookup<Kind>[],
  namesFitting: NamesFitting<Kind>,
): Map<Kind, Map<string, Route[]>> {
  const byTable = new Map<Kind, Map<string, Route[]>>()
  for (const { key, searched, route } of lookups) {
    if (!key) continue
    for (const resourceTable of searched) {
      const byName = cached(byTable, resourceTable, () => new Map())
      for (const name of namesFitting(key, resourceTable)) cached(byName, name, () => []).push(route)
    }
  }
  return byTable
}

type End = string | Lookup['wrapper']

function endOf({ anchor, wrapper }: Pick<Lookup, 'anchor' | 'wrapper'>): End {
  return wrapper ?? (anchor && idOf(anchor))
}

/** Counts what the tables say about all the lookups of a project. */
export class Records<Kind extends ResourceTable> {
  private readonly reached = lazily(() => routesByName(this.lookups, this.namesFitting))
  private readonly unreachedIn = memoized((resourceTable: Kind) => {
    const reached = this.reached().get(resourceTable)
    const names = [...resourceTable.keys].filter((name) => !reached?.has(name))
    return {
      byKey: lazily(() => new NearNames(names)),
      byAccessor: lazily(() => new NearNames(names, foldedName)),
    }
  })
  private readonly byEnd = lazily(() =>
    groupBy(
      this.lookups.filter(({ route }) => route.claim === 'probable'),
      endOf,
    ),
  )
  private readonly familiesAt = memoized((end: End) => {
    const own = end === undefined ? [] : (this.byEnd().get(end) ?? [])
    const { verdict, record } = this.weighed({ name: '', claim: 'probable' }, own)
    return new Set(verdict === 'confirmed' ? Array.from(record.defined, familyOf) : [])
  })

  constructor(
    private readonly lookups: readonly Lookup<Kind>[],
    private readonly namesFitting: NamesFitting<Kind>,
  ) {}

  /** `own` are the lookups that take the route. */
  weighed(route: Route, own: readonly Lookup<Kind>[]): WeighedRoute {
    const [defined, absent, witnesses] = [new Set<string>(), new Set<string>(), new Set<string>()]
    const optional = new Set<string>()
    const tables = new Map<string, number>()
    for (const { key, outcome, searched, isOnlyEvidence } of own) {
      if (key && outcome.kind === 'undetermined' && outcome.reason === 'optional') optional.add(key.text)
      if (!key || outcome.kind === 'undetermined' || defined.has(key.text)) continue
      const isListed = outcome.kind === 'defined' || (outcome.kind === 'missing' && outcome.hasEntry)
      if (isListed) defined.add(key.text)
      else if (!isOnlyEvidence) absent.add(key.text)
      for (const resourceTable of isListed ? searched : []) {
        const found = this.namesFitting(key, resourceTable)
        if (found.length > 0) tables.set(resourceTable.name, (tables.get(resourceTable.name) ?? 0) + 1)
        if (route.claim === 'unexplained' && found.some((name) => this.isWitness(name, resourceTable, route)))
          witnesses.add(key.text)
      }
    }
    for (const name of absent) if (defined.has(name)) absent.delete(name)
    const record = { defined, absent, optional, witnesses: witnesses.size }
    return {
      ...route,
      record,
      verdict: verdictOf(route.claim, record),
      tables: [...tables].sort((a, b) => b[1] - a[1]).map(([name]) => name),
    }
  }

  /**
   * Whether it is of one family with the names that end at the same lookup, by whatever route, where nearly all of
   * those are defined. Objects that are made in many places give many short routes.
   */
  hasKinAtEnd(lookup: Lookup<Kind>): boolean {
    const family = familyOf(lookup.key?.text ?? '')
    return family !== undefined && !lookup.route.affixes?.prefix && this.familiesAt(endOf(lookup)).has(family)
  }

  /** The name that nothing reaches, and that a slip in the written part of the key would explain. */
  unreachedNear(key: Key, resourceTables: readonly Kind[], { affixes }: Route): string | undefined {
    const { prefix = '', suffix = '' } = affixes ?? {}
    const written = key.text.length - prefix.length - suffix.length
    const nearestIn = (resourceTable: Kind): string | undefined => {
      const { byKey, byAccessor } = this.unreachedIn(resourceTable)
      return (key.symbols ? byAccessor : byKey)().nearestTo(key.text, slipsIn(written))?.name
    }
    return (key.isPattern ? [] : resourceTables)
      .map(nearestIn)
      .find((name) => name?.startsWith(prefix) && name.endsWith(suffix))
  }

  private isWitness(name: string, resourceTable: Kind, route: Route): boolean {
    const routes = this.reached().get(resourceTable)?.get(name) ?? []
    return name.length >= WITNESS_LENGTH && routes.every((each) => each.name === route.name)
  }
}
