import { posix } from 'node:path'
import { groupBy } from '../../common/collections.js'
import type { Membership } from '../bundles/membership.js'
import type { Shelf } from '../bundles/shelf.js'
import type { Asset, AssetKind } from './asset.js'

/** The kinds of lookup, which stand where a string's lookup has a table. */
export const ASSET_SHELVES = ['image', 'color', 'data'] as const
export type AssetShelfName = (typeof ASSET_SHELVES)[number]

export interface AssetShelf extends Shelf {
  name: AssetShelfName
  assets: readonly Asset[]
}

function shelfNameOf(kind: AssetKind): AssetShelfName {
  return kind === 'color' || kind === 'data' ? kind : 'image'
}

/** One shelf for the assets of one kind that belong to the same targets. */
export function shelveAssets(assets: readonly Asset[], membership: Membership): AssetShelf[] {
  const placed = assets.map((asset) => ({
    asset,
    name: shelfNameOf(asset.kind),
    targets: membership.targetsOf(asset.path),
  }))
  const groups = [...groupBy(placed, ({ targets }) => targets).values()].flatMap((same) => [
    ...groupBy(same, ({ name }) => name).values(),
  ])
  return groups.flatMap((group) =>
    group.slice(0, 1).map(({ name, targets }) => ({
      name,
      targets,
      assets: group.map(({ asset }) => asset),
      keys: new Set(group.flatMap(({ asset }) => namesOf(asset))),
      isNested: false,
      holdsAssets: true,
    })),
  )
}

function namesOf({ name, kind, path }: Asset): string[] {
  return kind === 'file' ? [name, name + posix.extname(path)] : [name]
}
