import { type Declaration, hashOfName, type Reference, type SourceFile, SUBSCRIPT } from '../syntax.js'
import { lex } from './lexer.js'
import { type Parsed, Parser } from './parser.js'
import { parseStatements } from './statements.js'
import { Char, type Tokens } from './tokens.js'

const DECLARING_WORDS = new Set(
  'let var func case struct class enum protocol actor extension typealias associatedtype'
    .split(' ')
    .map(hashOfName),
)
const SELF_NAMING_WORDS = ['init', SUBSCRIPT].map(hashOfName)

/** Lexes at once, parses the declarations on the first question, and each body on the first about it. */
export class SwiftFile implements SourceFile {
  readonly comments: SourceFile['comments']
  readonly fault: SourceFile['fault']
  readonly nameHashes: Int32Array
  private readonly tokens: Tokens
  private parsed: Parsed | undefined

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    const { tokens, comments, fault } = lex(text)
    this.tokens = tokens
    this.comments = comments
    this.fault = fault
    this.nameHashes = tokens.hashes.subarray(0, tokens.count)
  }

  imports(): readonly string[] {
    return this.outline().imports
  }

  declarationAt(token: number): Declaration | undefined {
    const { hashes, kinds } = this.tokens
    const before = kinds[token - 1]
    const mayDeclare =
      DECLARING_WORDS.has(hashes[token - 1] ?? 0) ||
      SELF_NAMING_WORDS.includes(hashes[token] ?? 0) ||
      before === Char.Comma ||
      before === Char.Dot
    return mayDeclare ? this.outline().declarations.get(token) : undefined
  }

  declarations(): Declaration[] {
    return [...this.outline().declarations.values()]
  }

  unnamedReferences(): readonly Reference[] {
    const { deferred, unnamedReferences } = this.outline()
    for (const body of deferred) body.parse()
    return unnamedReferences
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

  private outline(): Parsed {
    if (!this.parsed) {
      this.parsed = {
        file: this,
        tokens: this.tokens,
        imports: [],
        references: new Map(),
        unnamedReferences: [],
        declarations: new Map(),
        deferred: [],
      }
      parseStatements(new Parser(this.parsed))
    }
    return this.parsed
  }
}
