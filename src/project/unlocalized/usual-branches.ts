import { memoized } from '../../common/collections.js'
import type { NameIndex, Occurrence } from '../../semantics/symbols/name-index.js'
import { isInFlaggedBranch } from '../../source/debug-branches.js'
import { type Branch, branchesAround } from '../../source/destinations/branches.js'
import type { Declaration, SourceFile } from '../../source/syntax.js'
import { Char } from '../../source/tokens.js'

const UNWRAPS = /\b(let|var|case|try)\b|!= *nil|[#@]available|\bas\?/
/** Then the code is for some builds, some staff or one language. */
const NOT_FOR_ALL =
  /#unavailable|debug|internal|beta|testflight|feature|experiment|flag|environment|staff|locale/i
const NAME = /(?<![!\w])[a-z_]\w*/g
const CASE_NAME = /\.([a-z]\w*)/g
/** The cases of such an enum also come from data. */
const MAKES_CASES = /^(String|U?Int\d*|CaseIterable|Codable|Decodable)$/
const MAX_USES = 40

/** Tells the branches that users take from those that guard against what may never happen. */
export class UsualBranches {
  /** Whether all that has the name is declared false, and is given no other value. */
  private readonly isAlwaysFalse = memoized((name: string): boolean => {
    const declarations = this.index.declarationsNamed(name)
    const isFalse = ({ value }: Declaration): boolean => value?.kind === 'atom' && value.name === 'false'
    if (declarations.length === 0 || !declarations.every(isFalse)) return false
    const occurrences = this.index.occurrencesOf(name)
    return (
      occurrences.length <= MAX_USES &&
      !occurrences.some(mayChange) &&
      this.index.occurrencesOf(`$${name}`).length === 0
    )
  })

  /** Whether it names only cases that code tests for, and never makes. */
  private readonly isNeverMade = memoized((name: string): boolean => {
    const cases = this.index.declarationsNamed(name).filter(({ kind }) => kind === 'case')
    const occurrences = this.index.occurrencesOf(name)
    return (
      cases.length > 0 &&
      occurrences.length <= MAX_USES &&
      !cases.some(({ parent }) => parent?.supertypes.some((each) => MAKES_CASES.test(each))) &&
      !occurrences.some(makesCase)
    )
  })

  constructor(private readonly index: NameIndex) {}

  holdAt(file: SourceFile, offset: number): boolean {
    return (
      !isInFlaggedBranch(file, offset) && branchesAround(file, offset).every((each) => this.isUsual(each))
    )
  }

  private isUsual({ kind, condition }: Branch): boolean {
    switch (kind) {
      case 'guard':
      case 'default':
        return false
      case 'else':
        return !UNWRAPS.test(condition)
      case 'if':
        return !NOT_FOR_ALL.test(condition) && !condition.match(NAME)?.some(this.isAlwaysFalse)
      case 'case': {
        const names = Array.from(condition.matchAll(CASE_NAME), ([, name = '']) => name)
        return names.length === 0 || !names.every(this.isNeverMade)
      }
    }
  }
}

function mayChange({ file: { tokenIndex }, token }: Occurrence): boolean {
  const { kinds } = tokenIndex.brackets.tokens
  if (tokenIndex.isAssigned(token)) return tokenIndex.spelling(token + 2) !== 'false'
  const isLabel = kinds[token + 1] === Char.Colon && !/^(let|var)$/.test(tokenIndex.spelling(token - 1))
  return isLabel || kinds[token + 1] === Char.Dot || kinds[token - 1] === Char.Ampersand
}

function makesCase({ file, token }: Occurrence): boolean {
  const start = file.tokenIndex.brackets.tokens.starts[token] ?? 0
  const lineBefore = file.text.slice(file.text.lastIndexOf('\n', start) + 1, start)
  return !/\bcase\b[^:=]*$|[=!]= *[\w.]*$/.test(lineBefore)
}
