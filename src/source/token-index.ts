import { cached } from '../common/collections.js'
import { Brackets } from './destinations/brackets.js'
import { type Site, sitesOfLiterals } from './literal-sites.js'
import { hashOfName } from './name-hash.js'
import { Char, Spacing, Token, type Tokens } from './tokens.js'

export interface Literal {
  start: number
  end: number
  /** Its text, split at the interpolations. */
  segments: string[]
}

/** How one language writes its string literals. */
export interface LiteralSyntax {
  language: 'swift' | 'objc'
  /** The evaluated text of the literal that starts at the token, split at its interpolations. */
  segmentsAt: (text: string, tokens: Tokens, token: number) => string[]
}

export interface ChainLink {
  name: string
  start: number
  hasArguments: boolean
}

const LOWER_CASE_BIT = 0x20
const INIT = hashOfName('init')

/** The names that the files write as `Type.name`, by type. Those written as `.name` are under ''. */
export function staticMembersIn(files: readonly { tokenIndex: TokenIndex }[]): Map<string, string[]> {
  const members = new Map<string, string[]>()
  const seen = new Set<number>()
  for (const { tokenIndex } of files) tokenIndex.addStaticMembers(members, seen)
  return members
}

/** What a file's tokens show without parsing. The questions that start with `may` only ever rule out. */
export class TokenIndex {
  /** For each token, the `hashOfName` of its text, or 0 when it is no name. */
  readonly nameHashes: Int32Array
  readonly brackets: Brackets
  private knownLiterals: Literal[] | undefined
  private sites: Map<number, Site> | undefined

  constructor(
    private readonly text: string,
    private readonly tokens: Tokens,
    private readonly dialect: LiteralSyntax,
  ) {
    this.nameHashes = tokens.hashes
    this.brackets = new Brackets(text, tokens, dialect.language === 'objc')
  }

  literals(): readonly Literal[] {
    return (this.knownLiterals ??= this.readLiterals())
  }

  private readLiterals(): Literal[] {
    const { text, tokens, dialect } = this
    const literals: Literal[] = []
    const { kinds, count } = tokens
    for (let token = 0; token < count; token++)
      if (kinds[token] === Token.String || kinds[token] === Token.StringHead)
        literals.push({
          start: tokens.starts[token] ?? 0,
          end: tokens.ends[token] ?? 0,
          segments: dialect.segmentsAt(text, tokens, token),
        })
    return literals
  }

  siteOfLiteral(start: number): Site | undefined {
    this.sites ??= sitesOfLiterals(this.text, this.tokens, this.dialect.language === 'objc')
    return this.sites.get(start)
  }

  /** Whether a token starts here, which none does inside a comment or a literal. */
  isCode(offset: number): boolean {
    return this.tokens.starts.includes(offset)
  }

  /** The names before the token, as in `L10n.Home.title`: none for `.title`, and nothing where no such stand. */
  qualifiersOf(token: number): string[] | undefined {
    const { kinds, spacings, hashes } = this.tokens
    if (kinds[token - 1] !== Char.Dot || this.followsValue(token - 1)) return undefined
    const names: string[] = []
    for (
      let each = token;
      kinds[each - 1] === Char.Dot && spacings[each - 1] !== Spacing.Space && hashes[each - 2];
      each -= 2
    )
      names.unshift(this.spelling(each - 2))
    return names
  }

  /** The name at the token and those that follow it after dots, if it follows none itself. */
  chainAt(first: number): ChainLink[] {
    const { kinds, starts, hashes, partners } = this.tokens
    const links: ChainLink[] = []
    for (let token = kinds[first - 1] === Char.Dot ? -1 : first; token >= 0 && hashes[token];) {
      const last = kinds[token + 1] === Char.OpenParen ? (partners[token + 1] ?? token) : token
      links.push({ name: this.spelling(token), start: starts[token] ?? 0, hasArguments: last > token + 2 })
      token = kinds[last + 1] === Char.Dot ? last + 2 : -1
    }
    return links
  }

  /** `seen` has a number for each member that is known. */
  addStaticMembers(members: Map<string, string[]>, seen: Set<number>): void {
    const { kinds, spacings, hashes, starts, count } = this.tokens
    for (let dot = 1; dot < count; dot++) {
      if (kinds[dot] !== Char.Dot) continue
      const hash = hashes[dot + 1]
      const qualifier = spacings[dot] === Spacing.None ? (hashes[dot - 1] ?? 0) : 0
      const initial = qualifier ? this.text.charCodeAt(starts[dot - 1] ?? 0) : 0
      if (!hash || (initial >= 0x61 && initial <= 0x7a) || (!qualifier && this.followsValue(dot))) continue
      if (seen.size === seen.add((Math.imul(qualifier, 0x9e3779b1) + hash) | 0).size) continue
      cached(members, qualifier ? this.spelling(dot - 1) : '', () => []).push(this.spelling(dot + 1))
    }
  }

  /** Whether the call may have this label. With '', whether its first argument may have none. */
  mayHaveLabel(token: number, label: string | undefined): boolean {
    const { kinds } = this.tokens
    if (label === '') return kinds[token + 1] !== Char.OpenParen || kinds[token + 3] !== Char.Colon
    return label === undefined || this.argumentLabelled(token, label) !== undefined
  }

  /** Whether the function that is declared at the token may have a parameter with this label. */
  mayDeclareLabel(token: number, label: string): boolean {
    const { kinds, hashes, partners } = this.tokens
    if (this.dialect.language === 'objc' || kinds[token + 1] !== Char.OpenParen) return true
    return hashes.subarray(token + 2, partners[token + 1]).includes(hashOfName(label))
  }

  /** Whether the call's argument with this label may be anything but one plain literal. */
  mayPassCode(token: number, label: string): boolean {
    const { kinds } = this.tokens
    const value = this.argumentLabelled(token, label)
    return value !== undefined && !(kinds[value] === Token.String && kinds[value + 1] === Char.Comma)
  }

  /** Whether a literal or a `.name` may be an argument of the call, or an arm or an element of one. */
  mayPassLiteral(token: number): boolean {
    const { kinds, partners, hashes } = this.tokens
    if (kinds[token + 1] !== Char.OpenParen) return kinds[token + 1] === Char.Less
    for (let each = token + 2; each < (partners[token + 1] ?? 0); each++) {
      const kind = kinds[each]
      if (kind === Token.String || kind === Token.StringHead) return true
      if (kind === Char.Dot && !hashes[each - 1] && !this.followsValue(each)) return true
      if (kind === Char.OpenBrace || (kind === Char.OpenParen && hashes[each - 1]))
        each = partners[each] ?? each
    }
    return false
  }

  isAssigned(token: number): boolean {
    const { kinds } = this.tokens
    return kinds[token + 1] === Char.Equals && kinds[token + 2] !== Char.Equals
  }

  mayBeAssignedLiteral(token: number): boolean {
    const { kinds, spacings } = this.tokens
    if (!this.isAssigned(token)) return false
    for (
      let each = token + 2;
      each === token + 2 ||
      (spacings[each] ?? Spacing.Line) !== Spacing.Line ||
      kinds[each] === Char.Question;
      each++
    )
      if (
        kinds[each] === Token.String ||
        kinds[each] === Token.StringHead ||
        kinds[each] === Char.OpenBracket
      )
        return true
    return false
  }

  mayBeCalled(token: number): boolean {
    const { kinds, hashes } = this.tokens
    const next = kinds[token + 1]
    if (next === Char.OpenParen || next === Char.Less)
      return hashes[token] !== INIT || kinds[token - 1] === Char.Dot
    return (
      this.dialect.language === 'objc' &&
      (next === Char.Colon || next === Token.Name || next === Char.CloseBracket)
    )
  }

  /** The first token of the argument. */
  private argumentLabelled(token: number, label: string): number | undefined {
    const { kinds, hashes, partners, count } = this.tokens
    const isSelector = this.dialect.language === 'objc'
    if (!isSelector && kinds[token + 1] === Char.Less) return token
    const hash = isSelector ? 0 : hashOfName(label)
    for (let each = isSelector ? token : token + 2; each < count; each = (partners[each] ?? each) + 1) {
      const kind = kinds[each]
      if (kind === Char.CloseParen || kind === Char.CloseBracket || kind === Char.CloseBrace) break
      if (kind === Char.Semicolon) break
      if (
        kinds[each + 1] === Char.Colon &&
        (isSelector ? this.endsWithWord(each, label) : hashes[each] === hash)
      )
        return each + 2
    }
    return undefined
  }

  /** A selector's first label is the end of a longer word, where it starts with a capital. */
  private endsWithWord(token: number, word: string): boolean {
    const start = (this.tokens.ends[token] ?? 0) - word.length
    return (
      (this.text.charCodeAt(start) | LOWER_CASE_BIT) === word.charCodeAt(0) &&
      this.text.startsWith(word.slice(1), start + 1)
    )
  }

  private followsValue(dot: number): boolean {
    const kind = this.tokens.kinds[dot - 1]
    const isEnd =
      kind === Char.CloseParen || kind === Char.CloseBracket || kind === Char.Question || kind === Char.Bang
    return isEnd && this.tokens.spacings[dot] === Spacing.None
  }

  spelling(token: number): string {
    return this.tokens.spelling(token, this.text)
  }
}
