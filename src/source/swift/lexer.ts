import { extendHash, hashOfName } from '../syntax.js'
import { bareRegexEnd, extendedRegexEnd } from './regex-literal.js'
import { Char, Gap, Token, Tokens } from './tokens.js'

const MAX_NESTING = 200

export interface Lexed {
  tokens: Tokens
  comments: { start: number; end: number }[]
  fault: { offset: number; cause: string } | undefined
}

interface OpenString {
  start: number
  hashes: number
  isMultiline: boolean
  head: number | undefined
}

const DIRECTIVE = /#(if|elseif|else|endif)\b((?:[^\n\r/]|\/(?![/*]))*)/y
const NUMBER = /0x[\da-f_]+(?:\.[\da-f_]+p[-+]?\d+)?|\d\w*(?:\.\d\w*)?(?:(?<=e)[-+]\d+)?/iy
const LINE_REST = /[^\n\r]*/y
const COMMENT_DELIMITER = /\/\*|\*\//g
const KEYWORDS_BEFORE_OPERAND = ['return', 'case', 'in', 'try', 'await', 'if', 'guard', 'while', 'where']

const IS_NAME_PART = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w$]/.test(String.fromCharCode(code))),
)

export function lex(text: string): Lexed {
  return new Lexer(text).run()
}

class Lexer {
  private readonly tokens: Tokens
  private readonly comments: Lexed['comments'] = []
  private fault: Lexed['fault']
  private gap: number = Gap.Line
  private readonly openers: { token: number; string: OpenString | undefined }[] = []
  /** For each open `#if`, the token at which a branch that is never compiled starts. */
  private readonly deadBranches: (number | undefined)[] = []

  constructor(private readonly text: string) {
    this.tokens = new Tokens(16 + (text.length >> 2))
  }

  run(): Lexed {
    const { text, tokens } = this
    let offset = 0
    while (offset < text.length) {
      const code = text.charCodeAt(offset)
      if (code <= Char.Space || code === 0xa0 || code === 0xfeff) {
        if (code === Char.LineFeed || code === Char.Return) this.gap = Gap.Line
        else if (this.gap === Gap.None) this.gap = Gap.Space
        offset++
      } else if (code >= 0x30 && code <= 0x39) offset = this.number(offset)
      else if (code > 127 || IS_NAME_PART[code]) offset = this.name(offset)
      else offset = this.punctuation(code, offset)
    }
    for (const { token, string } of this.openers) {
      tokens.partners[token] = tokens.count
      if (string) this.fail(string.start, 'This string is never closed')
    }
    return { tokens, comments: this.comments, fault: this.fault }
  }

  private add(kind: number, start: number, end: number, hash = 0): number {
    this.tokens.add(kind, start, end, this.gap, hash)
    this.gap = Gap.None
    return end
  }

  private name(start: number): number {
    const { text } = this
    let end = start
    let hash = 0
    while (end < text.length) {
      const code = text.charCodeAt(end)
      if (code < 128 ? !IS_NAME_PART[code] : code === 0xa0) break
      hash = extendHash(hash, code)
      end++
    }
    return this.add(Token.Name, start, end, hash || 1)
  }

  private quotedName(start: number): number {
    const length = this.text.slice(start + 1, this.lineEnd(start)).indexOf('`')
    if (length < 1) return start + 1
    const end = start + 1 + length
    return this.add(Token.QuotedName, start + 1, end, hashOfName(this.text.slice(start + 1, end))) + 1
  }

  private number(start: number): number {
    NUMBER.lastIndex = start
    NUMBER.test(this.text)
    return this.add(Token.Number, start, NUMBER.lastIndex)
  }

  private punctuation(code: number, start: number): number {
    switch (code) {
      case Char.Quote:
        return this.openString(start, 0)
      case Char.Slash:
        return this.slash(start)
      case Char.Hash:
        return this.pound(start)
      case Char.Backtick:
        return this.quotedName(start)
      case Char.OpenParen:
      case Char.OpenBracket:
      case Char.OpenBrace:
        return this.open(code, start, undefined)
      case Char.CloseParen:
        return this.close(Char.OpenParen, code, start)
      case Char.CloseBracket:
        return this.close(Char.OpenBracket, code, start)
      case Char.CloseBrace:
        return this.close(Char.OpenBrace, code, start)
      default:
        return this.add(code, start, start + 1)
    }
  }

  private open(code: number, start: number, string: OpenString | undefined): number {
    if (this.openers.length === MAX_NESTING)
      return this.fail(start, `Brackets are nested more than ${MAX_NESTING} deep`)
    this.openers.push({ token: this.tokens.count, string })
    return this.add(code, start, start + 1)
  }

  /** A closing bracket also closes what was left open inside it, so that one slip does not spread. */
  private close(openerKind: number, code: number, start: number): number {
    const { tokens, openers } = this
    let depth = openers.length - 1
    for (
      let opener = openers[depth];
      opener && tokens.kinds[opener.token] !== openerKind;
      opener = openers[--depth]
    ) {
      if (opener.string) return start + 1
    }
    if (depth < 0) return start + 1
    let string: OpenString | undefined
    while (openers.length > depth) {
      const opener = openers.pop()
      if (opener) tokens.partners[opener.token] = tokens.count
      string = opener?.string
    }
    this.add(code, start, start + 1)
    return string ? this.continueString(string, start + 1) : start + 1
  }

  private slash(start: number): number {
    const next = this.text.charCodeAt(start + 1)
    if (next === Char.Slash || next === Char.Star) {
      const lineEnd = this.lineEnd(start)
      const end = next === Char.Slash ? lineEnd : this.blockCommentEnd(start)
      this.comments.push({ start, end })
      this.gap = Math.max(this.gap, lineEnd < end ? Gap.Line : Gap.Space)
      return end
    }
    const regexEnd = this.expectsOperand() ? bareRegexEnd(this.text, start) : undefined
    return this.add(regexEnd === undefined ? Char.Slash : Token.Regex, start, regexEnd ?? start + 1)
  }

  private blockCommentEnd(start: number): number {
    let depth = 0
    COMMENT_DELIMITER.lastIndex = start
    for (let found; (found = COMMENT_DELIMITER.exec(this.text));) {
      depth += found[0] === '/*' ? 1 : -1
      if (depth === 0) return COMMENT_DELIMITER.lastIndex
    }
    return this.fail(start, 'This comment is never closed')
  }

  private expectsOperand(): boolean {
    const { kinds, starts, ends, count } = this.tokens
    const kind = kinds[count - 1] ?? Token.End
    if (this.gap === Gap.Line) return true
    if (kind === Token.Name)
      return KEYWORDS_BEFORE_OPERAND.includes(this.text.slice(starts[count - 1], ends[count - 1]))
    if (kind === Char.Bang || kind === Char.Question) return this.gap === Gap.Space
    return (
      kind > Char.Space && kind !== Char.CloseParen && kind !== Char.CloseBracket && kind !== Char.CloseBrace
    )
  }

  private pound(start: number): number {
    const { text } = this
    let end = start
    while (text.charCodeAt(end) === Char.Hash) end++
    if (text.charCodeAt(end) === Char.Quote) return this.openString(start, end - start)
    if (text.charCodeAt(end) === Char.Slash) {
      const regexEnd = extendedRegexEnd(text, end, end - start)
      return regexEnd === undefined
        ? this.fail(start, 'This regex is never closed')
        : this.add(Token.Regex, start, regexEnd)
    }
    if (start === 0 && text.charCodeAt(1) === Char.Bang) return this.lineEnd(start)
    return this.directive(start) ?? this.add(Char.Hash, start, end)
  }

  /** Every branch of `#if` ships in some build, so all are read, except `#if false`. */
  private directive(start: number): number | undefined {
    DIRECTIVE.lastIndex = start
    const [whole, name, condition] = DIRECTIVE.exec(this.text) ?? []
    if (whole === undefined) return undefined
    const deadFrom = name === 'if' ? undefined : this.deadBranches.pop()
    if (deadFrom !== undefined && (this.openers.at(-1)?.token ?? -1) < deadFrom) this.tokens.count = deadFrom
    if (name !== 'endif')
      this.deadBranches.push(condition?.trim() === 'false' ? this.tokens.count : undefined)
    return start + whole.length
  }

  private openString(start: number, hashes: number): number {
    const quote = start + hashes
    // `#"""#` is a one-line raw literal that holds a quote.
    const isMultiline =
      this.text.startsWith('"""', quote) &&
      (hashes === 0 || !this.text.slice(quote + 2, this.lineEnd(quote)).includes('"#'))
    return this.continueString({ start, hashes, isMultiline, head: undefined }, quote + (isMultiline ? 3 : 1))
  }

  private continueString(string: OpenString, from: number): number {
    const { text } = this
    const hashes = '#'.repeat(string.hashes)
    const closer = (string.isMultiline ? '"""' : '"') + hashes
    for (let offset = from; offset < text.length; offset++) {
      const code = text.charCodeAt(offset)
      if (code === Char.Quote && text.startsWith(closer, offset))
        return this.closeString(string, offset, closer.length)
      if (code === Char.Backslash && text.startsWith(hashes, offset + 1)) {
        offset += 1 + string.hashes
        if (text.charCodeAt(offset) === Char.OpenParen) return this.interpolate(string, offset)
      } else if (!string.isMultiline && (code === Char.LineFeed || code === Char.Return)) {
        this.fail(string.start, 'This string is never closed')
        return offset
      }
    }
    return this.fail(string.start, 'This string is never closed')
  }

  private interpolate(string: OpenString, paren: number): number {
    if (string.head === undefined) {
      string.head = this.tokens.count
      this.add(Token.StringHead, string.start, string.start + string.hashes + (string.isMultiline ? 3 : 1))
    }
    return this.open(Char.OpenParen, paren, string)
  }

  private closeString({ head, start }: OpenString, quote: number, length: number): number {
    if (head === undefined) return this.add(Token.String, start, quote + length)
    this.tokens.partners[head] = this.tokens.count
    return this.add(Token.StringTail, quote, quote + length)
  }

  private lineEnd(from: number): number {
    LINE_REST.lastIndex = from
    LINE_REST.test(this.text)
    return LINE_REST.lastIndex
  }

  /** Returns the end of the text, for a fault after which nothing can be read. */
  private fail(offset: number, cause: string): number {
    this.fault ??= { offset, cause: `${cause}, so the code after it cannot be checked.` }
    return this.text.length
  }
}
