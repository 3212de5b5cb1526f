import { extendHash } from './syntax.js'
import { Char, Gap, Token, Tokens } from './tokens.js'

const MAX_NESTING = 200
const LINE_REST = /[^\n\r]*/y
const NUMBER = /0x[\da-f_]+(?:\.[\da-f_]+p[-+]?\d+)?|\d\w*(?:\.\d\w*)?(?:(?<=e)[-+]\d+)?/iy
const IS_NAME_PART = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w$]/.test(String.fromCharCode(code))),
)

export interface Lexed {
  tokens: Tokens
  comments: { start: number; end: number }[]
  fault: { offset: number; cause: string } | undefined
}

/** What the lexers of Swift and Objective-C have in common: names, numbers, comments and brackets. */
export abstract class Scanner {
  protected readonly tokens: Tokens
  protected gap: number = Gap.Line
  /** The tokens that wait for their partners. */
  protected readonly openers: number[] = []
  private readonly comments: Lexed['comments'] = []
  private fault: Lexed['fault']

  constructor(protected readonly text: string) {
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
    this.finish()
    for (const token of this.openers) tokens.partners[token] = tokens.count
    return { tokens, comments: this.comments, fault: this.fault }
  }

  /** Reads what starts with any other character, and returns where it ends. */
  protected abstract punctuation(code: number, start: number): number

  protected abstract finish(): void

  /** Whether no closing bracket may reach past this opener. */
  protected abstract isBarrier(opener: number): boolean

  protected add(kind: number, start: number, end: number, hash = 0): number {
    this.tokens.add(kind, start, end, this.gap, hash)
    this.gap = Gap.None
    return end
  }

  protected name(start: number): number {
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

  protected comment(start: number, end: number, isLine: boolean): number {
    this.comments.push({ start, end })
    this.gap = Math.max(this.gap, !isLine && this.lineEnd(start) < end ? Gap.Line : Gap.Space)
    return end
  }

  protected open(code: number, start: number): number {
    if (this.openers.length === MAX_NESTING)
      return this.fail(start, `Brackets are nested more than ${MAX_NESTING} deep`)
    this.openers.push(this.tokens.count)
    return this.add(code, start, start + 1)
  }

  /**
   * A closing bracket also closes what was left open inside it, so that one slip does not spread.
   * Returns its partner, if it has one.
   */
  protected close(openerKind: number, code: number, start: number): number | undefined {
    for (let depth = this.openers.length - 1; depth >= 0; depth--) {
      const opener = this.openers[depth] ?? 0
      if (this.tokens.kinds[opener] === openerKind) {
        this.closeFrom(depth, code, start)
        return opener
      }
      if (this.isBarrier(opener)) break
    }
    return undefined
  }

  protected closeFrom(depth: number, code: number, start: number): void {
    const { tokens, openers } = this
    while (openers.length > depth) tokens.partners[openers.pop() ?? 0] = tokens.count
    this.add(code, start, start + 1)
  }

  protected lineEnd(from: number): number {
    LINE_REST.lastIndex = from
    LINE_REST.test(this.text)
    return LINE_REST.lastIndex
  }

  /** Returns the end of the text, for a fault after which nothing can be read. */
  protected fail(offset: number, cause: string): number {
    this.fault ??= { offset, cause: `${cause}, so the code after it cannot be checked.` }
    return this.text.length
  }

  private number(start: number): number {
    NUMBER.lastIndex = start
    NUMBER.test(this.text)
    return this.add(Token.Number, start, NUMBER.lastIndex)
  }
}
