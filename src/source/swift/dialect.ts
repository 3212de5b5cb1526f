import type { Dialect } from '../lazy-file.js'
import { lex } from './lexer.js'
import { sectionsOf } from './outline.js'
import { parseStatements } from './statements.js'
import { segmentsAt } from './string-literal.js'

export const SWIFT: Dialect = {
  language: 'swift',
  lex,
  sectionsOf,
  parseSection: parseStatements,
  segmentsAt,
}
