import { isRecord, readJson } from './json.js'
import { LANGUAGE_CODE } from './language.js'
import type { Entry, Fault } from './table-content.js'

/** What one `.xcstrings` file holds. */
export interface Catalog {
  sourceLanguage: string | undefined
  /** Every key, also those with no text in any language. */
  keys: string[]
  untranslatableKeys: string[]
  entriesByLanguage: Map<string, Entry[]>
  faults: Fault[]
}

export async function readCatalog(text: string): Promise<Catalog> {
  const { value, fault } = await readJson(text)
  const root = isRecord(value) ? value : {}
  const sourceLanguage =
    typeof root.sourceLanguage === 'string' && LANGUAGE_CODE.test(root.sourceLanguage)
      ? root.sourceLanguage
      : undefined
  const catalog: Catalog = {
    sourceLanguage,
    keys: [],
    untranslatableKeys: [],
    entriesByLanguage: new Map(),
    faults: [],
  }
  if (fault) catalog.faults.push(fault)
  else if (sourceLanguage === undefined || !isRecord(root.strings)) {
    catalog.faults.push({
      offset: 0,
      cause: 'A string catalog needs "strings", and a language code as its "sourceLanguage".',
    })
  }
  for (const [key, entry] of Object.entries(isRecord(root.strings) ? root.strings : {})) {
    catalog.keys.push(key)
    if (!isRecord(entry)) continue
    if (entry.shouldTranslate === false) catalog.untranslatableKeys.push(key)
    for (const [language, localization] of Object.entries(
      isRecord(entry.localizations) ? entry.localizations : {},
    )) {
      if (
        !isRecord(localization) ||
        !(localization.stringUnit ?? localization.variations ?? localization.stringSet)
      )
        continue
      const entries = catalog.entriesByLanguage.get(language) ?? []
      entries.push({ key, text: plainTextOf(localization) })
      catalog.entriesByLanguage.set(language, entries)
    }
  }
  return catalog
}

/** Where a key stands. Positions cost more than ten times the reading, so they are only found on request. */
export async function locateInCatalog(text: string, key: string): Promise<number | undefined> {
  const { findNodeAtLocation, parseTree } = await import('jsonc-parser')
  const root = parseTree(text)
  return root && findNodeAtLocation(root, ['strings', key])?.parent?.offset
}

function plainTextOf({ stringUnit, variations }: Record<string, unknown>): string | undefined {
  return !variations && isRecord(stringUnit) && typeof stringUnit.value === 'string'
    ? stringUnit.value
    : undefined
}
