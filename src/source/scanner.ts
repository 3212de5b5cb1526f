import { Char, Spacing, openerOf, Token, Tokens } from './tokens.js'

const MAX_NESTING = 200
const LINE_REST = /[^\n\r]*/y
const NUMBER = /0x[\da-f_]+(?:\.[\da-f_]+p[-+]?\d+)?|\d\w*(?:\.\d\w*)?(?:(?<=e)[-+]\d+)?/iy
// What a character starts. The first two also go on with a name.
const NAME = 0
const DIGIT = 1
const SPACE = 2
const LINE = 3
const SIGN = 4
const OPENER = 5
const CLOSER = 6
const SPECIAL = 7

/** No file has more tokens than characters. These buffers serve all files in turn, but for the few that are longer. */
const SHARED_LENGTH = 1 << 17
const sharedTokens = new Tokens(SHARED_LENGTH)
const sharedUnits = new Uint16Array(SHARED_LENGTH)

/** What each UTF-16 unit starts. One that is `special` goes to `punctuation`, and any other sign is a token. */
export function characterClasses(special: string): Uint8Array {
  const classes = new Uint8Array(0x10000).fill(SPACE, 0, Char.Space + 1).fill(SIGN, Char.Space + 1, 0x80)
  const letters = 'abcdefghijklmnopqrstuvwxyz'
  for (const [kind, characters] of [
    [NAME, `${letters}${letters.toUpperCase()}_$`],
    [DIGIT, '0123456789'],
    [SPACE, '\u00A0\uFEFF'],
    [LINE, '\n\r'],
    [OPENER, '([{'],
    [CLOSER, ')]}'],
    [SPECIAL, special],
  ] as const)
    for (const character of characters) classes[character.charCodeAt(0)] = kind
  return classes
}

export interface Lexed {
  tokens: Tokens
  comments: { start: number; end: number }[]
  fault: { offset: number; cause: string } | undefined
}

/** What the lexers of Swift and Objective-C have in common: names, numbers, comments and brackets. */
export abstract class Scanner {
  protected readonly tokens: Tokens
  protected spacing: number = Spacing.Line
  /** The tokens that wait for their partners. */
  protected readonly openers: number[] = []
  /** In an interpolation, a closing bracket may lead back into text. */
  protected isInLiteral = false
  private readonly units: Uint16Array
  private readonly comments: Lexed['comments'] = []
  private fault: Lexed['fault']

  constructor(
    protected readonly text: string,
    private readonly classes: Uint8Array,
  ) {
    const fits = text.length < SHARED_LENGTH
    this.tokens = fits ? sharedTokens : new Tokens(text.length + 1)
    this.tokens.count = 0
    // An array is read much faster than a string. The last unit ends a name.
    this.units = fits ? sharedUnits : new Uint16Array(text.length + 1)
    Buffer.from(this.units.buffer).write(text, 'utf16le')
    this.units[text.length] = Char.LineFeed
  }

  run(): Lexed {
    const { tokens } = this
    this.scan(0, this.text.length)
    this.finish?.()
    for (const token of this.openers) tokens.partners[token] = tokens.count
    return { tokens: tokens.trimmed(), comments: this.comments, fault: this.fault }
  }

  /** Reads the tokens that start before `end`. Much of a run is spent here, so it deals with names and signs itself. */
  protected scan(from: number, end: number): number {
    const { tokens, classes, openers } = this
    const { kinds, spacings, starts, ends, hashes, partners } = tokens
    const text = this.units
    let { count } = tokens
    let { spacing } = this
    let offset = from
    while (offset < end) {
      const start = offset++
      let code = text[start] ?? 0
      const kind = classes[code]
      if (kind === SPACE) {
        if (spacing === Spacing.None) spacing = Spacing.Space
        while (offset < end && text[offset] === Char.Space) offset++
        continue
      }
      if (kind === LINE) {
        spacing = Spacing.Line
        continue
      }
      let hash = 0
      if (kind === NAME) {
        // As `hashOfName` does it.
        for (hash = code; (classes[(code = text[offset] ?? 0)] ?? 0) <= DIGIT; offset++)
          hash = ((hash << 5) - hash + code) | 0
        hash ||= 1
        code = Token.Name
      } else if (kind === OPENER && openers.length < MAX_NESTING) openers.push(count)
      else if (
        kind === CLOSER &&
        !this.isInLiteral &&
        openers.length > 0 &&
        kinds[openers[openers.length - 1] ?? 0] === openerOf(code)
      )
        partners[openers.pop() ?? 0] = count
      else if (kind !== SIGN) {
        tokens.count = count
        this.spacing = spacing
        offset = this.unusual(kind, code, start)
        count = tokens.count
        spacing = this.spacing
        continue
      }
      kinds[count] = code
      spacings[count] = spacing
      starts[count] = start
      ends[count] = offset
      hashes[count] = hash
      partners[count] = count++
      spacing = Spacing.None
    }
    tokens.count = count
    this.spacing = spacing
    return offset
  }

  /** Reads what starts with a special character, or with a closing bracket that is not plain, and returns where it ends. */
  protected abstract punctuation(code: number, start: number): number

  protected finish?(): void

  /** Whether no closing bracket may reach past this opener. */
  protected abstract isBarrier(opener: number): boolean

  protected add(kind: number, start: number, end: number, hash = 0): number {
    const { tokens } = this
    const index = tokens.count++
    tokens.kinds[index] = kind
    tokens.spacings[index] = this.spacing
    tokens.starts[index] = start
    tokens.ends[index] = end
    tokens.hashes[index] = hash
    tokens.partners[index] = index
    this.spacing = Spacing.None
    return end
  }

  protected comment(start: number, end: number, isLine: boolean): number {
    this.comments.push({ start, end })
    this.spacing = Math.max(
      this.spacing,
      !isLine && /[\n\r]/.test(this.text.slice(start, end)) ? Spacing.Line : Spacing.Space,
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

  private unusual(kind: number | undefined, code: number, start: number): number {
    if (kind === OPENER) return this.open(code, start)
    if (kind !== DIGIT) return this.punctuation(code, start)
    NUMBER.lastIndex = start
    NUMBER.test(this.text)
    return this.add(Token.Number, start, NUMBER.lastIndex)
  }
}
