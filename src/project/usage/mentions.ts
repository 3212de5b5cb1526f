import { cached, groupBy, lazily } from '../../common/collections.js'
import { KEY_SPECIFIER } from '../../formats/text/specifiers.js'
import type { NameIndex } from '../../semantics/symbols/name-index.js'
import { isOperatorName, type SourceFile } from '../../source/syntax.js'
import { staticMembersIn } from '../../source/token-index.js'
import { imageStem } from '../assets/collect.js'
import { foldedName } from '../lookups/key.js'
import type { Lookup } from '../lookups/lookup.js'
import { type GeneratedAccessors, isGenerated } from './generated.js'
import { PatternSet } from './patterns.js'

const RESOURCE_TYPE = /(Image|Icon|Colou?r|Asset|Resource|Style)s?$/
const SDK_RESOURCE_TYPE = /^(UI|NS)?(Image|Color)$/
const ASSET_CONSTANT = /\bAC(?:Image|Color)Name(\w+)/g
const QUOTED_OR_LINKED = /"([^"\n]{1,200})"|\]\(([^\s()]{1,200})/g
const MAX_NAME_LENGTH = 200
/** It has a specifier, a separator at either end, or what an image's name leaves out. */
const MAY_BE_PART = /[%@~]|^[._-]|[._/-]$|\.[a-z]{3,4}$|-568h$/i
/** Enough of a pattern to tell names apart: three letters, or a part such as `_32`. */
const MIN_LETTERS = /(?:\p{L}.*?){3}|[_-][a-z\d]{2}$/u

/** What the project says anywhere, outside the lookups that were understood. Any of it may reach one. */
export class Mentions {
  private readonly texts = new Set<string>()
  /** Those of generated files, which only count where their accessor is used. */
  private readonly generatedTexts: Map<string, { path: string; start: number }[]>
  private readonly patterns = new PatternSet()
  private readonly members = lazily(() => groupBy(this.readMembers(), ({ qualifier }) => qualifier))

  constructor(
    private readonly index: NameIndex,
    private readonly testFiles: readonly SourceFile[],
    lookups: readonly Lookup[],
    private readonly accessors: GeneratedAccessors,
  ) {
    const spent = new Map<string, Set<number>>()
    for (const { literal, isInline, outcome } of lookups)
      if (literal && isInline && outcome.kind === 'defined')
        cached(spent, literal.path, () => new Set()).add(literal.start)
    const generated: { path: string; start: number; text: string }[] = []
    for (const file of [...index.files, ...testFiles]) {
      const { path } = file
      const starts = spent.get(path)
      const mayBeUnused = isGenerated(file)
      for (const { start, parts } of mentionsIn(file)) {
        if (starts?.has(start)) continue
        if (typeof parts !== 'string') {
          if (!mayBeUnused || !accessors.isInUnusedAccessor({ path, start })) this.patterns.add(parts)
        } else if (mayBeUnused) generated.push({ path, start, text: parts })
        else this.texts.add(parts)
      }
    }
    this.generatedTexts = groupBy(generated, ({ text }) => text)
  }

  /** With `mayBeBuilt`, a name that is made of mentioned parts counts too. */
  has(name: string, mayBeBuilt: boolean): boolean {
    return (
      this.isWritten(name) ||
      this.patterns.fits(name) ||
      (mayBeBuilt && name.length < MAX_NAME_LENGTH && this.isBuilt(name))
    )
  }

  hasName(name: string): boolean {
    return this.index.occurrencesOf(name).length > 0
  }

  /** Whether code may open a table as a file. */
  isFile(table: string): boolean {
    return this.hasText(`${table}.strings`) || (this.hasText(table) && this.hasText('strings'))
  }

  /** Whether code names a static member that folds to this, as it does with Xcode's symbols. */
  hasMember(symbol: string): boolean {
    const members = this.members()
    for (let cut = 0; cut < Math.min(symbol.length, MAX_NAME_LENGTH); cut++)
      if (members.get(symbol.slice(0, cut))?.some(({ names }) => names().has(symbol.slice(cut)))) return true
    return false
  }

  private hasText(text: string): boolean {
    return (
      this.texts.has(text) ||
      (this.generatedTexts.get(text)?.some((place) => !this.accessors.isInUnusedAccessor(place)) ?? false)
    )
  }

  private isWritten(name: string): boolean {
    return this.hasText(name) || this.isCase(name)
  }

  private isCase(name: string): boolean {
    return !isOperatorName(name) && this.index.declarationsNamed(name).some(({ kind }) => kind === 'case')
  }

  private isBuilt(name: string): boolean {
    const isPart = (part: string): boolean =>
      /^\d+$/.test(part) ||
      [part, part.toLowerCase(), part.charAt(0).toLowerCase() + part.slice(1)].some((each) =>
        this.isWritten(each),
      )
    const cuts = name.matchAll(/[._/-]|(?<=\D)(?=\d+$)/g)
    return (
      isPart(name) ||
      Array.from(cuts).some(({ index, 0: cut }) => {
        const end = name.slice(index + cut.length)
        // An ending of several words is telling enough by itself.
        return isPart(end) && (/\w[._-]\w/.test(end) || isPart(name.slice(0, index)))
      })
    )
  }

  /** All folded. Those that may be Xcode's symbols have no qualifier. */
  private readMembers(): { qualifier: string; names: () => Set<string> }[] {
    const { index, testFiles } = this
    const constants = index.files
      .filter(({ language }) => language === 'objc')
      .flatMap(({ text }) => Array.from(text.matchAll(ASSET_CONSTANT), ([, name = '']) => name))
    const written = staticMembersIn(
      [...index.files, ...testFiles].filter(({ language }) => language === 'swift'),
    )
    const isResourceType = (name: string): boolean =>
      SDK_RESOURCE_TYPE.test(name) ||
      (RESOURCE_TYPE.test(name) &&
        !index.declarationsNamed(name).some(({ kind, file }) => kind === 'type' && !isGenerated(file)))
    return [['', constants] as const, ...written].map(([type, names]) => ({
      qualifier: isResourceType(type) ? '' : foldedName(type),
      names: lazily(() => new Set(names.map(foldedName))),
    }))
  }
}

/** Each literal's text, and the name or the pattern that it may be a part of. */
function mentionsIn({ tokenIndex }: SourceFile): { start: number; parts: string | string[] }[] {
  const found: { start: number; parts: string | string[] }[] = []
  for (const { start, segments } of tokenIndex.literals()) {
    const text = segments[0] ?? ''
    if (segments.length === 1) found.push({ start, parts: text })
    // A literal may hold JSON or markup, whose values count as those of a data file do.
    for (const segment of segments)
      if (segment.includes('"') || segment.includes(']('))
        for (const [, quoted, linked = ''] of segment.matchAll(QUOTED_OR_LINKED))
          found.push({ start, parts: quoted ?? imageStem(linked.slice(linked.lastIndexOf('/') + 1)) })
    if (segments.length === 1 && !MAY_BE_PART.test(text)) continue
    const parts = segments.length > 1 || !text.includes('%') ? [...segments] : text.split(KEY_SPECIFIER)
    // A literal that starts or ends with a separator is made to be joined to another.
    if (/^[._-]/.test(text)) parts.unshift('')
    const last = parts.pop() ?? ''
    parts.push(...(/^\S*[._/-]$/.test(last) ? [last, ''] : [imageStem(last)]))
    const joined = parts.join('')
    if (parts.length > 1 ? MIN_LETTERS.test(joined.slice(0, 100)) : joined !== text)
      found.push({ start, parts: parts.length > 1 ? parts : joined })
  }
  return found
}
