import { flatMap } from '../../common/collections.js'
import { isXmlPlist } from '../../formats/strings/reader.js'
import { type Entry, valueOf } from '../../formats/table/content.js'
import type { Project } from '../../project/project.js'
import type { TableFile } from '../../project/tables/table-file.js'
import type { Table } from '../../project/tables/table.js'
import { readersIn, sourceValueOf } from '../../project/tables/translations.js'
import { type Message, message } from '../message.js'
import type { Problem, Rule } from '../rule.js'
import { pathsWith } from './code-literals.js'
import { mayBeSeen, textsOf } from './shown-texts.js'
import { entryProblem, isInEffect, languageIn, languageName } from './subject.js'

/** What users read in the place of a character, and how to write that character in the file. */
interface Stray {
  shown: Message
  remedy: Message
}

/** Every escape is matched, so that the second of two backslashes starts none. */
const WRITTEN_ESCAPE = /\\(?:u([\dA-Fa-f]{4})|u\{([\dA-Fa-f]{1,5})\}|U000([\dA-Fa-f]{5})|[^])/g
const LEFT_ESCAPE = /\\(?:[uU][\dA-Fa-f]{4}|[n"'])/g
/** In a source text, `\n` may be the subject, as in a help text or a path. These stand where a line or a word has its character. */
const SURE_ESCAPE =
  /\\[uU][\dA-Fa-f]{4}(?=\p{L})|(?<=[.!?:]\s?|\\n)\\n(?=\s?[\p{Lu}%]|\\n)|(?<=\p{L})\\'(?=\p{L})/u
const ENTITY = /&(?:amp|lt|gt|quot|apos|nbsp|#\d{2,5}|#x[\dA-Fa-f]{2,4});/
const SUSPECT = /[\\&]/

export const strayEscape: Rule = {
  name: 'stray-escape',
  severity: 'warning',
  summary: 'A text has an escape that users would see on screen.',
  description: `Write the character itself, or an escape that the file's format knows. The rule reports these
cases:

- A \`.strings\` file has \`\\u2019\`, which shows as \`u2019\`. That format knows only \`\\U2019\`.
- A text has a doubled \`\\\\n\`, or a \`.stringsdict\` file has a single \`\\n\`. Both show as \`\\n\`, and not as a line
  break.
- A translation has an entity such as \`&amp;\`, but its source text has no HTML.

A translation is not reported if its source text has a backslash on purpose, or if the code that looks it up
replaces the escape.`,
  examples: {
    wrong: {
      'en.lproj/Localizable.strings': '"kiln.done" = "It\\u2019s fired";',
      'Kiln.swift': 'let title = "kiln.done".localized',
    },
    right: { 'en.lproj/Localizable.strings': '"kiln.done" = "It’s fired";' },
  },
  check: (project) =>
    flatMap(project.tables, (table) => flatMap(table.files, (file) => problemsOf(table, file, project))),
}

function problemsOf(table: Table, file: TableFile, project: Project): Problem[] {
  const syntax = file.path.endsWith('.xcstrings') ? 'json' : isXmlPlist(file.text) ? 'xml' : 'text'
  const mayHaveUnknown = syntax === 'text' && /\\(u|U000)/.test(file.text)
  const problems: Problem[] = []
  for (const entry of file.entries) {
    const isSuspect = entry.text === undefined || SUSPECT.test(entry.text)
    const stray =
      (mayHaveUnknown ? unknownEscapeIn(file, entry) : undefined) ??
      (isSuspect ? leftEscapeIn(table, file, entry, syntax, project) : undefined)
    if (!stray || !isInEffect(table, file, entry) || !mayBeSeen(table, entry.key, project)) continue
    const language = languageName(languageIn(table, file))
    const text = message`${entry.key} has a stray escape in ${language}, so users see ${stray.shown}. ${stray.remedy}`
    problems.push(entryProblem(table, file, entry, text))
  }
  return problems
}

/** An escape of another language, whose backslash Apple's reader drops. */
function unknownEscapeIn(
  { text }: TableFile,
  { key, valueStart = 0, valueEnd = 0 }: Entry,
): Stray | undefined {
  const value = text.slice(valueStart, valueEnd)
  if (!value.includes('\\')) return undefined
  for (const [written, unit, braced, long] of value.matchAll(WRITTEN_ESCAPE)) {
    // With the same slip in its key, nothing finds the entry.
    if (written.length > 2 && key.includes(written.slice(1))) return undefined
    if (unit !== undefined)
      return {
        shown: message`${written.slice(1)}`,
        remedy: message`Write the character itself, or a capital U after the backslash.`,
      }
    // Four digits are the most that `\U` takes, so `\U000A1` is a line break and a digit, and `\U0001F600` no emoji.
    const shown =
      braced === undefined ? (long?.startsWith('1') ? long.slice(1) : undefined) : written.slice(1)
    if (shown !== undefined) return { shown: message`${shown}`, remedy: message`Write the character itself.` }
  }
  return undefined
}

/** An escape that is still there when the file has been read. */
function leftEscapeIn(
  table: Table,
  file: TableFile,
  entry: Entry,
  syntax: 'text' | 'xml' | 'json',
  project: Project,
): Stray | undefined {
  const text = textsOf(valueOf(entry) ?? '').join('\n')
  const [escape] = text.match(LEFT_ESCAPE) ?? []
  const entity = ENTITY.exec(text)?.[0]
  if (escape === undefined && entity === undefined) return undefined
  const source = textsOf(sourceValueOf(table, entry.key, project.lookups) ?? '').join('\n')
  const isMeant = source.includes('\\') && !SURE_ESCAPE.test(source)
  if (escape !== undefined && !isMeant && !isReplaced(escape, table, entry.key, project))
    return {
      shown: message`a backslash and ${/["']/.test(escape) ? ['a quote'] : escape.slice(1)}`,
      remedy: remedyFor(escape, syntax),
    }
  const mayBeHtml = /<\/?[a-z]|\]\(|\*\*/i.test(source + text) || ENTITY.test(source)
  if (entity === undefined || mayBeHtml || table.sourceFiles.includes(file)) return undefined
  return isReplaced(entity, table, entry.key, project)
    ? undefined
    : { shown: message`${entity}`, remedy: message`Write the character itself.` }
}

function remedyFor(escape: string, syntax: 'text' | 'xml' | 'json'): Message {
  if (escape !== '\\n')
    return /["']/.test(escape) ? message`Remove the extra backslash.` : message`Write the character itself.`
  return syntax === 'xml'
    ? message`XML has no such escape: break the line in the file.`
    : message`Write one backslash, not two.`
}

/** Whether the file of a call, or of its wrapper, has the escape as a literal. */
function isReplaced(escape: string, table: Table, key: string, project: Project): boolean {
  const paths = pathsWith(JSON.stringify(escape).slice(1, -1), project)
  return (readersIn(table, project.lookups).get(key) ?? []).some(
    ({ call, wrapper }) => paths.includes(call.path) || paths.includes(wrapper?.file.path ?? ''),
  )
}
