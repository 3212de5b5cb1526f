import { isAscii } from '../../common/ascii.js'
import type { Project } from '../../project/project.js'
import { looksLikeProse } from '../../project/tables/identifiers.js'
import type { Table } from '../../project/tables/table.js'
import { catalogOf, readersIn, translatedFilesOf } from '../../project/tables/translations.js'
import { dataAmong, namesInData } from '../../project/usage/data-texts.js'
import { message } from '../message.js'
import type { Problem, Rule } from '../rule.js'
import { entryProblem, languageIn, languageName } from './subject.js'

/** In a predicate editor's table, each language groups the choices of `%[All,Any]@` as its grammar needs. */
const PREDICATE_CHOICE = /%(\d+\$)?\[/

/** Where this share of the keys are texts of data files, or they outnumber the known ones, the other prose comes from data too. */
const DATA_SHARE = 0.25

export const extraKey: Rule = {
  name: 'extra-key',
  severity: 'warning',
  summary: 'A translation has a key that is in neither the source language nor the code.',
  description: `The key is left over from a removed text, or it is misspelled. Remove it, or correct it.

Tables that the system reads, such as \`InfoPlist\` and those of storyboards, are not checked, because their
keys need no entry in the source language.`,
  examples: {
    wrong: {
      'en.lproj/Localizable.strings': '"lamp.on" = "Switch on";',
      'fr.lproj/Localizable.strings': '"lamp.on" = "Allumer";\n"lamp.dim" = "Tamiser";',
      'Lamp.swift': 'let title = "lamp.on".localized',
    },
    right: { 'fr.lproj/Localizable.strings': '"lamp.on" = "Allumer";' },
  },
  check: (project) => project.tables.flatMap((table) => problemsOf(table, project)),
}

function problemsOf(table: Table, project: Project): Problem[] {
  const { sourceFiles } = table
  const isKnown = sourceFiles.length > 0 && sourceFiles.every(({ isComplete }) => isComplete)
  if (table.reader !== 'code' || !isKnown || catalogOf(table)) return []
  const extra = extraKeysOf(table, project)
  if (extra.size === 0) return []
  return translatedFilesOf(table).flatMap((file) => {
    const isGuessed = [file, ...sourceFiles].some(({ hasLegacyEncoding }) => hasLegacyEncoding)
    return file.entries
      .filter(({ key }) => extra.has(key))
      .filter((entry) => file.entryOf(entry.key) === entry && (entry.end !== undefined || file.text === ''))
      .filter(({ key }) => !isGuessed || isAscii(key))
      .map((entry) =>
        entryProblem(
          table,
          file,
          entry,
          message`${entry.key} is in ${languageName(languageIn(table, file))}, but neither in the source language nor in the code. Remove it, or correct the key.`,
        ),
      )
  })
}

function extraKeysOf(table: Table, project: Project): Set<string> {
  const readers = readersIn(table, project.lookups)
  const unnamed = [...table.keys].filter(
    (key) =>
      !table.sourceEntries.has(key) &&
      !readers.has(key) &&
      !PREDICATE_CHOICE.test(key) &&
      !project.mentions().has(key, false),
  )
  if (unnamed.length === 0) return new Set()
  const isOpen = project.lookups.some(({ key, searched }) => !key && searched.includes(table))
  const inData = namesInData(new Set(isOpen ? unnamed : []), dataAmong(project.files))
  const translatesData =
    inData.size > unnamed.length * DATA_SHARE ||
    (isOpen && unnamed.length > Math.max(table.sourceEntries.size, readers.size))
  return new Set(unnamed.filter((key) => !inData.has(key) && !(translatesData && looksLikeProse(key))))
}
