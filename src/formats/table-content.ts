export interface Span {
  start: number
  end: number
}

/** Puts `text` in the place of a span of a file's decoded text. */
export interface TextEdit extends Span {
  text: string
}

export interface Fault {
  offset: number
  /** The cause and its effect, as whole sentences. It never quotes more of the file than one character. */
  cause: string
  /** The app's users lose nothing by it, as things stand. */
  isHarmless?: boolean
}

export interface Entry {
  key: string
  /** Absent when the value is not plain text, such as a set of plural forms. */
  text: string | undefined
  /** Where its key stands. Absent in binary files, and in catalogs, where `locateInCatalog` finds it. */
  offset?: number | undefined
}

/** What one `.strings` or `.stringsdict` file holds. */
export interface TableContent {
  entries: Entry[]
  faults: Fault[]
  comments: Span[]
  /** False when entries may have been lost, so that a key's absence proves nothing. */
  isComplete: boolean
}

export function unreadableContent(cause: string, offset = 0): TableContent {
  return { entries: [], faults: [{ offset, cause }], comments: [], isComplete: false }
}
