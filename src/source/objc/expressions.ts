import { assign, fold, isAssignment, markMutated, MAX_EXPRESSION_DEPTH, parseTernary } from '../operators.js'
import type { Parser } from '../parser.js'
import { type Expression, UNKNOWN } from '../syntax.js'
import { Char } from '../tokens.js'
import { parseOperand } from './operands.js'

const BINARY = /^(\|\||&&|<<=?|>>=?|[-+*/%&|^<>=!]=|[-+*/%&|^<>=])/
const PREFIXES: readonly number[] = Array.from('!~-+*&@#', (character) => character.charCodeAt(0))

export function parseExpression(parser: Parser): Expression {
  if (parser.depth >= MAX_EXPRESSION_DEPTH) return UNKNOWN
  parser.depth++
  const operands = [parseUnary(parser)]
  const operators: string[] = []
  let operator: string | undefined
  while ((operator = binaryOperator(parser)) !== undefined && !isAssignment(operator)) {
    parser.position += operator.length
    // In C, `+` never joins strings.
    operators.push(operator === '+' ? '-' : operator)
    operands.push(parseUnary(parser))
  }
  let expression = fold(operands, operators)
  if (operator !== undefined) {
    parser.position += operator.length
    expression = assign(parser, expression, operator, parseExpression(parser))
  } else if (parser.at(Char.Question) && parser.at(Char.Colon, 1)) {
    parser.position += 2
    expression = fold([expression, parseExpression(parser)], ['??'])
  } else if (parser.at(Char.Question))
    expression = parseTernary(parser, asCondition(expression), parseExpression)
  parser.depth--
  return expression
}

/** C takes any value for a condition. Only a flag and a comparison mean what they do in Swift. */
export function asCondition(expression: Expression): Expression {
  if (expression.kind === 'operation' && ['!', '&&', '||'].includes(expression.operator))
    return { ...expression, operands: expression.operands.map(asCondition) }
  if (expression.kind !== 'reference') return expression
  const { binding } = expression
  if (binding?.type === 'Bool') return expression
  return binding?.type === 'NSString'
    ? { kind: 'operation', operator: '!=', operands: [expression, { kind: 'atom', name: 'nil' }] }
    : { kind: 'operation', operator: '', operands: [expression] }
}

function binaryOperator(parser: Parser): string | undefined {
  const run = parser.operator()
  return run === '' ? undefined : BINARY.exec(run)?.[0]
}

function parseUnary(parser: Parser): Expression {
  if (!PREFIXES.includes(parser.kind())) return parseOperand(parser, false)
  const prefixes: number[] = []
  while (PREFIXES.includes(parser.kind())) prefixes.push(parser.tokens.kinds[parser.position++] ?? 0)
  const operand = parseOperand(parser, prefixes.at(-1) === Char.At)
  if (prefixes.includes(Char.Ampersand)) markMutated(operand)
  const isCollection = operand.kind === 'list' || (operand.kind === 'operation' && operand.operator === ':')
  if (prefixes[0] === Char.At && isCollection) return operand
  return {
    kind: 'operation',
    operator: prefixes[0] === Char.Bang && prefixes.length === 1 ? '!' : '',
    operands: [operand],
  }
}
