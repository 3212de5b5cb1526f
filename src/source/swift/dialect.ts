import type { Dialect } from '../lazy-file.js'
import { hashOfName, SUBSCRIPT } from '../syntax.js'
import { Char } from '../tokens.js'
import { lex } from './lexer.js'
import { parseStatements } from './statements.js'
import { segmentsAt } from './string-literal.js'

const DECLARING_WORDS = new Set(
  'let var func case struct class enum protocol actor extension typealias associatedtype'
    .split(' ')
    .map(hashOfName),
)
const SELF_NAMING_WORDS = ['init', SUBSCRIPT].map(hashOfName)

export const SWIFT: Dialect = {
  language: 'swift',
  lex,
  parseOutline: parseStatements,
  segmentsAt,
  mayDeclare: ({ hashes, kinds }, token) =>
    DECLARING_WORDS.has(hashes[token - 1] ?? 0) ||
    SELF_NAMING_WORDS.includes(hashes[token] ?? 0) ||
    kinds[token - 1] === Char.Comma ||
    kinds[token - 1] === Char.Dot,
}
