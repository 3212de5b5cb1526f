import { cached, groupBy } from '../../project/collections.js'
import type { TableFile } from '../../project/tables/table-file.js'
import type { Table } from '../../project/tables/table.js'

/** What a language's other translations do with a word of the source language. */
type Habit = 'keeps' | 'translates' | undefined

const NOT_WORDS =
  /%(?:\d+\$)?(?:#@\w+@|[-+#\d.]*l{0,2}[@a-z])|\$?\{[^{}]*\}|<[^<>]*>|(?<!\S)\S*\w[./@_\\]\/*\w\S*/g
const TOKEN = /[\p{L}\p{M}\d]+(?:['’-][\p{L}\p{M}\d]+)*/gu
/** Not `iPhone`, `HDR`, `Wi-Fi` or `mp3`. */
const ORDINARY = /^\p{Lu}?[\p{Ll}\p{Lo}\p{M}'’-]{2,}$/u
const UNIT =
  /^([kmgtnµc]?(m|g|s|l|b|hz|bps|bits?|bytes?)|mins?|secs?|hrs?|p[xt]|dpi|[fr]p[sm]|[km]ph|k?cal|lbs?|oz|ft|mi|in|ok)$/
/** English words of interfaces that are neither names nor the same in other languages. */
const NEVER_KEPT =
  /^(about|add|back|cancel|choose|close|copy|delete|done|edit|failed|help|hide|language|loading|more|next|none|open|preferences|previous|remove|rename|retry|save|search|send|settings|share|show|the|undo|unknown|warning|welcome|yes|your?)$/
const MAX_WITNESSES = 12
const MIN_LANGUAGES = 3
const MIN_AGREEMENT = 0.8

/** Tells a text that was left untranslated from a name or a loanword, by what the table's other texts show. */
export class Vocabulary {
  private readonly words = new Map<string, string[]>()
  private readonly habits = new Map<TableFile, Map<string, Habit>>()
  private readonly shares = new Map<string, number | undefined>()
  private uses: Map<string, { key: string; text: string }[]> | undefined

  constructor(
    private readonly table: Table,
    private readonly files: readonly TableFile[],
  ) {}

  needsTranslation(key: string, text: string, file: TableFile): boolean {
    const words = cached(this.words, text, () => wordsOf(text))
    if (words.length === 0) return false
    const share = this.shareTranslating(key, text)
    // What every language keeps in an interface file is a stand-in, which the code replaces.
    if (share === 0 && this.table.reader === 'interface') return false
    const isWidelyTranslated =
      (share ?? 0) >= MIN_AGREEMENT && (words.length > 1 || hasOwnScript(file.language))
    return words.some((word) => {
      const lower = word.toLowerCase()
      const habit = cached(
        cached(this.habits, file, () => new Map()),
        lower,
        () => this.habitOf(lower, file),
      )
      if (habit) return habit === 'translates'
      const isProse = word === lower && (words.length > 1 || /\p{Lo}{3}/u.test(word))
      return isProse || isWidelyTranslated || NEVER_KEPT.test(lower)
    })
  }

  /** Nothing where there are too few languages to tell. */
  private shareTranslating(key: string, text: string): number | undefined {
    return cached(this.shares, key, () => {
      const texts = this.files.flatMap((file) => file.entryOf(key)?.text ?? [])
      return texts.length > MIN_LANGUAGES
        ? texts.filter((each) => each !== text).length / (texts.length - 1)
        : undefined
    })
  }

  private habitOf(word: string, file: TableFile): Habit {
    this.uses ??= groupBy(
      [...this.table.keys].flatMap((key) => {
        const { text = '' } = this.table.sourceEntries.get(key) ?? { text: key }
        return Array.from(new Set(wordsOf(text.toLowerCase())), (each) => ({ word: each, key, text }))
      }),
      (use) => use.word,
    )
    // A loanword takes the language's own endings.
    const stem = word.slice(0, Math.max(3, Math.ceil(word.length * 0.6)))
    let translated = 0
    for (const { key, text } of this.uses.get(word)?.slice(0, MAX_WITNESSES) ?? []) {
      const translation = file.entryOf(key)?.text
      if (!translation || translation === text) continue
      if (translation.toLowerCase().includes(stem)) return 'keeps'
      translated++
    }
    return translated > 1 ? 'translates' : undefined
  }
}

function wordsOf(text: string): string[] {
  const tokens = text.slice(0, 2000).replace(NOT_WORDS, ' ').match(TOKEN) ?? []
  return tokens.filter((token) => ORDINARY.test(token) && !UNIT.test(token.toLowerCase()))
}

const scripts = new Map<string, boolean>()

/** Such a language has no words that happen to be spelled like English ones. */
function hasOwnScript(language = ''): boolean {
  return cached(scripts, language, () => {
    try {
      return (new Intl.Locale(language).maximize().script ?? 'Latn') !== 'Latn'
    } catch {
      return false
    }
  })
}
