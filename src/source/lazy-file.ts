import { type Parsed, Parser } from './parser.js'
import type { Lexed } from './scanner.js'
import type { Annotated, ChainLink, Declaration, Literal, Reference, SourceFile } from './syntax.js'
import { Char, Gap, Token, type Tokens } from './tokens.js'

/** How one language is read. */
export interface Dialect {
  language: SourceFile['language']
  lex(text: string): Lexed
  /** Parses the declarations, and defers their bodies. */
  parseOutline(parser: Parser): void
  /** False where the token is surely no declaration's name, which spares the parsing. */
  mayDeclare(tokens: Tokens, token: number): boolean
  /** The evaluated text of the literal that starts at the token, split at its interpolations. */
  segmentsAt(text: string, tokens: Tokens, token: number): string[]
}

/** Lexes at once, parses the declarations on the first question, and each body on the first about it. */
export class LazyFile implements SourceFile {
  readonly language: SourceFile['language']
  readonly comments: SourceFile['comments']
  readonly fault: SourceFile['fault']
  readonly nameHashes: Int32Array
  private readonly tokens: Tokens
  private parsed: Parsed | undefined
  private allLiterals: Literal[] | undefined

  constructor(
    readonly path: string,
    readonly text: string,
    private readonly dialect: Dialect,
  ) {
    const { tokens, comments, fault } = dialect.lex(text)
    this.language = dialect.language
    this.tokens = tokens
    this.comments = comments
    this.fault = fault
    this.nameHashes = tokens.hashes.subarray(0, tokens.count)
  }

  imports(): readonly string[] {
    return this.outline().imports
  }

  declarationAt(token: number): Declaration | undefined {
    return this.dialect.mayDeclare(this.tokens, token) ? this.outline().declarations.get(token) : undefined
  }

  declarations(): Declaration[] {
    return [...this.outline().declarations.values()]
  }

  unnamedReferences(): readonly Reference[] {
    return this.whole().unnamedReferences
  }

  annotated(): readonly Annotated[] {
    return this.whole().annotated
  }

  referenceAt(token: number): Reference | undefined {
    const { deferred, references } = this.outline()
    let low = 0
    let high = deferred.length
    while (low < high) {
      const middle = (low + high) >> 1
      if ((deferred[middle]?.last ?? 0) <= token) low = middle + 1
      else high = middle
    }
    const body = deferred[low]
    if (body && body.first < token) body.parse()
    return references.get(token)
  }

  literals(): readonly Literal[] {
    if (this.allLiterals) return this.allLiterals
    const { text, tokens, dialect } = this
    const { kinds, starts, count } = tokens
    const literals: Literal[] = []
    for (let token = 0; token < count; token++) {
      if (kinds[token] === Token.String || kinds[token] === Token.StringHead)
        literals.push({ start: starts[token] ?? 0, segments: dialect.segmentsAt(text, tokens, token) })
    }
    return (this.allLiterals = literals)
  }

  qualifierAt(token: number): string | undefined {
    const { kinds, gaps, starts, ends, hashes } = this.tokens
    if (kinds[token - 1] !== Char.Dot) return undefined
    const receiver = token - 2
    if (hashes[receiver] && gaps[token - 1] === Gap.None)
      return this.text.slice(starts[receiver], ends[receiver])
    return gaps[token - 1] === Gap.None && isEndOfValue(kinds[receiver]) ? undefined : ''
  }

  chainAt(first: number): ChainLink[] {
    const { kinds, starts, ends, hashes, partners } = this.tokens
    const links: ChainLink[] = []
    for (let token = kinds[first - 1] === Char.Dot ? -1 : first; hashes[token];) {
      const last = kinds[token + 1] === Char.OpenParen ? (partners[token + 1] ?? token) : token
      const start = starts[token] ?? 0
      links.push({ name: this.text.slice(start, ends[token]), start, hasArguments: last > token + 2 })
      token = kinds[last + 1] === Char.Dot ? last + 2 : -1
    }
    return links
  }

  staticMembers(): { qualifier: string; name: string }[] {
    const { text } = this
    const { kinds, starts, ends, hashes, count } = this.tokens
    const members = []
    for (let token = 1; token < count; token++) {
      if (kinds[token - 1] !== Char.Dot || !hashes[token]) continue
      const qualifier = this.qualifierAt(token)
      if (qualifier !== undefined && !/^[a-z$]/.test(qualifier))
        members.push({ qualifier, name: text.slice(starts[token], ends[token]) })
    }
    return members
  }

  mayBeCallAt(token: number, labelHash: number | undefined): boolean {
    const { kinds, hashes, partners } = this.tokens
    // A selector's labels are no tokens of their own.
    if (this.language === 'objc') return kinds[token + 1] !== Char.Star
    if (kinds[token + 1] !== Char.OpenParen) return kinds[token + 1] === Char.Less
    if (labelHash === undefined) return true
    for (let each = token + 2; each < (partners[token + 1] ?? 0); each = (partners[each] ?? each) + 1)
      if (hashes[each] === labelHash && kinds[each + 1] === Char.Colon) return true
    return false
  }

  mayBeAssignedAt(token: number): boolean {
    const { kinds } = this.tokens
    return kinds[token + 1] === Char.Equals && kinds[token + 2] !== Char.Equals
  }

  private whole(): Parsed {
    const parsed = this.outline()
    for (const body of parsed.deferred) body.parse()
    return parsed
  }

  private outline(): Parsed {
    if (!this.parsed) {
      this.parsed = {
        file: this,
        tokens: this.tokens,
        imports: [],
        references: new Map(),
        unnamedReferences: [],
        annotated: [],
        declarations: new Map(),
        deferred: [],
      }
      this.dialect.parseOutline(new Parser(this.parsed))
    }
    return this.parsed
  }
}

function isEndOfValue(kind: number | undefined): boolean {
  return (
    kind === Char.CloseParen || kind === Char.CloseBracket || kind === Char.Question || kind === Char.Bang
  )
}
