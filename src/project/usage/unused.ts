// Step 5: finds the keys and assets that nothing reaches.
import { posix } from 'node:path'
import { cached, flatMap, groupBy, lazily } from '../../common/collections.js'
import { assetNamesFitting } from '../assets/asset-lookups.js'
import type { AssetTable } from '../assets/asset-tables.js'
import type { Asset } from '../assets/asset.js'
import type { NamesFitting } from '../evidence/records.js'
import { PICKED_FROM, WITNESS_LENGTH } from '../evidence/thresholds.js'
import { type FileFacts, kindOf } from '../file-facts.js'
import { selectorsSentToRoots } from '../lookups/accessor-chains.js'
import { keysFitting, symbolsOf } from '../lookups/key.js'
import type { Lookup } from '../lookups/lookup.js'
import { tableNames } from '../lookups/make-key-uses.js'
import { meantBy } from '../lookups/suggestion.js'
import { DEFAULT_TABLE, type Table } from '../tables/table.js'
import type { Layout } from '../targets/layout.js'
import type { ResourceTable } from '../targets/resource-table.js'
import { dataAmong, namesInData } from './data-texts.js'
import type { LinkedApp } from './linked-app.js'
import type { Mentions } from './mentions.js'
import { importedModules, overridesAmong } from './overrides.js'

export interface Unused {
  keys: { table: Table; key: string }[]
  assets: Asset[]
}

/** A server names such a key in a push notification's `loc-key`. */
const PUSH_KEY = /(^|[._ -])(apns?|push|loc[._-]?key)([._ -]|$)/i
const METHOD_EXCHANGE = /method_exchangeImplementations|class_replaceMethod|swizzl/i

/** What nothing reaches. Whatever is unsure counts as a use, so that the list is safe to delete from. */
export function findUnused(
  project: LinkedApp,
  assetTables: readonly AssetTable[],

  layout: Layout,
): Unused {
  const { files } = project
  if (!files.some(({ source }) => source) || files.some(mayHideUses)) return { keys: [], assets: [] }
  const mentions = project.mentions()
  const keys = unreachedKeys(project, mentions)
  const assets = unreachedAssets(project, assetTables, mentions)
  const inData = namesInData(new Set([...keys.map(({ key }) => key), ...assets.map(({ name }) => name)]), [
    ...dataAmong(files),
    { text: layout.settings.map(([, value]) => `"${value}" "${value.replaceAll(' ', '" "')}"`).join('\n') },
  ])
  return {
    keys: keys.filter(({ key }) => !inData.has(key)),
    assets: assets.filter(({ name }) => !inData.has(name)),
  }
}

/** A closed folder has no kind. */
export function mayHideUses({ path, faults }: FileFacts): boolean {
  return faults.length > 0 && ['source', 'interface', undefined].includes(kindOf(path))
}

function unreachedKeys(project: LinkedApp, mentions: Mentions): Unused['keys'] {
  const { tables, lookups } = project
  const { reached, open } = reachOf(lookups, keysFitting)
  // A call that may read any table does not show that it reads one which no target has, such as a tool's.
  const hasListed = tables.some(({ targets }) => targets.length > 0)
  const isPlaced = ({ targets, isNested, name }: Table): boolean =>
    !hasListed || targets.length > 0 || isNested || name === DEFAULT_TABLE
  const readTables = new Set(
    flatMap(lookups, ({ key, searched, tables: names }) =>
      searched.filter(
        (table) => names !== undefined || (key && isPlaced(table) && keysFitting(key, table).length > 0),
      ),
    ),
  )
  const isNamedByOpenLookup = (table: Table): boolean =>
    open.get(table)?.some((each) => each.tables?.includes(table.name)) ?? false
  const selectors = selectorsSentToRoots(
    lookups,
    flatMap(project.files, ({ source }) => source ?? []),
  )
  const redirected = redirectedTables(project)
  const modules = lazily(() => importedModules(project))
  return tables.flatMap((table) => {
    if (
      redirected.includes(table.name) ||
      project.spareTables.has(table) ||
      table.files.every(({ path }) => project.build.leavesOut(path))
    )
      return []
    const details = table.sourceFiles.find(({ catalog }) => catalog)?.catalog?.details
    const hasSymbol = (key: string): boolean =>
      details?.get(key)?.extractionState === 'manual' &&
      symbolsOf(key, table).some((each) => mentions.hasMember(each))
    const hasSelector = (key: string): boolean =>
      symbolsOf(key, table).some((symbol) => selectors.some((selector) => selector.startsWith(symbol)))
    const keys = [...(details ?? table.sourceEntries).keys()]
    // A table that no code is seen to read is read by code that is not here, if by any.
    if (table.reader !== 'code' || !(readTables.has(table) || keys.some(hasSymbol))) return []
    // A table of its own for keys that are only known at run time.
    if (table.name !== DEFAULT_TABLE && (isNamedByOpenLookup(table) || mentions.isFile(table.name))) return []
    // A table in no target may be the master copy of any other of its name.
    const copies = tables.filter(
      (each) => each === table || (table.targets.length === 0 && each.name === table.name),
    )
    const unreached = keys.filter(
      (key) =>
        key !== '' &&
        !copies.some((each) => reached.get(each)?.has(key)) &&
        !mentions.has(key, open.has(table)) &&
        !hasSymbol(key) &&
        !hasSelector(key) &&
        !(PUSH_KEY.test(key) && mentions.hasName('registerForRemoteNotifications')),
    )
    const overrides = unreached.length > 0 ? overridesAmong(unreached, table.keys, modules()) : undefined
    return unreached.filter((key) => !overrides?.has(key)).map((key) => ({ table, key }))
  })
}

/** The tables that a method which takes the place of the bundle's own reads for the system's keys too. */
function redirectedTables({ wrappers }: LinkedApp): string[] {
  return [...wrappers]
    .filter(
      ([{ parent, parameters, file }]) =>
        /^(NS)?Bundle$/.test(parent?.name ?? '') &&
        parameters.length === 3 &&
        METHOD_EXCHANGE.test(file.text),
    )
    .flatMap(([, callSites]) => callSites.flatMap(({ tables }) => tableNames(tables) ?? []))
}

function unreachedAssets(
  project: LinkedApp,
  assetTables: readonly AssetTable[],
  mentions: Mentions,
): Asset[] {
  const { reached, open } = reachOf(project.assetLookups(), assetNamesFitting)
  return assetTables.flatMap((resourceTable) => {
    const sets = resourceTable.assets.filter(
      ({ name, kind }) => kind !== 'file' && kind !== 'icon' && name !== 'AccentColor',
    )
    return [...groupBy(sets, ({ path }) => posix.dirname(path)).values()].flatMap((folder) => {
      const unnamed = folder.filter(
        ({ name, path }) =>
          !reached.get(resourceTable)?.has(name) &&
          !mentions.has(name, open.has(resourceTable)) &&
          // A generator may make a namespace of any folder.
          !symbolsOf(`${posix.basename(posix.dirname(path))}/${name}`, resourceTable)
            .concat(symbolsOf(name, resourceTable))
            .some((each) => mentions.hasMember(each)),
      )
      // A whole folder that nothing names, such as one of flags, is what the unknown names are for.
      const telling = folder.filter(
        ({ name }) => name.length >= WITNESS_LENGTH || unnamed.some((each) => each.name === name),
      )
      const isPickedFrom =
        open.has(resourceTable) &&
        unnamed.length >= PICKED_FROM.assets &&
        unnamed.length >= telling.length * PICKED_FROM.share
      // So are the codes of countries and languages.
      return isPickedFrom
        ? []
        : unnamed.filter(({ name }) => !(open.has(resourceTable) && name.length < WITNESS_LENGTH))
    })
  })
}

/** `open` has the lookups of each table whose key is not known. */
function reachOf<Kind extends ResourceTable>(
  lookups: readonly Lookup<Kind>[],
  fitting: NamesFitting<Kind>,
): { reached: Map<Kind, Set<string>>; open: Map<Kind, Lookup<Kind>[]> } {
  const reached = new Map<Kind, Set<string>>()
  const open = new Map<Kind, Lookup<Kind>[]>()
  for (const lookup of lookups) {
    if (lookup.isInUnusedAccessor) continue
    // What a misspelled call was meant to use must not be deleted.
    const meant = meantBy(lookup)
    for (const resourceTable of lookup.searched) {
      if (meant !== undefined) cached(reached, resourceTable, () => new Set()).add(meant)
      if (!lookup.key) cached(open, resourceTable, () => []).push(lookup)
      else
        for (const name of fitting(lookup.key, resourceTable))
          cached(reached, resourceTable, () => new Set()).add(name)
    }
  }
  return { reached, open }
}
