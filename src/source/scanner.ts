import { Char, Gap, Token, Tokens } from './tokens.js'

const MAX_NESTING = 200
const LINE_REST = /[^\n\r]*/y
const NUMBER = /0x[\da-f_]+(?:\.[\da-f_]+p[-+]?\d+)?|\d\w*(?:\.\d\w*)?(?:(?<=e)[-+]\d+)?/iy
const [PLAIN, SPACE, LINE, NAME, DIGIT, SPECIAL] = [0, 1, 2, 3, 4, 5]

/** No file has more tokens than characters. One buffer serves them all in turn. */
let scratch = new Tokens(1 << 16)

/** What each ASCII character starts. One that is `special` goes to `punctuation`, and any other sign is a token. */
export function characterClasses(special: string): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => {
    const character = String.fromCharCode(code)
    if (code <= Char.Space) return /[\n\r]/.test(character) ? LINE : SPACE
    if (/[\w$]/.test(character)) return /\d/.test(character) ? DIGIT : NAME
    return special.includes(character) ? SPECIAL : PLAIN
  })
}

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

  constructor(
    protected readonly text: string,
    private readonly classes: Uint8Array,
  ) {
    if (scratch.kinds.length <= text.length) scratch = new Tokens(text.length + 1)
    this.tokens = scratch
    scratch.count = 0
  }

  run(): Lexed {
    const { tokens } = this
    this.scan(0, this.text.length)
    this.finish?.()
    for (const token of this.openers) tokens.partners[token] = tokens.count
    return { tokens: tokens.trimmed(), comments: this.comments, fault: this.fault }
  }

  /** Reads the tokens that start before `end`. Most of a run is spent here, so it makes no call for a name or a sign. */
  protected scan(from: number, end: number): number {
    const { text, tokens, classes } = this
    const { kinds, gaps, starts, ends, hashes, partners } = tokens
    let { count } = tokens
    let { gap } = this
    let offset = from
    while (offset < end) {
      let code = text.charCodeAt(offset)
      const kind = code < 128 ? classes[code] : code === 0xa0 || code === 0xfeff ? SPACE : NAME
      if (kind === SPACE || kind === LINE) {
        if (kind === LINE) gap = Gap.Line
        else if (gap === Gap.None) gap = Gap.Space
        offset++
      } else if (kind === NAME || kind === PLAIN) {
        kinds[count] = kind === NAME ? Token.Name : code
        gaps[count] = gap
        starts[count] = offset++
        // As `hashOfName` does it.
        let hash = kind === NAME ? code : 0
        for (; kind === NAME && offset < end; offset++) {
          code = text.charCodeAt(offset)
          if (code < 128 ? classes[code] !== NAME && classes[code] !== DIGIT : code === 0xa0) break
          hash = (Math.imul(hash, 31) + code) | 0
        }
        hashes[count] = kind === NAME ? hash || 1 : 0
        ends[count] = offset
        partners[count] = count++
        gap = Gap.None
      } else {
        tokens.count = count
        this.gap = gap
        offset = kind === DIGIT ? this.number(offset) : this.punctuation(code, offset)
        count = tokens.count
        gap = this.gap
      }
    }
    tokens.count = count
    this.gap = gap
    return offset
  }

  /** Reads what starts with a special character, and returns where it ends. */
  protected abstract punctuation(code: number, start: number): number

  protected finish?(): void

  /** Whether no closing bracket may reach past this opener. */
  protected abstract isBarrier(opener: number): boolean

  protected add(kind: number, start: number, end: number, hash = 0): number {
    const { tokens } = this
    const index = tokens.count++
    tokens.kinds[index] = kind
    tokens.gaps[index] = this.gap
    tokens.starts[index] = start
    tokens.ends[index] = end
    tokens.hashes[index] = hash
    tokens.partners[index] = index
    this.gap = Gap.None
    return end
  }

  protected comment(start: number, end: number, isLine: boolean): number {
    this.comments.push({ start, end })
    this.gap = Math.max(
      this.gap,
      !isLine && /[\n\r]/.test(this.text.slice(start, end)) ? Gap.Line : Gap.Space,
    )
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
