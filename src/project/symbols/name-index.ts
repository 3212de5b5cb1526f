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

const BUCKETS = 1 << 16

/** Finds where a name stands, so that only the code around the names of interest is ever parsed. */
export class NameIndex {
  /** Chains of tokens by bucket. Tokens are numbered through all files, from 1. */
  private readonly heads = new Int32Array(BUCKETS)
  private readonly next: Int32Array
  private readonly firstTokens: number[] = []
  private readonly references = new Map<string, Reference[]>()
  private readonly mentioning = new Map<string, Set<SourceFile>>()
  private readonly declarations = new Map<string, Declaration[]>()

  constructor(readonly files: readonly SourceFile[]) {
    this.next = new Int32Array(files.reduce((sum, file) => sum + file.nameHashes.length, 1))
    let first = 1
    for (const { nameHashes } of files) {
      this.firstTokens.push(first)
      this.chain(nameHashes, first)
      first += nameHashes.length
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

  /** The calls that may have this label. Tokens rule out the others, whose code is then never parsed. */
  callsTo(name: string, label: string | undefined, files?: ReadonlySet<SourceFile>): Reference[] {
    const hash = label === undefined ? undefined : hashOfName(label)
    return this.referencesWhere(
      name,
      ({ file, token }) => files?.has(file) !== false && file.mayBeCallAt(token, hash),
    ).filter((each) => each.arguments)
  }

  /** Those that are written as `qualifier.name`. */
  qualifiedReferences(qualifier: string, name: string): Reference[] {
    const hash = hashOfName(qualifier)
    return this.referencesWhere(
      name,
      ({ file, token }) => file.language === 'objc' || file.nameHashes[token - 2] === hash,
    ).filter(({ receiver }) => receiver?.kind === 'reference' && receiver.name === qualifier)
  }

  assignmentsTo(name: string): Reference[] {
    return this.referencesWhere(name, ({ file, token }) => file.mayBeAssignedAt(token)).filter(
      ({ assigned }) => assigned,
    )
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

  filesMentioning(name: string): ReadonlySet<SourceFile> {
    return cached(this.mentioning, name, () => new Set(this.occurrencesOf(name).map(({ file }) => file)))
  }

  referencesWhere(name: string, isWorthParsing: (occurrence: Occurrence) => boolean): Reference[] {
    const references: Reference[] = []
    for (const occurrence of this.occurrencesOf(name)) {
      const reference = isWorthParsing(occurrence) ? occurrence.file.referenceAt(occurrence.token) : undefined
      if (reference?.name === name) references.push(reference)
    }
    return references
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

  /** Each token that may spell the name. */
  occurrencesOf(name: string): Occurrence[] {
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
