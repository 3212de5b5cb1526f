import { isDeepStrictEqual } from 'node:util'
import { flatMap } from '../../common/collections.js'
import type { Entry } from '../../formats/table-content.js'
import type { Project } from '../../project/project.js'
import type { TableFile } from '../../project/tables/table-file.js'
import type { Table } from '../../project/tables/table.js'
import { catalogOf, isVariantOf, readersIn, translatedFilesOf } from '../../project/tables/translations.js'
import { message } from '../message.js'
import type { Problem, Rule } from '../rule.js'
import { entryProblem, isInEffect, languageIn, languageName } from './subject.js'
import { Vocabulary } from './vocabulary.js'

const MARK = 'ignore-same-translation-warning'

export const untranslated: Rule = {
  name: 'untranslated',
  severity: 'notice',
  summary: 'A translation is the same as the source text.',
  description: `Names, units, addresses and regional variants of the source language are left alone. So is a word that the
language keeps in its other translations, and a key that is marked "Don't translate". To accept one entry, put
\`// ${MARK}\` after it, or in a catalog's comment.`,
  examples: {
    wrong: {
      'en.lproj/Localizable.strings': '"book.next" = "Next page";',
      'fr.lproj/Localizable.strings': '"book.next" = "Next page";',
      'Book.swift': 'let title = "book.next".localized',
    },
    right: { 'fr.lproj/Localizable.strings': '"book.next" = "Page suivante";' },
  },
  check: (project) => flatMap(project.tables, (table) => problemsOf(table, project)),
}

function problemsOf(table: Table, { lookups }: Project): Problem[] {
  const files = translatedFilesOf(table).filter(
    (file) => !isVariantOf(languageIn(table, file), table.sourceLanguage),
  )
  const vocabulary = Vocabulary.of(table, files)
  const hasCatalog = catalogOf(table) !== undefined
  const isCopy = ({ key, text, variants }: Entry): boolean => {
    const source = table.sourceEntries.get(key)
    if (!source) return text === key && (hasCatalog || readersIn(table, lookups).has(key))
    return variants
      ? isDeepStrictEqual(variants, source.variants)
      : text !== undefined && text === source.text
  }
  return flatMap(files, (file) => {
    const hasMarks = file.text.includes(MARK)
    const language = languageName(languageIn(table, file))
    const isLeft = (entry: Entry): boolean =>
      vocabulary.needsTranslation(entry.key, file) &&
      isInEffect(table, file, entry) &&
      !(hasMarks && isMarked(file, entry))
    return file.entries
      .filter(isCopy)
      .filter(isLeft)
      .map((entry) =>
        entryProblem(
          table,
          file,
          entry,
          message`${entry.key} is the same in ${language} as in the source language. Translate it, or mark it with ${MARK}.`,
        ),
      )
  })
}

function isMarked(file: TableFile, entry: Entry): boolean {
  const block = file.blockOf(entry)
  return (block ? file.text.slice(block.start, block.end) : (file.commentOf(entry.key) ?? '')).includes(MARK)
}
