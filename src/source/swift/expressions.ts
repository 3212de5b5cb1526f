import { type Expression, isOnSelf, type Option, SUBSCRIPT, UNKNOWN } from '../syntax.js'
import { parseOperand } from './operands.js'
import type { Parser } from './parser.js'
import { Char, Gap } from './tokens.js'
import { parseType } from './types.js'

const MAX_DEPTH = 250
const PREFIX_WORDS = new Set(['try', 'await', 'consume', 'copy', 'unsafe'])
const COMPARISONS = ['==', '!=', '<', '>', '<=', '>=', '===', '!==', '~=']
/** Loosest first. What is left binds tighter than all of these, and only matters when it is all `+`. */
const PRECEDENCE = [['||'], ['&&'], COMPARISONS, ['??']]

export function parseExpression(parser: Parser): Expression {
  // Past the limit, the caller steps on and starts anew: structure is lost, but no call is.
  if (parser.depth >= MAX_DEPTH) return UNKNOWN
  parser.depth++
  let expression = parseSequence(parser)
  const operator = parser.operator()
  if (operator === '?') expression = parseTernary(parser, expression)
  else if (isAssignment(operator) && !parser.isInCondition)
    expression = parseAssignment(parser, expression, operator)
  parser.depth--
  return expression
}

export function markMutated(expression: Expression | undefined): void {
  if (expression?.kind === 'reference' && expression.binding?.kind === 'local')
    expression.binding.isMutated = true
}

function isAssignment(operator: string): boolean {
  return operator.endsWith('=') && !COMPARISONS.includes(operator)
}

function parseTernary(parser: Parser, condition: Expression): Expression {
  const arm = (isNegated: boolean): Option => {
    const outer = parser.guard
    parser.assume(condition, isNegated)
    const option = { guard: parser.guard, value: parseExpression(parser) }
    parser.guard = outer
    return option
  }
  parser.position++
  const first = arm(false)
  return parser.take(Char.Colon) ? { kind: 'choice', options: [first, arm(true)] } : UNKNOWN
}

function parseAssignment(parser: Parser, target: Expression, operator: string): Expression {
  parser.position += operator.length
  const assigned = { value: parseExpression(parser), guard: parser.guard }
  if (target.kind === 'operation') target.operands.forEach(markMutated)
  if (target.kind !== 'reference') return UNKNOWN
  const { binding, receiver, name } = target
  if (name === SUBSCRIPT) markMutated(receiver)
  else if (operator !== '=') markMutated(target)
  else if (binding?.kind === 'local') binding.assignments.push({ ...assigned, offset: parser.end(-1) })
  else if (!binding && isOnSelf(target)) {
    parser.assignments.push({ ...assigned, property: name })
  }
  return UNKNOWN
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

function fold(operands: Expression[], operators: string[]): Expression {
  const [first = UNKNOWN] = operands
  if (operators.length === 0) return first
  const loosest = PRECEDENCE.find((level) => operators.some((operator) => level.includes(operator)))
  if (!loosest)
    return { kind: 'operation', operator: operators.every((each) => each === '+') ? '+' : '', operands }
  const groups: Expression[] = []
  let from = 0
  for (let index = 0; index <= operators.length; index++) {
    if (index < operators.length && !loosest.includes(operators[index] ?? '')) continue
    groups.push(fold(operands.slice(from, index + 1), operators.slice(from, index)))
    from = index + 1
  }
  const operator = operators.find((each) => loosest.includes(each)) ?? ''
  if (operator === '==' || operator === '!=') {
    markCompared(groups[0], groups[1])
    markCompared(groups[1], groups[0])
  }
  return { kind: 'operation', operator, operands: groups }
}

function markCompared(operand: Expression | undefined, other: Expression | undefined): void {
  if (operand?.kind !== 'reference') return
  const { binding } = operand
  for (const value of binding?.kind === 'local' ? binding.assignments.map((each) => each.value) : [operand]) {
    if (value.kind === 'reference') value.comparedWith = other
  }
}
