import { cached, compact, flatMap, memoized } from '../../common/collections.js'
import { hashOfName } from '../../source/name-hash.js'
import {
  type Declaration,
  isOperatorName,
  type Reference,
  type SourceFile,
  SUBSCRIPT,
} from '../../source/syntax.js'
import type { TokenIndex } from '../../source/token-index.js'
import { TokenChains } from './token-chains.js'

export interface Occurrence {
  file: SourceFile
  token: number
}

/** Rules a token out, so that the code around it is not parsed. */
export type TokenTest = (tokenIndex: TokenIndex, token: number) => boolean

/** Finds where a name stands, so that only the code around the names of interest is ever parsed. */
export class NameIndex {
  private readonly names: TokenChains
  private readonly declaring: TokenChains
  private readonly labelled = new Map<string, Reference[]>()

  constructor(readonly files: readonly SourceFile[]) {
    this.names = new TokenChains(files)
    this.declaring = new TokenChains(
      files,
      files.map((file) => file.declaringTokens()),
    )
  }

  readonly referencesTo = memoized((name: string): Reference[] => {
    if (name !== SUBSCRIPT && !isOperatorName(name)) return this.referencesWhere(name, () => true)
    return this.filesSpelling(name === SUBSCRIPT ? '[' : name).flatMap((file) =>
      file.unnamedReferences().filter((each) => each.name === name),
    )
  })

  referencesWhere(name: string, test: TokenTest, files?: ReadonlySet<SourceFile>): Reference[] {
    return referencesAmong(within(files, this.occurrencesOf(name)), name, test)
  }

  callsWhere(name: string, test: TokenTest, files?: ReadonlySet<SourceFile>): Reference[] {
    return referencesAmong(within(files, this.possibleCalls(name)), name, test).filter(
      (each) => each.arguments,
    )
  }

  /** The calls that may have this label. */
  callsTo(name: string, label: string | undefined, files?: ReadonlySet<SourceFile>): Reference[] {
    const test: TokenTest = (tokenIndex, token) => tokenIndex.mayHaveLabel(token, label)
    if (files) return this.callsWhere(name, test, files)
    return cached(this.labelled, `${name} ${label ?? ''}`, () => this.callsWhere(name, test))
  }

  /** Those that are written as `qualifier.name`. */
  qualifiedReferences(qualifier: string, name: string): Reference[] {
    const hash = hashOfName(name)
    return flatMap(this.occurrencesOf(qualifier), ({ file, token }) => {
      const next = token + (file.language === 'objc' && file.tokenIndex.nameHashes[token + 1] ? 1 : 2)
      const reference = file.tokenIndex.nameHashes[next] === hash ? file.referenceAt(next) : undefined
      const { receiver } = reference ?? {}
      return reference?.name === name && receiver?.kind === 'reference' && receiver.name === qualifier
        ? reference
        : []
    })
  }

  /** An extension of `A.B` is found under `B`. */
  readonly declarationsNamed = memoized((name: string): Declaration[] => {
    const candidates = isOperatorName(name)
      ? this.filesSpelling(`func ${name}`).flatMap((file) => file.declarations())
      : this.declarationsWhere(name)
    return compact(candidates.filter((each) => each.name === name || each.name.endsWith(`.${name}`)))
  })

  /** Those of any type that may have this label. */
  initializersTaking(label: string): Declaration[] {
    const test: TokenTest = (tokenIndex, token) => tokenIndex.mayDeclareLabel(token, label)
    return this.declarationsWhere('init', test).filter(({ name }) => name === 'init')
  }

  readonly filesMentioning = memoized(
    (name: string): ReadonlySet<SourceFile> => new Set(this.occurrencesOf(name).map(({ file }) => file)),
  )

  /** Each token that may spell the name. */
  readonly occurrencesOf = memoized((name: string): readonly Occurrence[] => compact(found(this.names, name)))

  private readonly possibleCalls = memoized((name: string): Occurrence[] =>
    found(this.names, name, (tokenIndex, token) => tokenIndex.mayBeCalled(token)),
  )

  private declarationsWhere(name: string, test?: TokenTest): Declaration[] {
    return flatMap(found(this.declaring, name, test), ({ file, token }) => file.declarationAt(token) ?? [])
  }

  private filesSpelling(text: string): SourceFile[] {
    return this.files.filter((file) => file.text.includes(text))
  }
}

function found(chains: TokenChains, name: string, test?: TokenTest): Occurrence[] {
  const occurrences: Occurrence[] = []
  chains.forEach(hashOfName(name), (file, token) => {
    if (!test || test(file.tokenIndex, token)) occurrences.push({ file, token })
  })
  return occurrences
}

function within(
  files: ReadonlySet<SourceFile> | undefined,
  occurrences: readonly Occurrence[],
): readonly Occurrence[] {
  return files ? occurrences.filter(({ file }) => files.has(file)) : occurrences
}

function referencesAmong(occurrences: readonly Occurrence[], name: string, test: TokenTest): Reference[] {
  const references: Reference[] = []
  for (const { file, token } of occurrences) {
    const reference = test(file.tokenIndex, token) ? file.referenceAt(token) : undefined
    if (reference?.name === name) references.push(reference)
  }
  return references
}
