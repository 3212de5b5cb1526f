import type { TextEdit } from '../formats/table/content.js'
import type { Place } from '../project/lookups/key-use.js'
import type { Lookup } from '../project/lookups/lookup.js'
import type { Project } from '../project/project.js'
import type { Table } from '../project/tables/table.js'
import type { ResourceTable } from '../project/targets/resource-table.js'
import type { Message } from './message.js'

export type Severity = 'error' | 'warning' | 'notice'

/** What a rule may know beside the project. */
export interface RuleContext {
  maxKeyLength: number | undefined
  /** In their normal spelling. */
  requiredLanguages: readonly string[] | 'all'
  modelParity: { path: string; prefixes: readonly string[] } | undefined
  staleFiles: readonly StaleFile[]
  /** The project before the change, when there is one to compare with. */
  base?: Project
}

/** A file that locguard wrote, and that is no longer what it would write. */
export interface StaleFile {
  path: string
  message: Message
}

/** A small project, as the text of each file by its path. */
export type Example = Readonly<Record<string, string>>

export interface Rule {
  name: string
  severity: Severity
  /** One sentence, for lists. */
  summary: string
  /** Markdown, for the manual. */
  description: string
  /** Shown in the manual and run by the tests. `right` holds the files that mend `wrong`. */
  examples: {
    wrong: Example
    right: Example
    /** The file of `wrong` that the mended project no longer has. */
    removed?: string
    encoding?: BufferEncoding
    /** For a rule about a change: the files of `wrong` that were different before it. */
    base?: Example
  }
  /** Its keys are the names of assets. */
  isAboutAssets?: boolean
  check(project: Project, context: RuleContext): Problem[]
}

export interface Problem {
  place: Place
  /** A suppression comment counts here too. */
  call?: Place
  message: Message
  key?: string | undefined
  table?: string | undefined
  /** The name of the bundle that it is about. It survives moved files. */
  bundle?: string | undefined
  languages?: string[] | undefined
  suggestion?: string | undefined
  /** Edits to the text of the file of `place` that certainly mend it. */
  fix?: readonly TextEdit[] | undefined
  /** Edits that a review offers, and that `fix` leaves alone, since they need a person's judgement. */
  proposal?: readonly TextEdit[] | undefined
  /** It is an error, whatever the rule's severity. */
  isRequired?: boolean | undefined
  /** It is never more than a warning, whatever the rule's severity. */
  isHarmless?: boolean | undefined
  /** It may be no fault, so it is one step less grave than the rule. */
  isUnsure?: boolean | undefined
  /** Problems of one rule and cause are reported together. Without it, so are those that differ only in language. */
  cause?: string | undefined
  untranslatedText?: UntranslatedText | undefined
  /** The same problem, for only some of its languages. */
  narrowedTo?: (languages: string[]) => Problem
}

/** How a language is without its own text for a key. Many of these in one file are one finding. */
export interface UntranslatedText {
  table: Table
  /** How many texts the table has to translate. */
  total: number
  kind: 'absent' | 'blank' | 'copied'
  /** What users see for an absent text, where that is known. */
  shown: 'source text' | 'key' | undefined
}

/** The fields of a problem with a lookup's key. */
export function aboutKey({
  literal,
  call,
  key,
  tables,
  targets,
}: Lookup<ResourceTable>): Omit<Problem, 'message'> {
  return { place: literal ?? call, call, key: key?.text, table: tables?.[0], bundle: targets[0]?.name ?? '' }
}
