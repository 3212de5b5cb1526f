import { isAscii } from '../../common/ascii.js'
import { lazily, memoized } from '../../common/collections.js'
import { wordsOf } from '../../formats/text/words.js'
import type { Table } from '../tables/table.js'
import { COMMON_WORDS } from './common-words.js'
import { isLatinFiller } from './mock-ups.js'

/** What a text is, by its wording. */
export type Wording =
  /** The key of a text that is translated, which shows as an identifier. */
  | 'key'
  /** Several words that start as a sentence does. */
  | 'prose'
  /** A word by itself, or a piece of a sentence. Data looks like this too. */
  | 'fragment'
  /** A name, a symbol, an address or a piece of code. */
  | 'other'

const MAX_LENGTH = 2000
const MAX_NAME_WORDS = 4
const MAX_SAMPLES = 4
const MAY_BE_PROSE = /^[A-Z][a-z]+[.…!?:]*$|^[A-Z]{2,}$|[A-Za-z]{2}.*\s|\s.*[A-Za-z]{2}|[^\0-\x7F]/s
const CODE =
  /^[!@$]|^Copyright\b|\w@\w|[a-z]:[a-z]|[{}]|->|\w\((%@|\w+:)|<\/|\/>|\w=\S|==| = |^-- |\b(SELECT|INSERT|UPDATE|DELETE|CREATE|ALTER|WHERE) .* |\b(yyyy|MMM|HH:mm)/
const POINTS = /[\u05B0-\u05C7]/g
const SCRIPT_WITHOUT_CASE = /\p{Lo}{2}/u
const LANGUAGE_NAME = /^.{0,4}(中文|日本語|한국어|العربية|עברית|فارسی|ไทย|हिन्दी).{0,6}$/u

/** A quick test that only rules out. */
export function mayBeProse(text: string): boolean {
  return text.length < MAX_LENGTH && MAY_BE_PROSE.test(text)
}

/** Tells words from names, by what the app's translators did with them. */
export class Vocabulary {
  private readonly keysByText = lazily(() => {
    const keys = new Map<string, { key: string; table: Table }>()
    for (const table of this.tables)
      for (const { key, text } of table.sourceEntries.values())
        if (text !== undefined && !keys.has(text)) keys.set(text, { key, table })
    return keys
  })
  private readonly allTexts = lazily(() => ` ${[...this.keysByText().keys()].join(' ')} `)
  /** A name is not written in lower case. */
  private readonly lowerCaseWords = lazily(() => new Set(this.allTexts().split(/[ .]/)))
  private readonly isOrdinary = memoized((word: string): boolean => {
    const lower = word.toLowerCase()
    if (COMMON_WORDS.has(lower) || COMMON_WORDS.has(lower.replace(/(s|ed|d|ing)$/, ''))) return true
    return this.lowerCaseWords().has(lower) || this.lowerCaseWords().has(`${lower}s`)
  })

  /** `tables` are those that code reads. */
  constructor(
    private readonly tables: readonly Table[],
    private readonly productNames: readonly string[],
  ) {}

  isKey(text: string): boolean {
    return this.tables.some(({ keys }) => keys.has(text))
  }

  /** The key that has this source text. */
  keyOf(text: string): string | undefined {
    return this.isKey(text) ? text : this.keysByText().get(text)?.key
  }

  readonly wordingOf = memoized((text: string): Wording => {
    if (!mayBeProse(text)) return this.isTranslated(text) ? 'key' : 'other'
    if (
      CODE.test(text) ||
      isLatinFiller(text) ||
      LANGUAGE_NAME.test(text.replace(POINTS, '')) ||
      this.productNames.includes(text.trim())
    )
      return 'other'
    const verdict = this.isTranslated(text)
    if (!(verdict ?? this.hasOrdinaryWords(text))) return 'other'
    return /^[^a-z%]\S*\s+\S/.test(text) || isCaseless(text) ? 'prose' : 'fragment'
  })

  /** Whether the translators leave it as it is where it stands inside a text, as they do `Google Drive`. */
  readonly isKeptName = memoized((text: string): boolean => {
    if (!/^([A-Z]\w+ ?){1,3}$/.test(text) || !this.allTexts().includes(` ${text}`)) return false
    const pattern = new RegExp(`\\b${text}\\b`)
    const holders = [...this.keysByText()].filter(([source]) => source.includes(text) && pattern.test(source))
    const translations = holders
      .slice(0, MAX_SAMPLES)
      .flatMap(([source, entry]) => translationsOf(entry).filter((each) => each !== source))
    return translations.filter((each) => each?.includes(text)).length * 2 > translations.length
  })

  /** Whether it is one word in capitals, or is short and has a capitalized word that is not known as an ordinary one. */
  mayBeName(text: string): boolean {
    if (/^[A-Z]+$/.test(text)) return text !== 'OK'
    const words = wordsOf(text)
    // A sentence starts with a capital anyway.
    const telling = / [a-z]/.test(text) ? words.slice(1) : words
    const isUnknown = (word: string): boolean =>
      /^[A-Z][a-z]/.test(word) && !this.isOrdinary(word) && !this.productNames.includes(word)
    return words.length <= MAX_NAME_WORDS && telling.some(isUnknown) && !this.isTranslated(text)
  }

  /** Whether most languages change it. Nothing when none has it. */
  private isTranslated(text: string): boolean | undefined {
    const table = this.tables.find(({ keys }) => keys.has(text))
    const found = table ? { key: text, table } : this.keysByText().get(text)
    if (!found) return undefined
    const entries = translationsOf(found)
    const source = found.table.sourceEntries.get(found.key)?.text ?? text
    const changed = entries.filter((each) => each !== source).length
    if (changed * 2 >= entries.length) return entries.length > 0 ? true : undefined
    // A sentence that nobody has translated yet is still one.
    return wordsOf(text).length > 3 ? undefined : false
  }

  private hasOrdinaryWords(text: string): boolean {
    if (isCaseless(text)) return true
    const words = wordsOf(text).filter((word) => !this.productNames.includes(word))
    const all = text.replace(/%\S+/g, '').match(/[A-Za-z][\w'’-]+/g) ?? []
    if (all.length === 1 && words.length === 1 && !text.includes('%'))
      return words.every((word) => COMMON_WORDS.has(word.toLowerCase()))
    const ordinary = words.filter(
      (word) => (words.length > 2 && word === word.toLowerCase()) || this.isOrdinary(word),
    )
    // In a short title, one word that may be a name makes the whole one.
    const isTitle = all.length <= 2 || (all.length === 3 && !/ [a-z]/.test(text))
    return ordinary.length * 2 > words.length && (!isTitle || ordinary.length >= all.length)
  }
}

function isCaseless(text: string): boolean {
  return !isAscii(text) && SCRIPT_WITHOUT_CASE.test(text)
}

function translationsOf({ key, table }: { key: string; table: Table }): (string | undefined)[] {
  const { files, sourceFiles } = table
  return files
    .flatMap((file) => (sourceFiles.includes(file) ? [] : (file.entryOf(key) ?? [])))
    .map(({ text }) => text)
}
