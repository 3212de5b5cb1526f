import { isProperName, isTranslatable } from '../../formats/text/words.js'
import { isEvident } from '../evidence/route.js'
import { isVendored } from '../paths.js'
import { isIdentifier, isMeantAsKey, looksLikeText } from '../tables/identifiers.js'
import type { Table } from '../tables/table.js'
import type { KeyUse } from './key-use.js'
import { isFormatOf, type Key } from './key.js'

/**
 * What users see for a key that no table has:
 *
 * - `name`: a name, a unit or an address, which reads the same in every language.
 * - `text`: text that shows properly, and that the call does not promise to be in a table.
 * - `key`: an identifier, or text that should have been translated.
 */
export type Reading = 'name' | 'text' | 'key'

/** `witnesses` are the tables that show how the project names its keys. */
export function readingOf(
  keyUse: KeyUse,
  key: Key,
  witnesses: readonly Table[],
  productNames: readonly string[],
): Reading {
  const { isImplicit, hasDefaultText, route, call } = keyUse
  if (key.symbols) return 'key'
  if (hasDefaultText) return 'text'
  if (key.isPattern) {
    // A sentence that is put together first is a lost key only where a table has its format.
    const hasFormat = witnesses.some(({ keys }) =>
      [...keys].some((each) => isFormatOf(each, key.text.split('*'))),
    )
    return looksLikeText(key.text) && /\s/.test(key.text) && !hasFormat ? 'text' : 'key'
  }
  const hasKeyShape = (): boolean => witnesses.some((table) => isIdentifier(key.text, table))
  const isName =
    !isImplicit && isEvident(route)
      ? isProperName(key.text, productNames)
      : !isTranslatable(key.text, productNames)
  if (isName && !hasKeyShape()) return 'name'
  if (isImplicit) return witnesses.some((table) => isMeantAsKey(key.text, table)) ? 'key' : 'text'
  // No table was ever made for it, or the code is not the app's to mend.
  const isLeftAlone = witnesses.length === 0 || isVendored(call.path)
  return isLeftAlone && !hasKeyShape() && looksLikeText(key.text) ? 'text' : 'key'
}
