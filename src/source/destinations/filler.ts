import { remembered } from '../../common/collections.js'
import type { SourceFile } from '../syntax.js'
import { Char } from '../tokens.js'
import { type Brackets, NO_TOKEN } from './brackets.js'

const REDACTIONS = { always: /redacted\(\s*(reason:\s*\.placeholder\s*)?\)/y, 'at times': /redacted\(/y }
const MAX_MODIFIERS = 100

const hasRedaction = remembered(({ text }: SourceFile) => text.includes('.redacted('))

/** Whether the view that holds the offset, or one around it, is drawn as grey bars. */
export function isRedacted(
  file: SourceFile,
  offset: number,
  when: keyof typeof REDACTIONS = 'always',
): boolean {
  if (!hasRedaction(file)) return false
  const { text } = file
  const code = file.tokenIndex.brackets
  for (let token = code.tokenAt(offset); token !== NO_TOKEN; token = code.openerOf(token)) {
    const modifiers = modifiersAfter(code, token)
    if (modifiers.some((each) => code.spelling(each) === 'unredacted')) return false
    const redacts = (name: number): boolean => {
      REDACTIONS[when].lastIndex = code.tokens.starts[name] ?? 0
      return REDACTIONS[when].test(text)
    }
    if (modifiers.some(redacts)) return true
  }
  return false
}

/** The names of the members that are taken, one from the other, from the call that the token is a part of. */
function modifiersAfter(code: Brackets, token: number): number[] {
  const { kinds, hashes } = code.tokens
  const names: number[] = []
  for (let next = code.partnerOf(token) + 1; names.length < MAX_MODIFIERS;) {
    const isLabelledClosure =
      hashes[next] && kinds[next + 1] === Char.Colon && kinds[next + 2] === Char.OpenBrace
    if (kinds[next] === Char.OpenParen || kinds[next] === Char.OpenBrace) next = code.partnerOf(next) + 1
    else if (isLabelledClosure) next += 2
    else if (kinds[next] !== Char.Dot) break
    else {
      names.push(next + 1)
      next += 2
    }
  }
  return names
}

/** Whether the offset is in the braces of a `#Preview`. */
export function isInPreviewMacro(
  { text, tokenIndex: { brackets: code } }: SourceFile,
  offset: number,
): boolean {
  if (!text.includes('#Preview')) return false
  let outermost = code.tokenAt(offset)
  for (let each = outermost; each !== NO_TOKEN; each = code.openerOf(each)) outermost = each
  const before =
    code.tokens.kinds[outermost - 1] === Char.CloseParen ? code.startOf(outermost - 1) : outermost
  return code.spelling(before - 1) === 'Preview'
}
