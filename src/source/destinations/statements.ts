import { hashOfName } from '../name-hash.js'
import type { SourceFile } from '../syntax.js'
import { Char, Spacing, Token } from '../tokens.js'
import { type Brackets, hashesOf, NO_TOKEN } from './brackets.js'
import type { Assigned } from './destination.js'

/** What a pair of braces belongs to. `start` is the first token of its statement. */
export interface Block {
  kind: 'control' | 'body' | 'getter' | 'closure'
  start: number
}

const MAX_HEAD = 120
const CONTROL_WORDS = hashesOf('if else switch guard do catch for while repeat')
const BODY_WORDS = hashesOf('func subscript')
const VARIABLE_WORDS = hashesOf('let var case')
const [VAR, GET, ELSE] = ['var', 'get', 'else'].map(hashOfName)

export function blockAt(code: Brackets, brace: number): Block {
  const { kinds, hashes } = code.tokens
  if (hashes[brace - 1] === GET && !code.isObjC) return { kind: 'getter', start: brace - 1 }
  const outer = code.openerOf(brace)
  if (code.isObjC && outer === NO_TOKEN) return { kind: 'body', start: brace }
  let kind: Block['kind'] = code.isObjC ? 'control' : 'closure'
  let hasValue = false
  let start = brace
  for (let steps = 0; start > outer + 1 && steps < MAX_HEAD; steps++) {
    if (code.startsStatement(start) && hashes[start] !== ELSE) break
    start = code.startOf(start - 1)
    const hash = kinds[start - 1] === Char.Dot ? 0 : (hashes[start] ?? 0)
    if (kinds[start] === Char.Caret && code.isObjC) return { kind: 'closure', start }
    if (CONTROL_WORDS.has(hash)) {
      kind = 'control'
      // In `let a = if b {`, the value starts here.
      if (code.isAssignment(start - 1) || code.isObjC) break
    } else if (kinds[start] === Char.Equals) hasValue = true
    else if (kind !== 'control' && (BODY_WORDS.has(hash) || (hash === VAR && !hasValue))) kind = 'body'
  }
  return { kind, start }
}

/** What stands before the `=`. Nothing for a subscript, a tuple or an enum's case. */
export function assignedAt(code: Brackets, equals: number): Assigned | undefined {
  const { kinds, hashes, spacings } = code.tokens
  const last = kinds[equals - 1] === Char.Plus ? equals - 2 : equals - 1
  if (code.isObjC) {
    const declares = kinds[last - 1] === Char.Star || kinds[last - 1] === Token.Name
    return hashes[last] ? { kind: 'assignment', target: last, declares, type: undefined } : undefined
  }
  // A type annotation has only names, dots, brackets and marks.
  let type: string | undefined
  for (let each = last; each > last - MAX_HEAD && each > 0; each--) {
    const kind = kinds[each]
    if (kind === Char.Colon && hashes[each - 1]) {
      const isParameter = kinds[code.openerOf(each)] === Char.OpenParen
      const isVariable = VARIABLE_WORDS.has(hashes[each - 2] ?? 0) && code.spelling(each - 2) !== 'case'
      if (isParameter || isVariable) return { kind: 'assignment', target: each - 1, declares: true, type }
    } else if (kind === Token.Name) type ??= code.spelling(each)
    if (spacings[each] === Spacing.Line || kind === Char.OpenBrace || kind === Char.Semicolon) break
    if (kind === Char.Comma || VARIABLE_WORDS.has(hashes[each - 1] ?? 0)) break
  }
  if (!hashes[last] || code.spelling(last - 1) === 'case') return undefined
  const declares = VARIABLE_WORDS.has(hashes[last - 1] ?? 0)
  return { kind: 'assignment', target: last, declares, type: undefined }
}

/** The code of each statement around the offset, from its start up to what holds the offset. The innermost is first. */
export function headsAround({ tokenIndex: { brackets: code } }: SourceFile, offset: number): string[] {
  const heads: string[] = []
  for (let token = code.tokenAt(offset); token !== NO_TOKEN; token = code.openerOf(token)) {
    const outer = code.openerOf(token)
    if (outer === NO_TOKEN || code.tokens.kinds[outer] === Char.OpenBrace) heads.push(headOf(code, token))
  }
  return heads
}

/** The code of the token's statement, up to the token. */
export function headOf(code: Brackets, token: number): string {
  const { kinds, hashes, starts, ends } = code.tokens
  const goesOn = (each: number): boolean => hashes[each] === ELSE || !code.startsStatement(each)
  let start = token
  // The block before an `else` says nothing of this one.
  while (start > 0 && token - start < MAX_HEAD && goesOn(start) && kinds[start - 1] !== Char.CloseBrace)
    start = code.startOf(start - 1)
  return code.text.slice(starts[start], ends[token])
}

/** Whether it is the head of a type or an extension. */
export function isTypeHead(head: string): boolean {
  return /\b(class|struct|extension|enum) [A-Z]/.test(head)
}

/** The opening brace of the body of the function whose name is at the token. */
export function bodyAfter(code: Brackets, name: number): number {
  const { kinds, count } = code.tokens
  for (let each = name, steps = 0; each < count && steps < MAX_HEAD; each = code.partnerOf(each) + 1, steps++)
    if (kinds[each] === Char.OpenBrace) return each
  return NO_TOKEN
}

/** Whether the offset is in the arm of a `switch` that only a later system can take. */
export function isInUnknownDefault(
  { text, tokenIndex: { brackets: code } }: SourceFile,
  offset: number,
): boolean {
  const mark = text.lastIndexOf('@unknown default', offset)
  if (mark < 0) return false
  // That arm is always the last.
  const token = code.tokenAt(mark)
  return code.tokens.starts[token] === mark && code.tokenAt(offset) < code.partnerOf(code.openerOf(token))
}
