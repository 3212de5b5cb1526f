import { isRecord } from './json.js'
import { readStrings } from './strings.js'
import { type Entry, type TableContent, unreadableContent } from './table-content.js'

const NOT_A_DICTIONARY = "The property list holds no dictionary, so Apple's reader finds no entries."

export function isBinaryPlist(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 6) === 'bplist'
}

/** Reads a `.strings` or `.stringsdict` file that is XML or in the text syntax. */
export async function readTextTable(text: string): Promise<TableContent> {
  if (!/^\s*<[?!a-z]/.test(text)) return readStrings(text)
  const { readXmlPlist } = await import('./xml-plist.js')
  const { root, keyOffsets, fault } = readXmlPlist(text)
  if (!(root instanceof Map)) return unreadableContent(fault?.cause ?? NOT_A_DICTIONARY, fault?.offset)
  return {
    entries: entriesOf(root, keyOffsets),
    faults: fault ? [fault] : [],
    comments: [],
    isComplete: !fault,
  }
}

export async function readBinaryTable(bytes: Buffer): Promise<TableContent> {
  const { default: parser } = await import('bplist-parser')
  // The library's limit on objects is below what a large table holds. No file has more objects than bytes.
  Object.assign(parser, { maxObjectCount: bytes.length, maxObjectSize: bytes.length * 2 })
  let root: unknown
  try {
    root = parser.parseBuffer<unknown>(bytes)[0]
  } catch {
    return unreadableContent("The binary property list is damaged, so Apple's reader rejects it.")
  }
  if (!isRecord(root)) return unreadableContent(NOT_A_DICTIONARY)
  return { entries: entriesOf(Object.entries(root)), faults: [], comments: [], isComplete: true }
}

function entriesOf(pairs: Iterable<[string, unknown]>, offsets?: Map<string, number>): Entry[] {
  return Array.from(pairs, ([key, value]) => ({
    key,
    text: typeof value === 'string' ? value : undefined,
    offset: offsets?.get(key),
  }))
}
