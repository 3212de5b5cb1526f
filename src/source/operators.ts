import type { Parser } from './parser.js'
import {
  type Expression,
  isOnSelf,
  type Local,
  type Option,
  type Reference,
  SUBSCRIPT,
  UNKNOWN,
} from './syntax.js'
import { Char } from './tokens.js'

export const MAX_EXPRESSION_DEPTH = 250

const COMPARISONS = ['==', '!=', '<', '>', '<=', '>=', '===', '!==', '~=']
/** Loosest first. What is left binds tighter than all of these, and only matters when it is all `+`. */
const PRECEDENCE = [['||'], ['&&'], COMPARISONS, ['??']]

export function isLocal(expression: Expression | undefined): expression is Reference & { binding: Local } {
  return expression?.kind === 'reference' && expression.binding?.kind === 'local'
}

export function markMutated(expression: Expression | undefined): void {
  if (isLocal(expression)) expression.binding.isMutated = true
}

export function isAssignment(operator: string): boolean {
  return operator.endsWith('=') && !COMPARISONS.includes(operator)
}

export function parseTernary(
  parser: Parser,
  condition: Expression,
  parseArm: (parser: Parser) => Expression,
): Expression {
  const arm = (isNegated: boolean): Option => {
    const outer = parser.guard
    parser.assume(condition, isNegated)
    const option = { guard: parser.guard, value: parseArm(parser) }
    parser.guard = outer
    return option
  }
  parser.position++
  const first = arm(false)
  return parser.take(Char.Colon) ? { kind: 'choice', options: [first, arm(true)] } : UNKNOWN
}

/** Records an assignment that has just been read. */
export function assign(parser: Parser, target: Expression, operator: string, value: Expression): Expression {
  const { guard } = parser
  if (target.kind === 'operation') target.operands.forEach(markMutated)
  if (target.kind !== 'reference') return UNKNOWN
  const { binding, receiver, name } = target
  if (operator === '=') target.assigned = value
  if (name === SUBSCRIPT) markMutated(receiver)
  else if (operator !== '=') markMutated(target)
  else if (binding?.kind === 'local') binding.assignments.push({ value, guard, offset: parser.end(-1) })
  else if (!binding && isOnSelf(target)) parser.assignments.push({ value, guard, property: name })
  return UNKNOWN
}

/** Groups a run of operands by the precedence of the operators between them. */
export function fold(operands: Expression[], operators: string[]): Expression {
  if (operators.length === 0) return operands[0] ?? UNKNOWN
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
  if (operator === '??')
    groups.forEach((operand, index) => {
      if (operand.kind === 'reference') operand.fallback = groups[index + 1]
    })
  return { kind: 'operation', operator, operands: groups }
}

function markCompared(operand: Expression | undefined, other: Expression | undefined): void {
  if (operand?.kind !== 'reference') return
  const { binding } = operand
  for (const value of binding?.kind === 'local' ? binding.assignments.map((each) => each.value) : [operand]) {
    if (value.kind === 'reference') value.comparedWith = other
  }
}
