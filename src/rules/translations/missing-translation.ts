import { cached } from '../../common/collections.js'
import type { Project } from '../../project/project.js'
import type { Table } from '../../project/tables/table.js'
import {
  hasFileFor,
  readersIn,
  showsSourceText,
  sourceFileOf,
  translationOf,
} from '../../project/tables/translations.js'
import { message } from '../message.js'
import { aboutKey, type Problem, type Rule, type RuleContext } from '../rule.js'
import { isPluralSlot, isUnused } from './needed.js'
import { aboutLanguages, languagesPhrase, languagesWanted, placeIn } from './subject.js'

export const missingTranslation: Rule = {
  name: 'missing-translation',
  severity: 'warning',
  summary: 'A language has the table, but not this key.',
  description: `The app does not fall back on the source language for one key: users see the key, or the call's default text.
There is one finding for each key, with all its languages. It is an error when one of them is in
\`required-languages\`.

Nothing is asked for a catalog's key that is marked "Don't translate" or is stale, for a key without letters,
or for an unused key unless a language is required. A regional variant of the source language needs only the keys that would else show as identifiers.`,
  examples: {
    wrong: {
      'en.lproj/Localizable.strings': '"door.push" = "Push";\n"door.pull" = "Pull";',
      'fr.lproj/Localizable.strings': '"door.push" = "Pousser";',
      'Door.swift': 'let signs = ["door.push".localized, "door.pull".localized]',
    },
    right: { 'fr.lproj/Localizable.strings': '"door.push" = "Pousser";\n"door.pull" = "Tirer";' },
  },
  check: (project, context) => project.tables.flatMap((table) => problemsOf(table, project, context)),
}

function problemsOf(table: Table, project: Project, context: RuleContext): Problem[] {
  const { lookups } = project
  const languagesByKey = new Map<string, string[]>()
  for (const language of languagesWanted(table, context)) {
    const { files = [], lacking = [] } = translationOf(table, language, lookups) ?? {}
    for (const key of lacking)
      if (hasFileFor(table, files, key)) cached(languagesByKey, key, () => []).push(language)
  }
  return [...languagesByKey].flatMap(([key, languages]) => {
    if (isPluralSlot(key)) return []
    const file = sourceFileOf(table, key)
    const lookup = readersIn(table, lookups)
      .get(key)
      ?.find((each) => !each.key?.isPattern)
    const place = file ? placeIn(file, file.offsetOf(key)) : lookup && aboutKey(lookup).place
    if (!place) return []
    const { note, ...about } = aboutLanguages(languages, context)
    if (!about.isRequired && isUnused(table, key, project)) return []
    const shown = showsSourceText(table, key, lookups) ? 'the source text' : 'the key'
    return {
      ...about,
      place,
      key,
      table: table.name,
      bundle: table.bundle,
      message: message`${key} is not translated into ${languagesPhrase(languages)}, so users see ${[shown]}.${note} Add it there.`,
    }
  })
}
