import { countWhile } from '../../source/bisect.js'
import type { Glance } from '../../source/glance.js'
import {
  type Declaration,
  hashOfName,
  isOperatorName,
  type Reference,
  type SourceFile,
  SUBSCRIPT,
} from '../../source/syntax.js'
import { cached } from '../collections.js'

export interface Occurrence {
  file: SourceFile
  token: number
}

/** Rules a token out, so that the code around it is not parsed. */
export type TokenTest = (glance: Glance, token: number) => boolean

/** The tokens of all files, numbered from 1, in chains by the hash of their names. */
class Chains {
  private readonly heads: Int32Array
  private readonly next: Int32Array

  constructor(size: number) {
    this.heads = new Int32Array(2 ** Math.ceil(Math.log2(16 + size / 8)))
    this.next = new Int32Array(size)
  }

  /** Adds the names of one file, or those at some of its tokens, which must ascend. */
  add(first: number, hashes: Int32Array, tokens?: readonly number[]): void {
    const { heads, next } = this
    const mask = heads.length - 1
    const { length } = tokens ?? hashes
    for (let index = 0, last = -1; index < length; index++) {
      const token = tokens ? (tokens[index] ?? 0) : index
      const hash = hashes[token]
      if (!hash || token <= last) continue
      next[first + token] = heads[hash & mask] ?? 0
      heads[hash & mask] = first + token
      last = token
    }
  }

  numbersOf(hash: number): number[] {
    const numbers: number[] = []
    for (let number = this.heads[hash & (this.heads.length - 1)]; number; number = this.next[number])
      numbers.push(number)
    return numbers.reverse()
  }
}

/** Finds where a name stands, so that only the code around the names of interest is ever parsed. */
export class NameIndex {
  private readonly names: Chains
  private readonly declaring: Chains
  private readonly firstTokens: number[] = []
  private readonly occurrences = new Map<string, Occurrence[]>()
  private readonly calls = new Map<string, Occurrence[]>()
  private readonly references = new Map<string, Reference[]>()
  private readonly mentioning = new Map<string, Set<SourceFile>>()
  private readonly declarations = new Map<string, Declaration[]>()

  constructor(readonly files: readonly SourceFile[]) {
    const size = files.reduce((sum, file) => sum + file.glance.nameHashes.length, 1)
    this.names = new Chains(size)
    this.declaring = new Chains(size)
    let first = 1
    for (const file of files) {
      this.firstTokens.push(first)
      this.add(file, first)
      first += file.glance.nameHashes.length
    }
  }

  referencesTo(name: string): Reference[] {
    return cached(this.references, name, () => {
      if (name !== SUBSCRIPT && !isOperatorName(name)) return this.referencesWhere(name, () => true)
      return this.filesSpelling(name === SUBSCRIPT ? '[' : name).flatMap((file) =>
        file.unnamedReferences().filter((each) => each.name === name),
      )
    })
  }

  referencesWhere(name: string, test: TokenTest): Reference[] {
    return referencesAmong(this.occurrencesOf(name), name, test)
  }

  callsWhere(name: string, test: TokenTest, files?: ReadonlySet<SourceFile>): Reference[] {
    const calls = cached(this.calls, name, () =>
      this.found(this.names, name).filter(({ file, token }) => file.glance.mayBeCalled(token)),
    )
    return referencesAmong(files ? calls.filter(({ file }) => files.has(file)) : calls, name, test).filter(
      (each) => each.arguments,
    )
  }

  /** The calls that may have this label. */
  callsTo(name: string, label: string | undefined, files?: ReadonlySet<SourceFile>): Reference[] {
    return this.callsWhere(name, (glance, token) => glance.mayHaveLabel(token, label), files)
  }

  /** Those that are written as `qualifier.name`. */
  qualifiedReferences(qualifier: string, name: string): Reference[] {
    const hash = hashOfName(name)
    return this.occurrencesOf(qualifier).flatMap(({ file, token }) => {
      const next = token + (file.language === 'objc' && file.glance.nameHashes[token + 1] ? 1 : 2)
      const reference = file.glance.nameHashes[next] === hash ? file.referenceAt(next) : undefined
      const { receiver } = reference ?? {}
      return reference?.name === name && receiver?.kind === 'reference' && receiver.name === qualifier
        ? reference
        : []
    })
  }

  /** An extension of `A.B` is found under `B`. */
  declarationsNamed(name: string): Declaration[] {
    return cached(this.declarations, name, () => {
      const candidates = isOperatorName(name)
        ? this.filesSpelling(`func ${name}`).flatMap((file) => file.declarations())
        : this.found(this.declaring, name).flatMap(({ file, token }) => file.declarationAt(token) ?? [])
      return candidates.filter((each) => each.name === name || each.name.endsWith(`.${name}`))
    })
  }

  filesMentioning(name: string): ReadonlySet<SourceFile> {
    return cached(this.mentioning, name, () => new Set(this.occurrencesOf(name).map(({ file }) => file)))
  }

  /** Each token that may spell the name. */
  occurrencesOf(name: string): readonly Occurrence[] {
    return cached(this.occurrences, name, () => this.found(this.names, name))
  }

  private filesSpelling(text: string): SourceFile[] {
    return this.files.filter((file) => file.text.includes(text))
  }

  private add(file: SourceFile, first: number): void {
    const hashes = file.glance.nameHashes
    this.names.add(first, hashes)
    this.declaring.add(first, hashes, file.declaringTokens())
  }

  private found(chains: Chains, name: string): Occurrence[] {
    const { files, firstTokens } = this
    const hash = hashOfName(name)
    const found: Occurrence[] = []
    let index = 0
    for (const number of chains.numbersOf(hash)) {
      if (number >= (firstTokens[index + 1] ?? Infinity))
        index = countWhile(firstTokens, (first) => first <= number) - 1
      const file = files[index]
      const token = number - (firstTokens[index] ?? 0)
      if (file?.glance.nameHashes[token] === hash) found.push({ file, token })
    }
    return found
  }
}

function referencesAmong(occurrences: readonly Occurrence[], name: string, test: TokenTest): Reference[] {
  const references: Reference[] = []
  for (const { file, token } of occurrences) {
    const reference = test(file.glance, token) ? file.referenceAt(token) : undefined
    if (reference?.name === name) references.push(reference)
  }
  return references
}
