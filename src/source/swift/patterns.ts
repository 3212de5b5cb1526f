import { isLocal } from '../operators.js'
import type { Parser } from '../parser.js'
import type { Expression, Part } from '../syntax.js'

export function partOf(whole: Expression, position: number, caseName?: string): Part {
  return { kind: 'part', whole, position, caseName }
}

/** Gives each name that a pattern such as `(a, b)` or `.page(let a)` has just declared its part of the subject. */
export function bindPattern(parser: Parser, pattern: Expression, subject: Expression): void {
  if (isLocal(pattern)) {
    const { assignments } = pattern.binding
    if (assignments.length === 0 && subject.kind === 'part')
      assignments.push({ value: subject, guard: parser.guard, offset: pattern.start })
  } else if (pattern.kind === 'reference')
    pattern.arguments?.forEach(({ value }, index) =>
      bindPattern(parser, value, partOf(subject, index, pattern.name)),
    )
  else if (pattern.kind === 'operation' && pattern.operator === ',')
    pattern.operands.forEach((operand, index) => bindPattern(parser, operand, partOf(subject, index)))
}
