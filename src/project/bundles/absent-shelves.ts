import { posix } from 'node:path'
import { flatMap } from '../../common/collections.js'
import { ASSET_SHELVES } from '../assets/shelves.js'
import { isTable } from '../file-facts.js'
import { type Membership, normalized } from './membership.js'
import type { Shelf } from './shelf.js'

const CATALOG = /^.*?\.xcassets(?=\/|$)/

/** The tables and asset catalogs that a target lists but that are not there: generated, compiled, excluded, or in a submodule. */
export function absentShelves(
  membership: Membership,
  paths: readonly string[],
): Record<'tables' | 'assets', Shelf[]> {
  const present = new Set(flatMap(paths, (path) => CATALOG.exec(path)?.[0] ?? (isTable(path) ? path : [])))
  const known = new Set(Array.from(present, normalized))
  // An exception for one target shows that the file is there for the owners of its folder too.
  const listed = flatMap(membership.targets, ({ members, exceptions }) => [...members, ...exceptions])
  const shelves = (
    isShelf: (member: string) => boolean,
    namesIn: (member: string) => readonly string[],
  ): Shelf[] =>
    listed
      .filter((member) => isShelf(member) && !known.has(normalized(member)))
      .flatMap((member) =>
        namesIn(member).map((name) => ({
          name,
          keys: new Set<string>(),
          targets: membership.targetsOf(member),
          isNested: false,
        })),
      )
  return {
    tables: shelves(isTable, (member) => [posix.parse(member).name]),
    assets: shelves(
      (member) => /\.(xcassets|car)$/.test(member),
      () => ASSET_SHELVES,
    ),
  }
}
