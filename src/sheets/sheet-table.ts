import { groupBy } from '../common/collections.js'
import { BASE_LANGUAGE } from '../formats/language.js'
import { type Entry, type Value, valueOf } from '../formats/table-content.js'
import { isIdentifier } from '../project/tables/identifiers.js'
import type { TableFile } from '../project/tables/table-file.js'
import type { Table } from '../project/tables/table.js'
import { catalogOf, shouldTranslate } from '../project/tables/translations.js'
import { isBlank, withLineFeeds } from './tab.js'
import { wordingOf } from './wording.js'

/** The longest text that a spreadsheet's cell holds. */
const MAX_CELL_LENGTH = 32_767

export interface Held {
  file: TableFile
  entry: Entry
}

/** A table as a sheet sees it: one value for each key and language, whichever file holds it. */
export class SheetTable {
  /** The column of the source texts. */
  readonly sourceLanguage: string
  private readonly filesByLanguage: ReadonlyMap<string, TableFile[]>
  private keysByCell: Map<string, string[]> | undefined

  constructor(readonly table: Table) {
    // A sheet has no column for Base, so its texts stand in the source language's, unless that has its own.
    const rank = (file: TableFile): number =>
      Number(isShared(file)) * 2 + Number(!file.path.endsWith('.stringsdict'))
    const files = [...table.files].sort((a, b) => rank(a) - rank(b))
    this.filesByLanguage = groupBy(files, (file) =>
      isShared(file) ? table.sourceLanguage : (file.language ?? ''),
    )
    this.sourceLanguage = this.filesByLanguage.has(table.sourceLanguage)
      ? table.sourceLanguage
      : (table.sourceFiles[0]?.language ?? table.sourceLanguage)
  }

  get languages(): string[] {
    return [...this.filesByLanguage.keys()]
  }

  get catalog(): TableFile | undefined {
    return this.table.files.find(({ catalog }) => catalog)
  }

  /** The one whose entries count comes first. */
  filesOf(language: string): readonly TableFile[] {
    return this.filesByLanguage.get(language) ?? []
  }

  held(key: string, language: string): Held | undefined {
    for (const file of this.filesOf(language)) {
      const entry = file.entryOf(key)
      if (entry) return { file, entry }
    }
    return undefined
  }

  valueOf(key: string, language: string): Value | undefined {
    const held = this.held(key, language)
    if (held) return valueOf(held.entry)
    return language === this.sourceLanguage && this.isOwnText(key) ? key : undefined
  }

  commentOf(key: string): string | undefined {
    return (this.held(key, this.sourceLanguage)?.file ?? this.catalog)?.commentOf(key)
  }

  /** Whether a sheet can show the value in this language, or that there is none. */
  isExpressible(key: string, language: string): boolean {
    const held = this.held(key, language)
    const value = held && valueOf(held.entry)
    const wording = value === undefined ? undefined : wordingOf(value)
    return !held || (wording !== undefined && [...wording.values()].every(fitsCell))
  }

  /** The keys that an export lists, and so the only ones that an import may prune. The source's come first. */
  listedKeys(): string[] {
    const sourceKeys = [...this.filesOf(this.sourceLanguage)]
      .reverse()
      .flatMap(({ entries }) => entries.map(({ key }) => key))
    return [...new Set([...(catalogOf(this.table)?.keys ?? []), ...sourceKeys, ...this.table.keys])].filter(
      (key) =>
        !isBlank(key) &&
        fitsCell(key) &&
        this.keyFor(withLineFeeds(key)) === key &&
        shouldTranslate(this.table, key) &&
        this.isExpressible(key, this.sourceLanguage),
    )
  }

  /**
   * The key that a cell names. Spaces around it only count where the table has them, or it is a sentence.
   * `named` are the keys that other cells spell exactly.
   */
  keyFor(cell: string, named?: ReadonlySet<string>): string {
    const { keys } = this.table
    if (keys.has(cell)) return cell
    this.keysByCell ??= groupBy(keys, loosely)
    const [similar, another] = this.keysByCell.get(loosely(cell)) ?? []
    if (similar !== undefined && another === undefined && !named?.has(similar)) return similar
    return /^\s*[\w.-]+\s*$/.test(cell) ? cell.trim() : cell.normalize()
  }

  /** Where the source language has no entry, a key that is prose is its own text. */
  private isOwnText(key: string): boolean {
    const { table } = this
    return table.keys.has(key) && ['code', 'shortcuts'].includes(table.reader) && !isIdentifier(key, table)
  }
}

export function fitsCell(text: string): boolean {
  return text.length <= MAX_CELL_LENGTH && !/\p{Cs}/u.test(text)
}

function isShared({ language = BASE_LANGUAGE }: TableFile): boolean {
  return language === BASE_LANGUAGE
}

function loosely(key: string): string {
  return withLineFeeds(key).normalize().trim()
}
