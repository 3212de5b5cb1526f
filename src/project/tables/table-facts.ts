import { posix } from 'node:path'
import { readCatalog } from '../../formats/catalog.js'
import { normalizeLanguage } from '../../formats/language.js'
import type { TableContent } from '../../formats/table-content.js'
import { unique } from '../collections.js'
import type { Content } from '../file-facts.js'

export function tableContent(
  path: string,
  { entries, comments, faults, isComplete }: TableContent,
  hasLegacyEncoding: boolean,
): Content {
  return {
    comments,
    faults,
    tableFiles: [{ path, language: languageOf(path), entries, isComplete, hasLegacyEncoding }],
  }
}

export async function catalogContent(
  path: string,
  text: string,
  hasLegacyEncoding: boolean,
): Promise<Content> {
  const {
    sourceLanguage = 'en',
    keys,
    untranslatableKeys,
    entriesByLanguage,
    faults,
  } = await readCatalog(text)
  const tableFiles = unique([sourceLanguage, ...entriesByLanguage.keys()]).map((language) => ({
    path,
    language: normalizeLanguage(language),
    entries: entriesByLanguage.get(language) ?? [],
    isComplete: faults.length === 0,
    hasLegacyEncoding,
    ...(language === sourceLanguage && { catalog: { keys, untranslatableKeys } }),
  }))
  return { comments: [], faults, tableFiles }
}

export function languageOf(path: string): string | undefined {
  const { name, ext } = posix.parse(posix.dirname(path))
  return ext === '.lproj' ? normalizeLanguage(name) : undefined
}
