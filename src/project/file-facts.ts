import { isBinaryPlist, readBinaryTable, readTextTable } from '../formats/plist-table.js'
import { type Fault, type Span, unreadableContent } from '../formats/table-content.js'
import { readXcodeProject } from '../formats/xcode-project.js'
import { SwiftFile } from '../source/swift/swift-file.js'
import type { SourceFile } from '../source/syntax.js'
import { decode } from '../tree/decode.js'
import { causeOf, type Tree } from '../tree/tree.js'
import { catalogContent, languageOf, tableContent } from './tables/table-facts.js'
import type { TableFile } from './tables/table-file.js'

/** What one file says. It depends on the file's path and bytes alone. */
export interface FileFacts {
  path: string
  /** Empty for a binary or unreadable file. */
  text: string
  comments: readonly Span[]
  faults: readonly Fault[]
  legacyEncoding?: { name: string; offset: number }
  source?: SourceFile
  tableFiles?: TableFile[]
  developmentRegion?: string
}

type Kind = 'swift' | 'table' | 'catalog' | 'project'
export type Content = Omit<FileFacts, 'path' | 'text' | 'legacyEncoding'>

const KINDS = new Map<string, Kind>([
  ['.swift', 'swift'],
  ['.strings', 'table'],
  ['.stringsdict', 'table'],
  ['.xcstrings', 'catalog'],
  ['.pbxproj', 'project'],
])
const LFS_POINTER = 'version https://git-lfs.github.com/spec/'

export function kindOf(path: string): Kind | undefined {
  return KINDS.get(path.slice(path.lastIndexOf('.')))
}

export async function readFacts(tree: Tree, path: string): Promise<FileFacts> {
  let bytes: Buffer
  try {
    bytes = tree.read(path)
  } catch (error) {
    return unread(path, `The file cannot be read: ${causeOf(error)}.`)
  }
  const kind = kindOf(path)
  if (kind === 'table' && isBinaryPlist(bytes))
    return { path, text: '', ...tableContent(path, await readBinaryTable(bytes), false) }

  const { text, encoding, firstLegacyOffset } = await decode(bytes, languageOf(path))
  if (text.startsWith(LFS_POINTER))
    return unread(path, 'This is a Git LFS pointer and not the file. Check out with LFS turned on.')
  const facts = { path, text, ...(await contentOf(path, text, firstLegacyOffset !== undefined)) }
  return firstLegacyOffset === undefined
    ? facts
    : { ...facts, legacyEncoding: { name: encoding, offset: firstLegacyOffset } }
}

/** The facts of a file or folder that could not be read. A table that it would have held stays in doubt. */
export function unread(path: string, cause: string): FileFacts {
  const content = unreadableContent(cause)
  const isTable = kindOf(path) === 'table' || kindOf(path) === 'catalog'
  return {
    path,
    text: '',
    ...(isTable ? tableContent(path, content, false) : { comments: [], faults: content.faults }),
  }
}

async function contentOf(path: string, text: string, hasLegacyEncoding: boolean): Promise<Content> {
  switch (kindOf(path)) {
    case 'swift': {
      const source = new SwiftFile(path, text)
      return { source, comments: source.comments, faults: source.fault ? [source.fault] : [] }
    }
    case 'project': {
      const { fault, ...project } = readXcodeProject(text)
      return { ...project, comments: [], faults: fault ? [fault] : [] }
    }
    case 'catalog':
      return catalogContent(path, text, hasLegacyEncoding)
    default:
      return tableContent(path, await readTextTable(text), hasLegacyEncoding)
  }
}
