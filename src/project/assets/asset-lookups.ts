import { posix } from 'node:path'
import { flatMap, lazily, remembered } from '../../common/collections.js'
import { assetsIn } from '../../formats/interface/reader.js'
import type { NameIndex } from '../../semantics/symbols/name-index.js'
import { guardsAround } from '../../semantics/values/conditions.js'
import { type Expression, literalText, type Reference } from '../../source/syntax.js'
import type { Route, WeighedRoute } from '../evidence/route.js'
import { type FileFacts, kindOf } from '../file-facts.js'
import { callOf } from '../lookups/call-site.js'
import { idOf, plainKeyUse, type KeyUse } from '../lookups/key-use.js'
import { type Key, keysFitting, patternKey } from '../lookups/key.js'
import { DEFINED, type Judge, type Lookup } from '../lookups/lookup.js'
import type { Tracing } from '../lookups/wrappers.js'
import type { AssetTable } from './asset-tables.js'
import { imageStem } from './collect.js'

/** AppKit's own images, and the icons that the build makes of the app's. */
const SYSTEM_IMAGE = /^(NS[A-Z]|AppIcon)/

const BLANK = /^((UI|NS)?(Image|Color)|init|clear)$/

const INTERFACE_FILES: Route = { name: 'storyboards and xibs', claim: 'understood' }

/** The nib loader tries the file's own bundle, and then the main one. */
export function interfaceKeyUses(files: readonly FileFacts[]): KeyUse[] {
  return flatMap(
    files.filter(({ path }) => kindOf(path) === 'interface'),
    keyUsesIn,
  )
}

const keyUsesIn = remembered(({ path, text }: FileFacts): KeyUse[] =>
  assetsIn(text).map(({ kind, name, start, end, hasOutlet, isVariant }) => ({
    ...plainKeyUse({ path, start, end }, { text: name, isPattern: false }, INTERFACE_FILES),
    tables: [kind],
    bundles: [
      { kind: 'module' as const, path },
      { kind: 'main' as const, path },
    ],
    // The file keeps a copy of each colour, code may give an outlet another image, and a state has the plain one.
    hasDefaultText: kind === 'color' || hasOutlet || isVariant,
  })),
)

/** Code often tries several images, so any name that a wrapper makes from one argument satisfies it. */
export function withFallbacks({ callSites, wrappers }: Tracing): Tracing {
  return {
    wrappers,
    callSites: callSites.map((callSite) => {
      const call = callOf(callSite)
      const hasStandIn = isStandIn(call.fallback)
      const isOneOfSeveral = callSite.claim === 'understood' && (hasStandIn || followsFailure(call))
      return {
        ...callSite,
        testsForAbsence: true,
        hasStandIn,
        claim: isOneOfSeveral ? 'probable' : callSite.claim,
      }
    }),
  }
}

/** `?? UIImage()` and `?? .clear` only unwrap. */
function isStandIn(fallback: Expression | undefined): boolean {
  return fallback?.kind === 'reference' && !(BLANK.test(fallback.name) && !fallback.arguments?.length)
}

/** Whether the call is only made once another like it has given nothing. */
function followsFailure({ name, guard }: Reference): boolean {
  return guardsAround(guard).some(
    ({ condition, isNegated }) =>
      isNegated &&
      condition.kind === 'operation' &&
      condition.operator === '!=' &&
      condition.operands.some((each) => each.kind === 'reference' && each.name === name),
  )
}

/** An absent name proves nothing where its literal is also given to a bundle that cannot be read. */
export function withForeignTakers(
  lookups: Lookup<AssetTable>[],
  foreign: () => KeyUse[],
): Lookup<AssetTable>[] {
  const taken = lazily(() => new Set(foreign().map(({ literal }) => idOf(literal))))
  return lookups.map((lookup) => {
    const { outcome, literal, isInline, wrapper } = lookup
    const isShared = literal !== undefined && (!isInline || wrapper !== undefined)
    return outcome.kind !== 'defined' && isShared && taken().has(idOf(literal))
      ? { ...lookup, outcome: { kind: 'undetermined', reason: 'foreign-bundle' } }
      : lookup
  })
}

/** A property may hold an image's name for one object, and an emoji or a caption for the next. */
export function isNoAssetName({ key }: Lookup<AssetTable>, { record }: WeighedRoute): boolean {
  const name = key?.text ?? ''
  return !/\w/.test(name) || (name.includes(' ') && ![...record.defined].some((each) => each.includes(' ')))
}

/** The names on a table that a lookup finds. A file is found under any scale, extension or folder. */
export function assetNamesFitting(key: Key, resourceTable: AssetTable): readonly string[] {
  const found = keysFitting(key, resourceTable)
  if (found.length > 0 || key.symbols) return found
  return flatMap(respellingsOf(key), (each) => keysFitting(each, resourceTable))
}

const respellingsOf = remembered((key: Key): Key[] =>
  [key.text.normalize(), imageStem(key.text), imageStem(posix.basename(key.text))]
    .filter((text) => text !== key.text || key.isPattern)
    .map((text) => (key.isPattern ? patternKey(text.split('*')) : { ...key, text })),
)

export function assetJudge(resourceTables: readonly AssetTable[], index: NameIndex): Judge<AssetTable> {
  const registered = index
    .callsTo('setName', undefined)
    .map((call) => literalText(call.arguments?.[0]?.value))
  return ({ uncheckedReason, tables }, key, { searched, overlooked, targets, blindSpot }) => {
    const has = (resourceTable: AssetTable): boolean => assetNamesFitting(key, resourceTable).length > 0
    if (searched.some(has)) return DEFINED
    const isRegistered = registered.includes(key.isPattern ? undefined : key.text)
    if (tables?.includes('image') && (SYSTEM_IMAGE.test(key.text) || isRegistered)) return undefined
    const owner = overlooked.find(has)
    if (owner && !uncheckedReason && blindSpot !== 'absent-table')
      return { kind: 'wrong-bundle', owner: owner.targets[0] }
    // With no app and no asset here, this is a library, and its assets are another's.
    const reason =
      uncheckedReason ?? blindSpot ?? (resourceTables.length + targets.length === 0 ? 'host-app' : undefined)
    return reason ? { kind: 'undetermined', reason } : { kind: 'missing', hasEntry: false }
  }
}
