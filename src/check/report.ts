import type { Coverage } from '../project/tables/coverage.js'
import type { Message } from '../rules/message.js'
import type { Severity } from '../rules/rule.js'
import type { FailOn } from './options.js'

export interface Report {
  hasPassed: boolean
  failOn: FailOn
  summary: Summary
  /** Sorted by place. */
  findings: Finding[]
  coverage: Coverage[]
}

export interface Summary {
  /** The distinct keys that the code looks up. */
  keys: number
  /** The distinct keys that are reported as missing. */
  missing: number
  /** The lookups that could not be checked. */
  undetermined: number
  errors: number
  warnings: number
  notices: number
  preexisting: number
}

export interface Location {
  file: string
  line: number
  column: number
}

export interface Finding extends Location {
  rule: string
  severity: Severity
  message: Message
  key: string | undefined
  table: string | undefined
  languages: string[]
  suggestion: string | undefined
  /** The text of its line, and how much of it, from `column` on, is at fault. */
  sourceLine: string
  length: number
}
