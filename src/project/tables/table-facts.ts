import { posix } from 'node:path'
import { lazily, unique } from '../../common/collections.js'
import { readCatalog } from '../../formats/catalog/reader.js'
import { type Block, blocksOf, commentText } from '../../formats/strings/entry-comments.js'
import type { Entry, TableContent } from '../../formats/table/content.js'
import { normalizeLanguage } from '../../formats/text/language.js'
import { Lines } from '../../tree/lines.js'
import { byKey, type TableFile } from './table-file.js'

type TableFacts = Pick<TableContent, 'comments' | 'faults'> & { tableFiles: TableFile[] }

export function tableContent(path: string, content: TableContent, hasLegacyEncoding: boolean): TableFacts {
  const { text, entries, comments, faults, isComplete } = content
  const blocks = lazily(() => new Map(blocksOf(content).map((block) => [block.entry, block])))
  const blockOf = (entry: Entry): Block | undefined => blocks().get(entry)
  const file: TableFile = {
    path,
    language: languageOf(path),
    text,
    entries,
    isComplete,
    hasLegacyEncoding,
    entryOf: finderOf(entries),
    blockOf,
    lineOf: lineFinderOf(text),
    offsetOf: (key) => file.entryOf(key)?.offset,
    commentOf: (key) => {
      const entry = file.entryOf(key)
      const block = entry && blockOf(entry)
      return block && commentText(text, block)
    },
  }
  return { comments, faults, tableFiles: [file] }
}

export async function catalogContent(
  path: string,
  text: string,
  hasLegacyEncoding: boolean,
): Promise<TableFacts> {
  const { sourceLanguage = 'en', keys, entriesByLanguage, duplicates, faults } = await readCatalog(text)
  const lineOf = lineFinderOf(text)
  const tableFiles = unique([sourceLanguage, ...entriesByLanguage.keys()]).map((language): TableFile => {
    const entries = entriesByLanguage.get(language) ?? []
    const file: TableFile = {
      path,
      language: normalizeLanguage(language),
      text,
      entries,
      isComplete: faults.length === 0,
      hasLegacyEncoding,
      entryOf: finderOf(entries),
      blockOf: () => undefined,
      lineOf,
      offsetOf: (key) => (file.entryOf(key) ?? keys.get(key))?.offset,
      commentOf: (key) => keys.get(key)?.comment,
      ...(language === sourceLanguage && { catalog: { keys: [...keys.keys()], details: keys, duplicates } }),
    }
    return file
  })
  return { comments: [], faults, tableFiles }
}

export function languageOf(path: string): string | undefined {
  if (!path.includes('.lproj/')) return undefined
  const { name, ext } = posix.parse(posix.dirname(path))
  return ext === '.lproj' ? normalizeLanguage(name) : undefined
}

/** For a file that stands alone. Those of a table share an index. */
function finderOf(entries: readonly Entry[]): TableFile['entryOf'] {
  let known: Map<string, Entry> | undefined
  return (key) => (known ??= byKey(entries)).get(key)
}

function lineFinderOf(text: string): TableFile['lineOf'] {
  const lines = lazily(() => new Lines(text))
  return (offset) => lines().positionOf(offset).line
}
