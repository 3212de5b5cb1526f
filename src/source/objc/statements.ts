import { MAX_EXPRESSION_DEPTH } from '../operators.js'
import type { Parser } from '../parser.js'
import { type Expression, UNKNOWN } from '../syntax.js'
import { Char, Token } from '../tokens.js'
import { parseDefinition } from './declarations.js'
import { asCondition, parseExpression } from './expressions.js'
import { parseList } from './operands.js'
import { takeDeclaredType } from './types.js'

const LOOP_WORDS = new Set(['for', 'while', 'do', 'switch'])
const EXIT_WORDS = new Set(['return', 'break', 'continue', 'goto'])

/** Parses the statements of a function or a block, and returns what it returns. */
export function parseResult(parser: Parser): Expression {
  const outerReturns = parser.returns
  parser.returns = []
  parseStatements(parser)
  const options = parser.returns
  parser.returns = outerReturns
  return options.length > 0 ? { kind: 'choice', options } : UNKNOWN
}

/** Reads `^Type (parameters) { … }`. */
export function parseBlockLiteral(parser: Parser): Expression {
  return parser.scoped(() => {
    parser.position++
    parser.assume(UNKNOWN, false)
    while (parser.atName() || [Char.Star, Char.Less, Char.Greater].some((kind) => parser.at(kind)))
      parser.position++
    if (parser.at(Char.OpenParen)) parser.inside(() => parser.repeat(() => parseLocals(parser, UNKNOWN)))
    if (!parser.at(Char.OpenBrace)) return UNKNOWN
    return { kind: 'closure', result: parser.inside(() => parseResult(parser)) }
  })
}

/** Returns whether the last one leaves. */
function parseStatements(parser: Parser): boolean {
  const outer = parser.guard
  let exits = false
  parser.repeat(() => {
    if (parser.word() !== 'case' && parser.word() !== 'default') exits = parseStatement(parser)
    else {
      while (parser.hasMore() && !parser.take(Char.Colon)) parser.skip()
      parser.guard = outer
      parser.assume(asCondition({ kind: 'list', elements: [] }), false)
    }
  })
  return exits
}

/** Returns whether it leaves, so that the code after it runs only when it did not. */
function parseStatement(parser: Parser): boolean {
  if (parser.depth >= MAX_EXPRESSION_DEPTH) return false
  parser.depth++
  if (parser.at(Char.At) && parser.atName(1)) parser.position++
  const word = parser.word()
  let exits = EXIT_WORDS.has(word)
  if (parser.at(Char.OpenBrace)) exits = parser.inside(() => parser.scoped(() => parseStatements(parser)))
  else if (parser.at(Token.Definition)) parseDefinition(parser)
  else if (word === 'if') parseIf(parser)
  else if (LOOP_WORDS.has(word)) parser.scoped(() => parseLoop(parser))
  else {
    if (exits) parser.position++
    const value = !exits && parseLocals(parser) ? UNKNOWN : parseExpression(parser)
    if (word === 'return') parser.returns.push({ value, guard: parser.guard })
    parser.take(Char.Semicolon)
  }
  parser.depth--
  return exits
}

function parseIf(parser: Parser): void {
  let afterwards = parser.guard
  let hasAlwaysExited = true
  do {
    const hasCondition = parser.takeWord('if') && parser.at(Char.OpenParen)
    const condition = hasCondition ? asCondition(parseList(parser).elements.at(-1) ?? UNKNOWN) : undefined
    const exits = parser.scoped(() => {
      if (condition) parser.assume(condition, false)
      return parseStatement(parser)
    })
    if (!condition) break
    parser.assume(condition, true)
    hasAlwaysExited &&= exits
    if (hasAlwaysExited) afterwards = parser.guard
  } while (parser.takeWord('else'))
  parser.guard = afterwards
}

function parseLoop(parser: Parser): void {
  const isSwitch = parser.takeName() === 'switch'
  if (parser.at(Char.OpenParen)) parser.inside(() => parseStatements(parser))
  if (!isSwitch) parser.assume(UNKNOWN, false)
  parseStatement(parser)
}

/** Returns false, and stays put, when no declaration starts here. */
function parseLocals(parser: Parser, given?: Expression): boolean {
  const type = takeDeclaredType(parser)?.type
  if (type === undefined) return false
  do {
    while (parser.take(Char.Star));
    // In `for (NSString *key in keys)`, the run of names goes on to the sequence.
    const isLoop = parser.word(-1) === 'in'
    const name = isLoop ? parser.spelling(-2) : parser.takeName()
    const isElement = isLoop || name === 'in'
    if (isElement)
      parser.declare(
        isLoop ? name : parser.spelling(-2),
        { kind: 'element', sequence: parseExpression(parser) },
        type,
      )
    else parser.declareVariable(name, parser.take(Char.Equals) ? parseExpression(parser) : given, type)
  } while (!given && parser.take(Char.Comma))
  return true
}
