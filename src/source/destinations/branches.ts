import type { SourceFile } from '../syntax.js'
import { Char, Spacing } from '../tokens.js'
import { type Brackets, NO_TOKEN } from './brackets.js'
import { headOf } from './statements.js'

/** What must be so for some code to run. */
export interface Branch {
  /** An `if` is also what follows a `guard`, and a `guard` is the block of its `else`. */
  kind: 'if' | 'else' | 'guard' | 'case' | 'default'
  /** As it is written: the condition that holds or fails, or the first line of the `case`'s patterns. */
  condition: string
}

const CONTROL = /\b(if|guard|switch)\b(.*)/s
const PATTERNS = /[^:\n]*/y

/** The innermost is first. It reads tokens alone. */
export function branchesAround({ tokenIndex: { brackets: code } }: SourceFile, offset: number): Branch[] {
  const branches: Branch[] = []
  let token = code.tokenAt(offset)
  for (let opener = code.openerOf(token); opener !== NO_TOKEN; opener = code.openerOf((token = opener)))
    if (code.tokens.kinds[opener] === Char.OpenBrace)
      branches.push(...branchesIn(code, opener, token), ...branchOpenedBy(code, opener))
  return branches
}

function branchOpenedBy(code: Brackets, brace: number): Branch[] {
  const followsIf = code.spelling(brace - 1) === 'else' && code.tokens.kinds[brace - 2] === Char.CloseBrace
  const [, word, condition = ''] =
    CONTROL.exec(headOf(code, followsIf ? code.startOf(brace - 2) : brace)) ?? []
  if (word === 'guard') return [{ kind: 'guard', condition }]
  return word === 'if' ? [{ kind: followsIf ? 'else' : 'if', condition }] : []
}

/** The guards and the `case` that stand in the braces before the token. */
function branchesIn(code: Brackets, brace: number, token: number): Branch[] {
  const { spacings, ends, kinds } = code.tokens
  const isSwitch = CONTROL.exec(headOf(code, brace))?.[1] === 'switch'
  let branches: Branch[] = []
  for (let each = brace + 1; each < token; each = code.partnerOf(each) + 1) {
    const word = spacings[each] === Spacing.Line ? code.spelling(each) : ''
    if (isSwitch && (word === 'case' || word === 'default')) {
      PATTERNS.lastIndex = ends[each] ?? 0
      branches = [{ kind: word, condition: PATTERNS.exec(code.text)?.[0] ?? '' }]
    } else if (kinds[each] === Char.OpenBrace && code.spelling(each - 1) === 'else')
      for (const { kind, condition } of branchOpenedBy(code, each))
        if (kind === 'guard') branches.unshift({ kind: 'if', condition })
  }
  return branches
}
