import {
  type Declaration,
  hashOfName,
  isOperatorName,
  type Reference,
  type SourceFile,
  SUBSCRIPT,
} from '../../source/syntax.js'
import { cached, unique } from '../collections.js'

interface Occurrence {
  file: SourceFile
  token: number
}

const BUCKETS = 1 << 16

/** Finds where a name stands, so that only the code around the names of interest is ever parsed. */
export class NameIndex {
  /** Chains of tokens by bucket. Tokens are numbered through all files, from 1. */
  private readonly heads = new Int32Array(BUCKETS)
  private readonly next: Int32Array
  private readonly firstTokens: number[] = []
  private readonly references = new Map<string, Reference[]>()
  private readonly declarations = new Map<string, Declaration[]>()

  constructor(private readonly files: readonly SourceFile[]) {
    this.next = new Int32Array(files.reduce((sum, file) => sum + file.nameHashes.length, 1))
    let first = 1
    for (const { nameHashes } of files) {
      this.firstTokens.push(first)
      this.chain(nameHashes, first)
      first += nameHashes.length
    }
  }

  /** With `companion`, only in the files that have that word too. */
  referencesTo(name: string, companion = name): Reference[] {
    return cached(this.references, `${name} ${companion}`, () => {
      if (name === SUBSCRIPT || isOperatorName(name)) {
        return this.filesSpelling(name === SUBSCRIPT ? '[' : name).flatMap((file) =>
          file.unnamedReferences().filter((each) => each.name === name),
        )
      }
      const files = companion === name ? undefined : new Set(this.filesMentioning(companion))
      return (files?.size === 0 ? [] : this.occurrencesOf(name))
        .flatMap(({ file, token }) => (files?.has(file) === false ? [] : (file.referenceAt(token) ?? [])))
        .filter((reference) => reference.name === name)
    })
  }

  /** An extension of `A.B` is found under `B`. */
  declarationsNamed(name: string): Declaration[] {
    return cached(this.declarations, name, () => {
      const candidates = isOperatorName(name)
        ? this.filesSpelling(`func ${name}`).flatMap((file) => file.declarations())
        : this.occurrencesOf(name).flatMap(({ file, token }) => file.declarationAt(token) ?? [])
      return candidates.filter(
        (declaration) => declaration.name === name || declaration.name.endsWith(`.${name}`),
      )
    })
  }

  filesMentioning(name: string): SourceFile[] {
    return unique(this.occurrencesOf(name).map(({ file }) => file))
  }

  private filesSpelling(text: string): SourceFile[] {
    return this.files.filter((file) => file.text.includes(text))
  }

  private chain(hashes: Int32Array, first: number): void {
    const { heads, next } = this
    for (let token = 0; token < hashes.length; token++) {
      const hash = hashes[token]
      if (!hash) continue
      next[first + token] = heads[hash & (BUCKETS - 1)] ?? 0
      heads[hash & (BUCKETS - 1)] = first + token
    }
  }

  private occurrencesOf(name: string): Occurrence[] {
    const hash = hashOfName(name)
    const found: Occurrence[] = []
    let fileIndex = this.files.length - 1
    for (let number = this.heads[hash & (BUCKETS - 1)]; number; number = this.next[number]) {
      while ((this.firstTokens[fileIndex] ?? 0) > number) fileIndex--
      const file = this.files[fileIndex]
      const token = number - (this.firstTokens[fileIndex] ?? 0)
      if (file?.nameHashes[token] === hash) found.push({ file, token })
    }
    return found.reverse()
  }
}
