import { posix } from 'node:path'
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
  const present = new Set(paths.flatMap((path) => CATALOG.exec(path)?.[0] ?? (isTable(path) ? path : [])))
  const known = new Set(Array.from(present, normalized))
  const shelves = (namesIn: (member: string) => readonly string[]): Shelf[] =>
    targets.flatMap((target) =>
      target.members.flatMap((member) =>
        namesIn(member).flatMap((name) =>
          known.has(normalized(member))
            ? []
            : { name, keys: new Set<string>(), targets: [target], isNested: false },
        ),
      ),
    )
  return {
    tables: shelves((member) => (isTable(member) ? [posix.parse(member).name] : [])),
    assets: shelves((member) => (/\.(xcassets|car)$/.test(member) ? ASSET_SHELVES : [])),
  }
}
