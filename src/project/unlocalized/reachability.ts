import { flatMap, lazily, memoized } from '../../common/collections.js'
import { type Scene, scenesIn } from '../../formats/interface/scenes.js'
import { enclosing, isVisibleIn } from '../../semantics/symbols/declarations.js'
import type { NameIndex, Occurrence } from '../../semantics/symbols/name-index.js'
import type { Resolver } from '../../semantics/symbols/resolver.js'
import { isInUnknownDefault } from '../../source/destinations/statements.js'
import type { Declaration, SourceFile } from '../../source/syntax.js'
import { Char } from '../../source/tokens.js'
import type { FileFacts } from '../file-facts.js'
import { isInSample } from '../paths.js'
import type { Membership } from '../targets/membership.js'
import { isNamesake, type Target } from '../targets/target.js'
import { dataAmong } from '../usage/data-texts.js'
import { hasEntryPoint, isMainFile, runsUnnamed } from './entry-points.js'

/** Beyond these, code is taken to run. */
const MAX_USES = 40
const MAX_DEPTH = 8
const MAX_STEPS = 300

/** Tells whether code can run, by following the names of what holds it back to an entry point. */
export class Reachability {
  private readonly known = new Map<Declaration, boolean>()
  private readonly path = new Set<Declaration>()
  private stepsLeft = 0
  private readonly isProgram = lazily(() => hasEntryPoint(this.resolver))
  private readonly data = lazily(() => dataAmong(this.files))

  /** A class's own xib names it, but is only loaded by that name. */
  private readonly isNamedInData = memoized((name: string): boolean =>
    this.data().some(
      (file) =>
        file.text.includes(name) &&
        !`/${file.path}`.endsWith(`/${name}.xib`) &&
        (this.mode === 'lenient' || !this.isUnopenedScene(name, file)),
    ),
  )

  /** The literals that may name a class, a nib or a selector. */
  private readonly literalsNaming = memoized((name: string): Occurrence[] => {
    const pattern = new RegExp(`${name}:?"`, 'g')
    return flatMap(this.resolver.index.files, (file) =>
      file.text.includes(name)
        ? Array.from(file.text.matchAll(pattern), ({ index }) => index)
            .filter((offset) => /[".]/.test(file.text.charAt(offset - 1)))
            .map((offset) => ({ file, token: file.tokenIndex.brackets.tokenAt(offset) }))
        : [],
    )
  })

  constructor(
    private readonly resolver: Resolver,
    private readonly files: readonly FileFacts[],
    private readonly membership: Membership,
    /** Whether a use counts, which one in a preview does not. */
    private readonly counts: (file: SourceFile, offset: number) => boolean,
    /** When lenient, any use of a name counts for all that have it, and so does any scene of a storyboard. */
    private readonly mode: 'lenient' | 'strict',
  ) {}

  reaches(file: SourceFile, offset: number): boolean {
    if (isInUnknownDefault(file, offset)) return false
    this.stepsLeft = MAX_STEPS
    return !this.isProgram() || this.runs({ file, token: file.tokenIndex.brackets.tokenAt(offset) })
  }

  private runs({ file, token }: Occurrence): boolean {
    if (isMainFile(file.path)) return true
    // An attribute stands before the name that it belongs to.
    const holder =
      (file.language === 'swift' ? file.declarationsAround(token).at(-1) : undefined) ??
      file.declarationBefore(file.tokenIndex.brackets.tokens.starts[token] ?? 0)
    return enclosing(holder).every((each) => this.isUsed(each))
  }

  private isUsed(declaration: Declaration): boolean {
    const known = this.known.get(declaration)
    if (known !== undefined || this.path.has(declaration)) return known ?? false
    if (this.path.size >= MAX_DEPTH || this.stepsLeft-- <= 0) return true
    this.path.add(declaration)
    const isUsed = this.hasUse(declaration)
    this.path.delete(declaration)
    // Further in, a no may only mean that its user is still in question.
    if (isUsed || this.path.size === 0) this.known.set(declaration, isUsed)
    return isUsed
  }

  private hasUse(declaration: Declaration): boolean {
    const { index } = this.resolver
    const { kind, file, type, parent } = declaration
    const name = declaration.name.replace(/.*\./, '')
    if (kind === 'extension') {
      const types = index.declarationsNamed(name).filter((each) => each.kind === 'type')
      return types.length === 0 || types.some((each) => this.isUsed(each))
    }
    const occurrences = index.occurrencesOf(name)
    if (occurrences.length > MAX_USES || this.isApi(declaration)) return true
    const isObjCFunction = kind === 'function' && file.language === 'objc'
    // Another language may call a C function, but that is not sure.
    const needsCaller = isObjCFunction && !parent && this.mode === 'strict'
    if (!needsCaller && runsUnnamed(declaration, this.resolver)) return true
    // Objective-C does not mark an override, so only a method with a prototype is known to be the app's own.
    if (isObjCFunction && parent && type !== 'IBAction' && !occurrences.some(isPrototype)) return true
    const isUse = (each: Occurrence): boolean =>
      (this.mode === 'lenient' || !meansNamesake(each, declaration, index)) && this.isUse(each)
    return (
      occurrences.some((each) => !declares(each) && isUse(each)) ||
      this.isNamedInData(name) ||
      this.literalsNaming(name).some(isUse)
    )
  }

  private isUnopenedScene(name: string, { text }: FileFacts): boolean {
    const scenes = scenesIn(text).filter(({ className }) => className === name)
    const isOpened = ({ isLinked, identifier = '' }: Scene): boolean =>
      isLinked ||
      (/^\w+$/.test(identifier) && this.literalsNaming(identifier).some((each) => this.isUse(each)))
    return scenes.length > 0 && !scenes.some(isOpened)
  }

  private isUse(occurrence: Occurrence): boolean {
    const { file, token } = occurrence
    return this.counts(file, file.tokenIndex.brackets.tokens.starts[token] ?? 0) && this.runs(occurrence)
  }

  private isApi({ file, modifiers, parent }: Declaration): boolean {
    const all = parent?.kind === 'extension' ? [...modifiers, ...parent.modifiers] : modifiers
    const isPublic = file.language === 'objc' || all.some((each) => each === 'public' || each === 'open')
    const targets = this.membership.targetsOf(file.path)
    const isOpen = (target: Target): boolean =>
      target.kind !== 'app' && (file.language === 'objc' || !this.servesOwnApp(target))
    return isPublic && (targets.length === 0 || targets.some(isOpen))
  }

  /** Whether the module is a part of an app here, and not a library that others take from the repository. */
  private servesOwnApp(target: Target): boolean {
    if (target.pod || target.declaredIn === 'Package.swift') return false
    return this.membership
      .hostsOf(target)
      .some((app) => !isInSample(app.declaredIn) && (target.kind === 'package' || isNamesake(app)))
  }
}

/** Whether a member's name stands in another file, which cannot see it or has such a member itself. */
function meansNamesake({ file }: Occurrence, member: Declaration, index: NameIndex): boolean {
  if (file === member.file || member.kind === 'type') return false
  return !isVisibleIn(member, file) || index.declarationsNamed(member.name).some((each) => each.file === file)
}

function declares(occurrence: Occurrence): boolean {
  const { file, token } = occurrence
  return file.declarationAt(token) !== undefined || isPrototype(occurrence)
}

/** As in `- (void)name;`, in an `@interface`. */
function isPrototype({ file, token }: Occurrence): boolean {
  const code = file.tokenIndex.brackets
  const { kinds } = code.tokens
  if (!code.isObjC || kinds[token - 1] !== Char.CloseParen || file.declarationAt(token)) return false
  const sign = kinds[code.startOf(token - 1) - 1]
  return (sign === Char.Minus || sign === Char.Plus) && code.openerOf(token) < 0
}
