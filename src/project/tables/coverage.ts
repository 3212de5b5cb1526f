import { cached, flatMap } from '../../common/collections.js'
import { valueOf } from '../../formats/table/content.js'
import type { Project } from '../project.js'
import { copiesIn, isWholesale } from './copies.js'
import { tablesToTranslate } from './system-sources.js'
import { entryIn, isBlank, keysToTranslate, sourceValueOf, translationOf } from './translations.js'

export interface Coverage {
  language: string
  translated: number
  total: number
}

/**
 * For each language, how many of the keys it has a text for, in the bundles that have that language at all.
 * In a file that is largely untranslated, a copy of the source text is none.
 */
export function coverageOf(project: Project): Coverage[] {
  const { spareTables, lookups } = project
  const rows = new Map<string, Coverage>()
  for (const table of tablesToTranslate(project).filter((each) => !spareTables.has(each))) {
    const keys = keysToTranslate(table, lookups)
    for (const language of keys.size > 0 ? table.bundleLanguages : []) {
      const row = cached(rows, language, () => ({ language, translated: 0, total: 0 }))
      row.total += keys.size
      const translation = translationOf(table, language, lookups)
      if (!translation) continue
      const { files, lacking } = translation
      const blank = files
        .flatMap(({ entries }) => entries.filter((entry) => isBlank(valueOf(entry))))
        .filter((entry) => keys.has(entry.key) && entryIn(files, entry.key) === entry)
        .filter(({ key }) => !isBlank(sourceValueOf(table, key, lookups)))
      const copies = flatMap(files, (file) =>
        (copiesIn(table, lookups).get(file) ?? []).filter((entry) => entryIn(files, entry.key) === entry),
      )
      const textless = lacking.length + blank.length
      const untranslated = textless + copies.length
      row.translated += keys.size - (isWholesale(untranslated, keys.size) ? untranslated : textless)
    }
  }
  return [...rows.values()].sort((a, b) => (a.language < b.language ? -1 : 1))
}
