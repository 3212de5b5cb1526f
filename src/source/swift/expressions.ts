import { assign, fold, isAssignment, markMutated, MAX_EXPRESSION_DEPTH, parseTernary } from '../operators.js'
import { type Expression, UNKNOWN } from '../syntax.js'
import { parseOperand } from './operands.js'
import type { Parser } from '../parser.js'
import { Gap } from '../tokens.js'
import { parseType } from './types.js'

const PREFIX_WORDS = new Set(['try', 'await', 'consume', 'copy', 'unsafe'])
export function parseExpression(parser: Parser): Expression {
  // Past the limit, the caller steps on and starts anew: structure is lost, but no call is.
  if (parser.depth >= MAX_EXPRESSION_DEPTH) return UNKNOWN
  parser.depth++
  let expression = parseSequence(parser)
  const operator = parser.operator()
  if (operator === '?') expression = parseTernary(parser, expression, parseExpression)
  else if (isAssignment(operator) && !parser.isInCondition) {
    parser.position += operator.length
    expression = assign(parser, expression, operator, parseExpression(parser))
  }
  parser.depth--
  return expression
}

function parseSequence(parser: Parser): Expression {
  const operands = [parseUnary(parser)]
  const operators: string[] = []
  for (let operator; (operator = binaryOperator(parser));) {
    parser.position += operator.length
    operators.push(operator)
    operands.push(parseUnary(parser))
  }
  return fold(operands, operators)
}

function binaryOperator(parser: Parser): string | undefined {
  const operator = parser.operator()
  if (operator === '' || operator === '?' || isAssignment(operator)) return undefined
  const isPrefixOfNext = parser.gap() !== Gap.None && parser.gap(operator.length) === Gap.None
  return isPrefixOfNext ? undefined : operator
}

function parseUnary(parser: Parser): Expression {
  while (PREFIX_WORDS.has(parser.word()) && isPrefixWord(parser)) {
    parser.position++
    parser.takeOptionalMark()
  }
  const operator = parser.operator()
  const start = parser.start()
  parser.position += operator.length
  let operand = parseOperand(parser)
  if (operator === '&') markMutated(operand)
  else if (operator === '!') operand = { kind: 'operation', operator, operands: [operand] }
  else if (operator !== '')
    operand = parser.unnamedCall(operator, start, undefined, [{ label: undefined, value: operand }])
  for (let word; (word = parser.word()) === 'as' || word === 'is';) {
    parser.position++
    parser.takeOptionalMark()
    const type = parseType(parser)
    if (word === 'as') parser.annotate(type, [{ value: operand }])
    operand =
      word === 'as' && type !== undefined
        ? { kind: 'cast', value: operand, type, file: parser.parsed.file, owner: parser.owner }
        : UNKNOWN
  }
  return operand
}

function isPrefixWord(parser: Parser): boolean {
  const word = parser.word()
  return (
    word === 'try' ||
    word === 'await' ||
    (parser.atName(1) && !parser.startsLine(1) && !['as', 'is', 'else', 'in'].includes(parser.word(1)))
  )
}
