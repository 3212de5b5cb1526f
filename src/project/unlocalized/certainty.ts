// Much bare text is never read: it stands behind a condition that never holds, or other code replaces it. So a text is
// only sure where nothing of that kind lies on its way to the screen.
import { remembered } from '../../common/collections.js'
import type { Resolver } from '../../semantics/symbols/resolver.js'
import type { Brackets } from '../../source/destinations/brackets.js'
import { branchesAround } from '../../source/destinations/branches.js'
import type { Destination } from '../../source/destinations/destination.js'
import { assignedAt, headsAround, isTypeHead } from '../../source/destinations/statements.js'
import type { SourceFile } from '../../source/syntax.js'
import { Char, Token } from '../../source/tokens.js'
import type { Membership } from '../targets/membership.js'
import { type Audience, mayBeFiller } from './audience.js'
import type { Candidate } from './candidates.js'
import type { IndirectUses } from './indirect-uses.js'
import { Reachability } from './reachability.js'
import { readsIn } from './reads.js'
import { ScreenReach } from './screen-reach.js'
import { receiverOf } from './slots.js'
import { UsualBranches } from './usual-branches.js'
import type { Witnesses } from './witnesses.js'

/** Objective-C's properties are followed by their names alone. */
const MAX_HOPS = { swift: 2, objc: 1 }
const LEFT_ON_PURPOSE =
  /(not|n['’]t|never|no need to) (be )?(locali[sz]|translat)|un-?(localized|translated)/i
const ASSERTION = /\b(assertionFailure|preconditionFailure|fatalError|NSAssert)\(/
/** A name stays as it is, and UI tests find views by their labels. */
const SELDOM_FOR_READERS = /^(name|(setA|a)ccessibilityLabel)$/
const FAILURE_WORDS =
  /fail|error|could ?n|unable|invalid|can ?not|can['’]t|unsupported|missing|not found|wrong/i
const HANDLES_FAILURE = /\bcatch\b|[eE]rror|[fF]ail/
const NEARBY = 300
const TEXT_MEMBER = /^(set)?(attributed)?(text|title|stringValue)$/i

interface Context {
  resolver: Resolver
  membership: Membership
  indirect: IndirectUses
  audience: Audience
  witnesses: Witnesses
}

export function sureTest({
  resolver,
  membership,
  indirect,
  audience,
  witnesses,
}: Context): (candidate: Candidate) => boolean {
  const branches = new UsualBranches(resolver.index)
  const isUsual = (file: SourceFile, offset: number): boolean =>
    (membership.targets.length === 0 || membership.targetsOf(file.path).length > 0) &&
    audience.readsText(file, offset) &&
    branches.holdAt(file, offset)
  const reachability = new Reachability(resolver, indirect, membership, isUsual, 'strict')
  const runs = (file: SourceFile, offset: number): boolean =>
    isUsual(file, offset) && reachability.reaches(file, offset)
  const reach = new ScreenReach(resolver, () => false, runs)
  return (candidate) => {
    const { file, place, destination, isFallback } = candidate
    return (
      !isFallback &&
      standsPlainly(candidate, witnesses) &&
      !isLeftOnPurpose(file) &&
      !mayBeFiller(file, place.start) &&
      ![isAboutFailure, isSetAgain, isCompared, isBesideAssertion].some((test) => test(candidate)) &&
      runs(file, place.start) &&
      reach.showsLiteral(file, destination, MAX_HOPS[file.language])
    )
  }
}

/**
 * Code that looks its other texts up has forgotten this one. A view that is made with a text shows it, but an assigned
 * text in a branch is one state among several, which may never come.
 */
function standsPlainly({ file, place, destination, mayBeKey }: Candidate, witnesses: Witnesses): boolean {
  const member = file.declarationBefore(place.start)
  if (member?.kind === 'property' && !member.body)
    return mayBeKey && member.keyword === 'let' && witnesses.localizes(file)
  const name = slotNameOf(file, destination)
  if (SELDOM_FOR_READERS.test(name) || !witnesses.localizesMemberAt(file, place.start)) return false
  const branches = branchesAround(file, place.start)
  return destination.kind === 'argument' && !/^set[A-Z]/.test(name)
    ? branches.every(({ kind }) => kind === 'if')
    : branches.length === 0
}

/** Many failures that code prepares for cannot happen. */
function isAboutFailure({ file, place, text }: Candidate): boolean {
  const handlers = headsAround(file, place.start).filter((head) => !isTypeHead(head))
  return FAILURE_WORDS.test(text) || handlers.some((head) => HANDLES_FAILURE.test(head))
}

/** The label, the property or the setter that takes the text. */
function slotNameOf({ tokenIndex }: SourceFile, destination: Destination): string {
  if (destination.kind === 'argument') return destination.label || tokenIndex.spelling(destination.callee)
  return destination.kind === 'assignment' ? tokenIndex.spelling(destination.target) : ''
}

const isLeftOnPurpose = remembered(({ text, comments }: SourceFile) =>
  comments.some(({ start, end }) => LEFT_ON_PURPOSE.test(text.slice(start, end))),
)

/** Whether a view gets the text unconditionally, and gets a real value elsewhere in the file. */
function isSetAgain({ file, place, destination }: Candidate): boolean {
  const code = file.tokenIndex.brackets
  const { hashes, kinds, count } = code.tokens
  const view = viewOf(code, destination)
  if (view === undefined || branchesAround(file, place.start).length > 0) return false
  if (file.referenceAt(view)?.binding?.kind === 'local') return false
  return readsIn(code, { first: 0, last: count - 1 }, hashes[view] ?? 0, true).some(({ last }) => {
    let next = last + 1
    while (kinds[next] === Char.Question || kinds[next] === Char.Bang || kinds[next] === Char.Dot) next++
    const name = code.spelling(next)
    const isSet = TEXT_MEMBER.test(name) && (name.startsWith('set') || code.isAssignment(next + 1))
    const isLiteral = kinds[next + 2] === Token.String && kinds[next + 3] !== Char.Dot
    return last !== view && isSet && !isLiteral
  })
}

/** The name of what gets the text: `a` in `a.text = …`, `a.setTitle(…)` and `a = Label(…)`. */
function viewOf(code: Brackets, destination: Destination): number | undefined {
  if (destination.kind === 'argument' && code.isAssignment(destination.call.first - 1))
    return assignedAt(code, destination.call.first - 1)?.target
  if (destination.kind !== 'assignment' && destination.kind !== 'argument') return undefined
  const member = destination.kind === 'assignment' ? destination.target : destination.callee
  return TEXT_MEMBER.test(code.spelling(member)) ? receiverOf(code, member) : undefined
}

/** Then it is also a value, which a translation would no longer equal. */
function isCompared({ file: { text }, place }: Candidate): boolean {
  const literal = text.slice(place.start, place.end)
  return ['== ', '!= ', 'case ', 'isEqualToString:'].some((test) => text.includes(test + literal))
}

function isBesideAssertion({ file, place }: Candidate): boolean {
  const around = file.text.slice(Math.max(0, place.start - NEARBY), place.end + NEARBY)
  return ASSERTION.test(around) && branchesAround(file, place.start).length > 0
}
