import type { Dialect } from '../lazy-file.js'
import { Char, Token } from '../tokens.js'
import { parseOutline } from './declarations.js'
import { lex } from './lexer.js'
import { textAt } from './string-literal.js'

const BEFORE_DECLARED_NAME: readonly number[] = [
  Token.Name,
  Token.Definition,
  Char.Star,
  Char.Greater,
  Char.CloseParen,
]

export const OBJECTIVE_C: Dialect = {
  language: 'objc',
  lex,
  parseOutline,
  mayDeclare: ({ kinds }, token) => BEFORE_DECLARED_NAME.includes(kinds[token - 1] ?? Token.End),
  segmentsAt: (text, tokens, token) => [textAt(text, tokens, token)],
}
