import { isAscii } from '../../common/ascii.js'
import { flatMap } from '../../common/collections.js'
import { hasWords } from '../../formats/text/specifiers.js'
import { isEvident } from '../evidence/route.js'
import { isIdentifier, isMeantAsKey } from '../tables/identifiers.js'
import type { Table } from '../tables/table.js'
import type { Reach } from '../targets/bundle-search.js'
import type { Target } from '../targets/target.js'
import { readingOf } from './absent-text.js'
import type { KeyUse } from './key-use.js'
import { keysFitting } from './key.js'
import { DEFINED, type Judge, type Outcome } from './lookup.js'

const UNTRANSLATED_APP: Outcome = { kind: 'unextracted', isUntranslatedApp: true }

/** Says what the app would find, if each use is what it seems to be. `tables` are all of the project's. */
export function stringJudge(tables: readonly Table[], productNames: readonly string[]): Judge<Table> {
  return (keyUse, key, reach) => {
    const { hasDefaultText, isImplicit, uncheckedReason } = keyUse
    const { searched, overlooked, blindSpot } = reach
    if (!key.symbols && !key.fits && searched.some(({ sourceEntries }) => sourceEntries.has(key.text)))
      return DEFINED
    const isKey = (text: string, table: Table): boolean =>
      isImplicit ? isMeantAsKey(text, table) : isIdentifier(text, table)
    const found = flatMap(searched, (table) => keysFitting(key, table).map((text) => ({ table, text })))
    const showsText = ({ table, text }: (typeof found)[number]): boolean =>
      hasDefaultText || key.isPattern || table.sourceEntries.has(text) || !isKey(text, table)
    if (found.some(showsText)) return DEFINED
    if (
      (keyUse.isInPreview && (isImplicit || !isEvident(keyUse.route))) ||
      !(hasDefaultText || hasWords(key.text))
    )
      return undefined

    const sourceFiles = flatMap(searched, (table) => table.sourceFiles)
    if (sourceFiles.some((file) => !file.isComplete)) return { kind: 'undetermined', reason: 'unread-table' }
    if (!isAscii(key.text) && sourceFiles.some((file) => file.hasLegacyEncoding))
      return { kind: 'undetermined', reason: 'legacy-table' }
    const owner = overlooked.find((table) => keysFitting(key, table).length > 0)
    if (owner && !uncheckedReason && blindSpot !== 'absent-table') {
      const hasText = keysFitting(key, owner).some((text) => changesText(text, owner) || isKey(text, owner))
      return hasText ? { kind: 'wrong-bundle', owner: owner.targets[0] } : undefined
    }

    // With no table to judge by, only a table elsewhere that has the key shows that it is one.
    const witnesses =
      searched.length > 0 ? searched : tables.filter((table) => keysFitting(key, table).length > 0)
    const reading = readingOf(keyUse, key, witnesses, productNames)
    const reason = uncheckedReason ?? blindSpot
    if (keyUse.isInPreview && !witnesses.some((table) => isIdentifier(key.text, table))) return undefined
    if (reading !== 'key' && !hasDefaultText) {
      if (isImplicit && (reading === 'name' || uncheckedReason)) return undefined
      // SwiftUI and App Intents take a key whether or not the app is translated.
      const isUntranslatedApp = isImplicit
        ? !isLocalized(keyUse, reach, tables)
        : keyUse.takesKeyType && !hasTables(reach, tables)
      if (isUntranslatedApp && !isTranslatedNextDoor(key.text, reach, witnesses))
        return keyUse.route.claim === 'understood' && !reason ? UNTRANSLATED_APP : undefined
      if (
        reading === 'name' &&
        !uncheckedReason &&
        (!isEvident(keyUse.route) || productNames.includes(key.text))
      )
        return undefined
    }
    if (reason) return { kind: 'undetermined', reason }
    return reading === 'key' && !hasDefaultText
      ? { kind: 'missing', hasEntry: found.length > 0 }
      : { kind: 'unextracted' }
  }
}

/** A note for translators shows that the text is meant for them, also in a bundle that forgot its table. */
function isLocalized(
  { comment }: KeyUse,
  { searched, targets }: Reach<Table>,
  tables: readonly Table[],
): boolean {
  // Where other targets list their tables, one that lists none has none.
  const isListed = (table: Table): boolean => table.targets.length > 0
  const hasLanguage = ({ files }: Table): boolean => files.some(({ language }) => language !== undefined)
  const hasTable =
    targets.length > 0 && tables.some(isListed)
      ? searched.filter(isListed).some(hasLanguage)
      : searched.some(hasLanguage)
  return hasTable || (comment !== undefined && tables.length > 0)
}

/** An extension reads its own bundle, so its app's translations never show in it. */
function isTranslatedNextDoor(key: string, { targets }: Reach<Table>, witnesses: readonly Table[]): boolean {
  const isSibling = (other: Target): boolean =>
    other.kind === 'app' &&
    targets.some(({ kind, declaredIn }) => kind === 'app' && declaredIn === other.declaredIn)
  return witnesses.some((table) => table.targets.some(isSibling) && changesText(key, table))
}

/** Whether the project that the call belongs to has any. One repository may hold several projects. */
function hasTables({ searched, overlooked, targets }: Reach<Table>, tables: readonly Table[]): boolean {
  if (targets.length === 0 || searched.length + overlooked.length > 0) return tables.length > 0
  const isOwn = ({ declaredIn }: Target): boolean =>
    targets.some((target) => target.declaredIn === declaredIn)
  return tables.some((table) => table.targets.some(isOwn))
}

/** Whether any user would see something other than the key, if the table were read. */
function changesText(key: string, { files }: Table): boolean {
  return files.some((file) => (file.entryOf(key) ?? { text: key }).text !== key)
}
