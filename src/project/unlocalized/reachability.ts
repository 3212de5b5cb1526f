import { lazily, remembered } from '../../common/collections.js'
import { type Scene, scenesIn } from '../../formats/interface/scenes.js'
import { enclosing, isVisibleIn } from '../../semantics/symbols/declarations.js'
import type { Occurrence } from '../../semantics/symbols/name-index.js'
import type { Resolver } from '../../semantics/symbols/resolver.js'
import { isInUnknownDefault } from '../../source/destinations/statements.js'
import type { Declaration, SourceFile } from '../../source/syntax.js'
import { Char } from '../../source/tokens.js'
import type { FileFacts } from '../file-facts.js'
import { isInSample } from '../paths.js'
import type { Membership } from '../targets/membership.js'
import { isNamesake, type Target } from '../targets/target.js'
import { hasEntryPoint, isMainFile, runsUnnamed } from './entry-points.js'
import type { IndirectUses } from './indirect-uses.js'

/** Beyond these, code is taken to run. */
const MAX_USES = 40
const MAX_DEPTH = 8
const MAX_STEPS = 300

const scenesOf = remembered(({ text }: FileFacts) => scenesIn(text))

/** Tells whether code can run, by following the names of what holds it back to an entry point. */
export class Reachability {
  private readonly known = new Map<Declaration, boolean>()
  private readonly path = new Set<Declaration>()
  private stepsLeft = 0
  private readonly isProgram = lazily(() => hasEntryPoint(this.resolver))

  constructor(
    private readonly resolver: Resolver,
    private readonly indirect: IndirectUses,
    private readonly membership: Membership,
    /** Whether a use counts, which one in a preview does not. */
    private readonly counts: (file: SourceFile, offset: number) => boolean,
    /** When lenient, any use of a name counts for all that have it, any scene may open, and others call public code. */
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
    const isLenient = this.mode === 'lenient'
    const occurrences = index.occurrencesOf(name)
    if (occurrences.length > MAX_USES || (isLenient && this.isApi(declaration))) return true
    const isObjCFunction = kind === 'function' && file.language === 'objc'
    // Another language may call a C function, but that is not sure.
    const needsCaller = isObjCFunction && !parent && !isLenient
    if (!needsCaller && runsUnnamed(declaration, this.resolver)) return true
    // Objective-C does not mark an override, so only a method with a prototype is known to be the app's own.
    if (isObjCFunction && parent && type !== 'IBAction' && !occurrences.some(isPrototype)) return true
    const isUse = (each: Occurrence): boolean =>
      (isLenient || !this.meansNamesake(each, declaration)) && this.isUse(each)
    return (
      occurrences.some((each) => !declares(each) && isUse(each)) ||
      this.indirect.inData(name).some((each) => isLenient || !this.isUnopenedScene(name, each)) ||
      this.indirect.inLiterals(name).some(isUse)
    )
  }

  private isUnopenedScene(name: string, file: FileFacts): boolean {
    const scenes = scenesOf(file).filter(({ className }) => className === name)
    const isOpened = ({ isLinked, identifier = '' }: Scene): boolean =>
      isLinked || this.indirect.inLiterals(identifier).some((each) => this.isUse(each))
    return scenes.length > 0 && !scenes.some(isOpened)
  }

  private isUse(occurrence: Occurrence): boolean {
    const { file, token } = occurrence
    return this.counts(file, file.tokenIndex.brackets.tokens.starts[token] ?? 0) && this.runs(occurrence)
  }

  /** Whether the name stands in another file, which cannot see the declaration or has such a one itself. */
  private meansNamesake({ file }: Occurrence, declaration: Declaration): boolean {
    if (file === declaration.file) return false
    const { membership, resolver } = this
    const targets = membership.targetsOf(declaration.file.path)
    const isInModule =
      targets.length === 0 || membership.targetsOf(file.path).some((each) => targets.includes(each))
    const isOwn = (each: Declaration): boolean => each.file === file && each.kind === declaration.kind
    return (
      !(isInModule || isPublic(declaration)) ||
      !isVisibleIn(declaration, file) ||
      resolver.index.declarationsNamed(declaration.name).some(isOwn)
    )
  }

  private isApi(declaration: Declaration): boolean {
    const { file } = declaration
    const targets = this.membership.targetsOf(file.path)
    const isOpen = (target: Target): boolean =>
      target.kind !== 'app' && (file.language === 'objc' || !this.servesOwnApp(target))
    return isPublic(declaration) && (targets.length === 0 || targets.some(isOpen))
  }

  /** Whether the module is a part of an app here, and not a library that others take from the repository. */
  private servesOwnApp(target: Target): boolean {
    if (target.pod || target.declaredIn === 'Package.swift') return false
    return this.membership
      .hostsOf(target)
      .some((app) => !isInSample(app.declaredIn) && (target.kind === 'package' || isNamesake(app)))
  }
}

function isPublic({ file, modifiers, parent }: Declaration): boolean {
  const all = parent?.kind === 'extension' ? [...modifiers, ...parent.modifiers] : modifiers
  return file.language === 'objc' || all.some((each) => each === 'public' || each === 'open')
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
