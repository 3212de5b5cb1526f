import { posix } from 'node:path'
import { flatMap, remembered } from '../../common/collections.js'
import { assetsIn } from '../../formats/interface-file.js'
import { literalText, type Parameter, type Reference, type SourceFile } from '../../source/syntax.js'

import { type FileFacts, kindOf } from '../file-facts.js'

import { type Key, keysFitting, patternKey } from '../lookups/key.js'
import { DEFINED, type Judge } from '../lookups/lookup.js'
import { plainRequest, type Request } from '../lookups/request.js'
import type { Tracing } from '../lookups/wrappers.js'
import { argumentLabelled } from '../symbols/arguments.js'
import { memberAround, selfOf } from '../symbols/declarations.js'
import type { NameIndex } from '../symbols/name-index.js'
import { mentions } from '../values/mentions.js'
import { imageStem } from './collect.js'
import type { AssetShelf } from './shelves.js'

/** AppKit's own images, and the icons that the build makes of the app's. */
const SYSTEM_IMAGE = /^(NS[A-Z]|AppIcon)/

const SYMBOL_LABELS = ['systemName', 'systemImage', 'systemSymbolName']

/** The nib loader tries the file's own bundle, and then the main one. */
export function interfaceRequests(files: readonly FileFacts[]): Request[] {
  return flatMap(
    files.filter(({ path }) => kindOf(path) === 'interface'),
    requestsIn,
  )
}

const requestsIn = remembered(({ path, text }: FileFacts): Request[] =>
  assetsIn(text).map(({ kind, name, start, end }) => ({
    ...plainRequest({ path, start, end }, { text: name, isPattern: false }),
    tables: [kind],
    bundles: [
      { kind: 'module' as const, path },
      { kind: 'main' as const, path },
    ],
    // The file keeps a copy of each colour.
    hasDefaultText: kind === 'color',
  })),
)

/**
 * Code often tries several images, or an SF Symbol of the same name. So any name that a wrapper makes from
 * one argument satisfies it, and a wrapper that may ask for a symbol proves nothing.
 */
export function withFallbacks({ attempts, wrappers }: Tracing, index: NameIndex): Tracing {
  const symbolOwners = new Set(
    symbolCalls(index, new Set([...wrappers.keys()].map(({ file }) => file)))
      .filter((call) => mentions(call, parametersAround(call)))
      .map(({ owner }) => owner),
  )
  return {
    wrappers,
    attempts: attempts.map((attempt) => ({
      ...attempt,
      isProbe: true,
      key: attempt.hops.some(({ wrapper }) => symbolOwners.has(wrapper))
        ? { ...attempt.key, isTentative: true }
        : attempt.key,
    })),
  }
}

function symbolCalls(index: NameIndex, files: ReadonlySet<SourceFile>): Reference[] {
  const callees = ['UIImage', 'NSImage', 'Image', 'Label', 'init']
  return [
    ...callees.flatMap((name) =>
      SYMBOL_LABELS.flatMap((label) =>
        index.callsTo(name, label, files).filter((call) => argumentLabelled(call, label)),
      ),
    ),
    ...index.callsTo('systemImage', undefined, files),
  ]
}

function parametersAround({ owner }: Reference): Parameter[] {
  const member = memberAround(owner)
  return [...(owner?.parameters ?? []), ...(member ? [selfOf(member)] : [])]
}

/** The names on a shelf that a lookup finds. A file is found under any scale, extension or folder. */
export function assetNamesFitting(key: Key, shelf: AssetShelf): string[] {
  const found = keysFitting(key, shelf)
  if (found.length > 0 || key.symbols) return found
  const spellings = [key.text.normalize(), imageStem(key.text), imageStem(posix.basename(key.text))]
  return flatMap(
    spellings.filter((text) => text !== key.text || key.isPattern),
    (text) => keysFitting(key.isPattern ? patternKey(text.split('*')) : { ...key, text }, shelf),
  )
}

export function assetJudge(shelves: readonly AssetShelf[], index: NameIndex): Judge<AssetShelf> {
  const registered = index
    .callsTo('setName', undefined)
    .map((call) => literalText(call.arguments?.[0]?.value))
  return ({ doubt, tables }, key, { searched, overlooked, targets, gap }) => {
    const has = (shelf: AssetShelf): boolean => assetNamesFitting(key, shelf).length > 0
    if (searched.some(has)) return DEFINED
    if (tables?.includes('image') && (SYSTEM_IMAGE.test(key.text) || registered.includes(key.text)))
      return undefined
    const owner = overlooked.find(has)
    if (owner && !doubt && gap !== 'absent-table') return { kind: 'wrong-bundle', owner: owner.targets[0] }
    // With no app and no asset here, this is a library, and its assets are another's.
    const reason = doubt ?? gap ?? (shelves.length + targets.length === 0 ? 'host-app' : undefined)
    return reason ? { kind: 'undetermined', reason } : { kind: 'missing', hasEntry: false }
  }
}
