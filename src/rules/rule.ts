import type { Lookup } from '../project/lookups/lookup.js'
import type { Place } from '../project/lookups/request.js'
import type { Project } from '../project/project.js'
import type { Message } from './message.js'

export type Severity = 'error' | 'warning' | 'notice'

export interface RuleSettings {
  maxKeyLength: number | undefined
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
  examples: { wrong: Example; right: Example; encoding?: BufferEncoding }
  check(project: Project, settings: RuleSettings): Problem[]
}

export interface Problem {
  place: Place
  /** A suppression comment counts here too. */
  call?: Place
  message: Message
  key?: string | undefined
  table?: string | undefined
  suggestion?: string | undefined
  /** It is never more than a warning, whatever the rule's severity. */
  isHarmless?: boolean | undefined
}

/** The fields of a problem with a lookup's key. */
export function aboutKey({ literal, call, key, tables }: Lookup): Omit<Problem, 'message'> {
  return { place: literal ?? call, call, key: key?.text, table: tables?.[0] }
}
