import { posix } from 'node:path'
import { flatMap } from '../../common/collections.js'
import { ASSET_SHELVES } from '../assets/shelves.js'
import { isTable } from '../file-facts.js'
import { normalized } from './membership.js'
import type { Shelf } from './shelf.js'
import type { Target } from './target.js'

const CATALOG = /^.*?\.xcassets(?=\/|$)/

/** The tables and asset catalogs that a target lists but that are not there: generated, compiled, excluded, or in a submodule. */
export function absentShelves(
  targets: readonly Target[],
  paths: readonly string[],
): Record<'tables' | 'assets', Shelf[]> {
  const present = new Set(flatMap(paths, (path) => CATALOG.exec(path)?.[0] ?? (isTable(path) ? path : [])))
  const known = new Set(Array.from(present, normalized))
  const shelves = (
    isShelf: (member: string) => boolean,
    namesIn: (member: string) => readonly string[],
  ): Shelf[] =>
    targets.flatMap((target) =>
      target.members
        .filter((member) => isShelf(member) && !known.has(normalized(member)))
        .flatMap(namesIn)
        .map((name) => ({ name, keys: new Set<string>(), targets: [target], isNested: false })),
    )
  return {
    tables: shelves(isTable, (member) => [posix.parse(member).name]),
    assets: shelves(
      (member) => /\.(xcassets|car)$/.test(member),
      () => ASSET_SHELVES,
    ),
  }
}
