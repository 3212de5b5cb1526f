import { cached, groupBy, unique } from '../collections.js'
import { keysFitting, type Lookup } from '../lookups/lookup.js'
import type { Table } from './table.js'

export interface Coverage {
  language: string
  translated: number
  total: number
}

/** For each language, how many of the keys it has in the folders that have that language at all. */
export function coverageOf(tables: readonly Table[], lookups: readonly Lookup[]): Coverage[] {
  const wanted = new Map(tables.map((table) => [table, keysToTranslate(table)]))
  // Where the key is the text, the source language needs no entry, so the code has to name the key.
  for (const { key, searched } of lookups) {
    if (!key || key.isPattern) continue
    for (const table of searched.filter(({ files }) => !files.some(({ catalog }) => catalog))) {
      for (const text of keysFitting(key, table)) wanted.get(table)?.add(text)
    }
  }

  const rows = new Map<string, Coverage>()
  for (const neighbours of groupBy(tables, ({ folder }) => folder).values()) {
    const languages = unique(neighbours.flatMap(translationLanguagesOf))
    for (const table of neighbours.filter(({ files }) =>
      files.some(({ language }) => language !== undefined),
    )) {
      const keys = wanted.get(table) ?? new Set()
      for (const language of languages) {
        const entries = table.files.flatMap((file) => (file.language === language ? file.entries : []))
        const row = cached(rows, language, () => ({ language, translated: 0, total: 0 }))
        row.translated += new Set(entries.map(({ key }) => key).filter((key) => keys.has(key))).size
        row.total += keys.size
      }
    }
  }
  return [...rows.values()].sort((a, b) => (a.language < b.language ? -1 : 1))
}

function translationLanguagesOf({ files, sourceFiles }: Table): string[] {
  return files.filter((file) => !sourceFiles.includes(file)).flatMap(({ language }) => language ?? [])
}

function keysToTranslate({ files, sourceEntries }: Table): Set<string> {
  const keys = new Set([...sourceEntries.keys(), ...files.flatMap(({ catalog }) => catalog?.keys ?? [])])
  for (const { catalog } of files)
    for (const [key, { shouldTranslate }] of catalog?.details ?? []) if (!shouldTranslate) keys.delete(key)
  return keys
}
