import { memoized } from '../../common/collections.js'
import { enclosing } from '../../semantics/symbols/declarations.js'
import type { NameIndex } from '../../semantics/symbols/name-index.js'
import { isInDebugBranch } from '../../source/debug-branches.js'
import { isInPreviewMacro, isRedacted } from '../../source/destinations/filler.js'
import { headsAround, isTypeHead } from '../../source/destinations/statements.js'
import type { Declaration, SourceFile } from '../../source/syntax.js'
import { isInFillerType } from '../lookups/previews.js'
import { isInSample, isVendored } from '../paths.js'
import type { Target } from '../targets/target.js'
import { isGenerated } from '../usage/generated.js'

/** As a word of a name in any case: `DebugMenu`, `showDebugMenu`, `debug_menu`. */
const FOR_DEVELOPERS = wordPattern(
  'debug debugging debugger developer develop development dev mock mocked stub fake dummy fixture playground sandbox demo sample ' +
    'previews testing diagnostic diagnose simulator simulation simulated',
)
/** These are also the names of real features. */
const MAYBE_FOR_DEVELOPERS = wordPattern(
  'preview test internal example experiment flag beta log logger temp license credit contributor noun',
)
/** In the head of a statement, as in `if isTestFlight {` or `let previewItem =`. */
const FOR_TESTERS =
  /[tT]estFlight|is(Beta|Internal|Alpha|Test)|[sS]creenshots|[sS]keleton|[sS]himmer|\b(let|var) preview|\bplaceholders?\(/
const TEMPLATES = /(^|\/)(Tools\/.*Template|[^/]*\.xctemplate\/)/
const SAMPLE_TARGET = /(Example|Demo|Sample)s?(?![a-z])/
const MAX_USES = 30
const MAX_CALLERS = 4

function wordPattern(words: string): RegExp {
  const list = words.split(' ')
  const capitalized = list.map((word) => word.charAt(0).toUpperCase() + word.slice(1))
  return new RegExp(`(?:(?<![A-Za-z])(?:${list.join('|')})|${capitalized.join('|')})s?(?![a-z])`)
}

function isHeadForDevelopers(head: string): boolean {
  // What a type inherits from says nothing of its audience.
  return !isTypeHead(head) && (FOR_DEVELOPERS.test(head) || FOR_TESTERS.test(head))
}

/** Whether it is drawn as grey bars at times, or stands in code that may be named for a preview or a test. */
export function mayBeFiller(file: SourceFile, offset: number): boolean {
  const names = [file.path, ...headsAround(file, offset).map((head) => head.replace(/"[^]*/, ''))]
  return isRedacted(file, offset, 'at times') || names.some((each) => MAYBE_FOR_DEVELOPERS.test(each))
}

/** Tells the code whose text users read from the code that only developers see. */
export class Audience {
  private readonly isDevelopersFile = memoized((file: SourceFile) =>
    this.isNamedForDevelopers(file.path, file),
  )

  private readonly isDevelopersMember = memoized((member: Declaration): boolean =>
    enclosing(member).some(
      ({ name, supertypes, file }) =>
        supertypes.includes('PreviewProvider') || this.isNamedForDevelopers(name, file),
    ),
  )

  /** Whether only developers' code names it. */
  private readonly isOpenedByDevelopers = memoized((declaration: Declaration): boolean => {
    const occurrences = this.index.occurrencesOf(declaration.name)
    const uses = (occurrences.length > MAX_USES ? [] : occurrences).flatMap(({ file, token }) => {
      const offset = file.tokenIndex.brackets.tokens.starts[token] ?? 0
      const isOwn = enclosing(file.declarationBefore(offset)).some(({ name }) => name === declaration.name)
      return isOwn || file.path.endsWith('.h') || isInPreviewMacro(file, offset) ? [] : { file, offset }
    })
    return uses.length > 0 && !uses.some(({ file, offset }) => this.readsText(file, offset))
  })

  private readonly asked = new Set<Declaration>()

  constructor(
    private readonly index: NameIndex,
    private readonly localizes: (file: SourceFile) => boolean,
  ) {}

  /** A quick test that only rules out. */
  static mayRead(file: SourceFile, targets: readonly Target[]): boolean {
    const { path } = file
    return (
      !FOR_DEVELOPERS.test(path) &&
      !TEMPLATES.test(path) &&
      !isVendored(path) &&
      !isInSample(path) &&
      !(targets.length > 0 && targets.every(({ name }) => SAMPLE_TARGET.test(name))) &&
      !isGenerated(file)
    )
  }

  /** Whether the code is for users, by where it stands. */
  readonly runsForUsers = (file: SourceFile, offset: number): boolean => {
    if (this.isDevelopersFile(file)) return false
    if (isInDebugBranch(file, offset) || isInPreviewMacro(file, offset)) return false
    const member = file.declarationBefore(offset)
    return !member || !this.isDevelopersMember(member)
  }

  /** The same, also by what leads there. */
  readsText(file: SourceFile, offset: number): boolean {
    if (!this.runsForUsers(file, offset) || isRedacted(file, offset)) return false
    if (headsAround(file, offset).some(isHeadForDevelopers)) return false
    const member = file.declarationBefore(offset)
    if (isInFillerType(member, this.index)) return false
    // The system may call an override, and a screen with lookups is for users whoever opens it.
    const isOnlyCalled = member?.kind === 'function' && !member.modifiers.includes('override')
    const type = this.localizes(file) ? undefined : enclosing(member).at(-1)
    return !(isOnlyCalled && this.isHidden(member)) && !(type && this.isHidden(type))
  }

  private isHidden(declaration: Declaration): boolean {
    if (this.asked.has(declaration) || this.asked.size >= MAX_CALLERS) return false
    this.asked.add(declaration)
    const isHidden = this.isOpenedByDevelopers(declaration)
    this.asked.delete(declaration)
    return isHidden
  }

  private isNamedForDevelopers(name: string, file: SourceFile): boolean {
    return FOR_DEVELOPERS.test(name) || (!this.localizes(file) && MAYBE_FOR_DEVELOPERS.test(name))
  }
}
