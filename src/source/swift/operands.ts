import { compact } from '../../common/collections.js'
import { isLocal, markMutated } from '../operators.js'
import type { Parser } from '../parser.js'
import {
  type Argument,
  type Expression,
  plainReference,
  PREVIEW,
  type StringLiteral,
  SUBSCRIPT,
  UNKNOWN,
} from '../syntax.js'
import { Char, Spacing, Token } from '../tokens.js'
import { parseClosure } from './closures.js'
import { partOf } from './patterns.js'
import { segmentsAt } from './string-literal.js'
import { skipGenerics } from './types.js'

const NOT_OPERANDS = new Set([
  'case',
  'default',
  'else',
  'in',
  'where',
  'func',
  'return',
  'guard',
  'for',
  'while',
  'catch',
  'throw',
])
const MUTATING_METHOD = /^(append|insert|remove|replace$|replaceSubrange|pop|toggle|swap|form[A-Z])/
const ITERATING_METHODS = new Set(['map', 'compactMap', 'flatMap', 'forEach'])
const ITERATING_VIEWS = new Set(['ForEach', 'List'])
const AFTER_POSTFIX: readonly number[] = [Token.End, Char.Comma, Char.Dot, Char.Colon, Char.Semicolon]

/** A literal, a name or a bracketed expression, with the members, calls and subscripts that follow it. */
export function parseOperand(parser: Parser): Expression {
  const start = parser.position
  let operand = parsePrimary(parser)
  if (parser.position === start) return operand
  for (let next; (next = parseSuffix(parser, operand));) operand = next
  return operand
}

export function parseArguments(parser: Parser, closureArgument: Expression = UNKNOWN): Argument[] {
  const list: Argument[] = []
  parser.inside(() =>
    parser.repeat(() => {
      const label = parser.atName() && parser.at(Char.Colon, 1) ? parser.spelling() : undefined
      if (label !== undefined) parser.position += 2
      const isIterating = closureArgument !== UNKNOWN && parser.at(Char.OpenBrace)
      list.push({
        label,
        value: isIterating ? parseClosure(parser, closureArgument) : parser.grammar.parseExpression(parser),
      })
      parser.take(Char.Comma)
    }),
  )
  return compact(list)
}

function parsePrimary(parser: Parser): Expression {
  switch (parser.kind()) {
    case Token.Name:
      return parseWord(parser)
    case Token.QuotedName:
      return parser.takeReference(undefined)
    case Token.String:
    case Token.StringHead:
      return parseString(parser)
    case Token.Number: {
      const digits = parser.takeName()
      return { kind: 'atom', name: /^(?!0x).*[.e]/i.test(digits) ? 'float' : 'integer', digits }
    }
    case Token.Regex:
      parser.position++
      return UNKNOWN
    case Char.OpenParen: {
      const fields = parseArguments(parser)
      const operands = fields.map(({ value }) => value)
      return operands.length === 1 && operands[0]
        ? operands[0]
        : { kind: 'operation', operator: ',', operands, labels: fields.map(({ label }) => label) }
    }
    case Char.OpenBracket:
      return parseCollection(parser)
    case Char.OpenBrace:
      return parseClosure(parser, UNKNOWN)
    case Char.Dot:
      parser.position++
      return parser.atName() ? parser.takeReference(undefined, true) : UNKNOWN
    case Char.Hash:
      parser.position++
      return parser.atName() ? parser.takeReference(undefined) : UNKNOWN
    case Char.Backslash:
      // A key path reads its members from a value that is not known here.
      parser.position += parser.atName(1) ? 2 : 1
      return UNKNOWN
    default:
      return UNKNOWN
  }
}

function parseWord(parser: Parser): Expression {
  const word = parser.word()
  if (NOT_OPERANDS.has(word)) return UNKNOWN
  if (word === 'if' || word === 'switch') return parser.grammar.parseCompound(parser)
  if (word === 'true' || word === 'false' || word === 'nil') {
    parser.position++
    return { kind: 'atom', name: word }
  }
  if (word === 'let' || word === 'var') return parseBindingPattern(parser)
  if (parser.isInBindingPattern && !parser.at(Char.Dot, 1) && !parser.touches(Char.OpenParen, 1)) {
    const declared = plainReference(word, parser.start(), parser)
    declared.binding = parser.declare(parser.takeName())
    return declared
  }
  return parser.takeReference(undefined)
}

function parseBindingPattern(parser: Parser): Expression {
  if (parser.isInBindingPattern) return UNKNOWN
  parser.position++
  return parseDeclaredNames(parser)
}

/** Reads a pattern such as `(a, b)` or `.some(a)`, and declares its names with no values yet. */
export function parseDeclaredNames(parser: Parser): Expression {
  const wasInPattern = parser.isInBindingPattern
  parser.isInBindingPattern = true
  const pattern = parseOperand(parser)
  parser.isInBindingPattern = wasInPattern
  return pattern
}

function parseCollection(parser: Parser): Expression {
  const elements: Expression[] = []
  let colons = 0
  parser.inside(() =>
    parser.repeat(() => {
      elements.push(parser.grammar.parseExpression(parser))
      if (parser.take(Char.Colon)) colons++
      else parser.take(Char.Comma)
    }),
  )
  return colons > 0 ? { kind: 'operation', operator: ':', operands: elements } : { kind: 'list', elements }
}

function parseString(parser: Parser): StringLiteral | typeof UNKNOWN {
  const start = parser.start()
  const end = parser.end(parser.width() - 1)
  const segments = segmentsAt(parser.text, parser.tokens, parser.position)
  const parts: StringLiteral['parts'] = [segments[0] ?? '']
  if (segments.length < 2) parser.skip()
  else
    parser.inside(() => {
      for (const segment of segments.slice(1)) parts.push(parseArguments(parser), segment)
    })
  return segments.length === 0 ? UNKNOWN : { kind: 'string', file: parser.file, start, end, parts }
}

function parseSuffix(parser: Parser, operand: Expression): Expression | undefined {
  const kind = parser.kind()
  if (kind === Char.Dot && !parser.touches(Char.Dot, 1)) return parseMember(parser, operand)
  if (kind === Token.End || kind === Char.Comma || parser.startsLine()) return undefined
  if (kind === Char.OpenParen) return parseCall(parser, operand)
  if (kind === Char.OpenBrace)
    return isTrailingClosure(parser) ? parseTrailingClosures(parser, operand) : undefined
  if (kind === Char.OpenBracket)
    return parser.unnamedCall(SUBSCRIPT, parser.start(), operand, parseArguments(parser))
  if (parser.spacing() !== Spacing.None) return undefined
  if ((kind === Char.Question || kind === Char.Bang) && !parser.touches(Char.Equals, 1)) {
    parser.position++
    return operand
  }
  if (operand.kind === 'reference' && skipGenerics(parser)) return operand
  const operator = parser.operator()
  const isPostfix =
    parser.spacing(operator.length) !== Spacing.None || AFTER_POSTFIX.includes(parser.kind(operator.length))
  if (operator === '' || operator.endsWith('=') || !isPostfix) return undefined
  const start = parser.start()
  parser.position += operator.length
  return parser.unnamedCall(operator, start, undefined, [{ label: undefined, value: operand }])
}

function parseMember(parser: Parser, receiver: Expression): Expression {
  parser.position++
  if (parser.at(Token.Number))
    return parser
      .takeName()
      .split('.')
      .map(Number)
      .reduce((whole, position) => partOf(whole, position), receiver)
  if (!parser.atName()) return UNKNOWN
  const member = parser.takeReference(receiver)
  if (isLocal(receiver) && MUTATING_METHOD.test(member.name) && !member.name.includes('ing'))
    markMutated(receiver)
  return member
}

function parseCall(parser: Parser, callee: Expression): Expression {
  const list = parseArguments(parser, closureArgumentOf(callee))
  if (callee.kind === 'closure' && list.length === 0) return callee.result
  if (callee.kind !== 'reference' || callee.arguments) return UNKNOWN
  callee.arguments = list
  // `keys.map(text(for:))` calls the named function with each element.
  const named = list.length === 1 && list[0]?.value.kind === 'reference' ? list[0].value.arguments : undefined
  if (named?.length === 1 && named[0]?.value === UNKNOWN) named[0].value = closureArgumentOf(callee)
  return callee
}

/** What a method such as `map` hands to its closure. */
function closureArgumentOf(call: Expression): Expression {
  if (call.kind !== 'reference') return UNKNOWN
  const listed = ITERATING_VIEWS.has(call.name) ? call.arguments?.[0]?.value : undefined
  const sequence = ITERATING_METHODS.has(call.name) ? call.receiver : listed
  return sequence ? { kind: 'element', sequence } : UNKNOWN
}

function isTrailingClosure(parser: Parser): boolean {
  if (parser.word(1) === 'willSet' || parser.word(1) === 'didSet') return false
  if (!parser.isInCondition) return true
  const after = parser.width()
  if (parser.at(Char.Comma, after)) return true
  return !parser.startsLine(after) && (parser.at(Char.OpenBrace, after) || parser.at(Char.Dot, after))
}

function parseTrailingClosures(parser: Parser, callee: Expression): Expression {
  const call = callee.kind === 'reference' ? callee : undefined
  const { guard } = parser
  if (call?.name === 'Preview' && parser.text[call.start - 1] === '#') parser.assume(PREVIEW, false)
  const closure = parseClosure(parser, closureArgumentOf(callee))
  parser.guard = guard
  let count = 1
  for (
    ;
    parser.atName() &&
    parser.word() !== 'default' &&
    parser.at(Char.Colon, 1) &&
    parser.at(Char.OpenBrace, 2);
    count++
  ) {
    parser.position += 2
    parseClosure(parser, UNKNOWN)
  }
  if (!call) return UNKNOWN
  call.arguments ??= []
  call.trailingClosures += count
  call.firstClosure ??= closure
  return call
}
