import { cached } from '../../common/collections.js'
import { matchArguments } from '../../semantics/symbols/arguments.js'
import type { Resolver } from '../../semantics/symbols/resolver.js'
import { NO_TOKEN, type Span } from '../../source/destinations/brackets.js'
import type { Assigned, Destination, Passed } from '../../source/destinations/destination.js'
import { bodyAfter } from '../../source/destinations/statements.js'
import { hashOfName } from '../../source/name-hash.js'
import {
  ARRAY_OF,
  type Declaration,
  type Expression,
  type Local,
  type Parameter,
  type Reference,
  type SourceFile,
} from '../../source/syntax.js'
import { Char } from '../../source/tokens.js'
import { usesSwiftUI } from '../lookups/direct-calls.js'
import { mayBeText } from '../lookups/key-literals.js'
import { isKeyType } from '../lookups/key-types.js'
import { readsIn, readsOf } from './reads.js'
import { isForDevelopers, type Sink, sinkNamed, soundsLikeText } from './sinks.js'
import { calleeOf, endOf, holderOf, isPiece, receiverNameOf } from './slots.js'

/** Whether a destination is known to be shown, for another reason than that it leads to a sink. */
export type Voucher = (file: SourceFile, destination: Destination) => boolean

const MAX_CALLEES = 4
const TEXT_TYPE =
  /^(String|NS(Mutable)?(Attributed)?String|AttributedString|Substring|StringProtocol|NSArray|[A-Z])$/
const SHOWS = /^(show|present|display)|toast|alert/i
const VIEW_NAME = /(label|field|view|button|item|controller|bar|window|cell|vc)$/i
/** What else the SDK's objects with a `title` or a `text` are called. */
const SHOWN_NAME =
  /^(self|super|lbl\w*)?$|(content|notification|note|alert|annotation|config|configuration|action|tab|column|header|footer|title|text|message|btn|lbl?)$/i

/**
 * Tells whether text reaches a sink, through the app's own parameters, variables, properties and results. Each of
 * those is settled once. It starts from the text, since few literals are in question and sinks are everywhere.
 */
export class ScreenReach {
  /** How many hops are known to lead from each to the screen, and how many are known not to. */
  private readonly known = new Map<Parameter | Declaration, { enough: number; tooFew: number }>()
  private hopsLeft = 0

  constructor(
    private readonly resolver: Resolver,
    private readonly isVouched: Voucher,
    private readonly isLive: (file: SourceFile, offset: number) => boolean,
  ) {}

  /** Whether a literal that goes there is shown, after passing no more variables and members than `hops`. */
  showsLiteral(file: SourceFile, destination: Destination, hops: number): boolean {
    this.hopsLeft = hops
    return this.isShown(file, destination, true)
  }

  /** `isLiteral`: the value has no type yet, so that a view may take it for a key. */
  private isShown(file: SourceFile, destination: Destination | undefined, isLiteral = false): boolean {
    switch (destination?.kind) {
      case undefined:
        return false
      case 'argument':
        return this.isArgumentShown(file, destination, isLiteral)
      case 'assignment':
        return this.isTargetShown(file, destination)
      case 'result': {
        const holder = holderOf(file, destination.body)
        if (!holder || !holdsText(holder.type)) return false
        if (this.isVouched(file, destination) || sinkNamed('result', holder.name)) return true
        if (holder.modifiers.includes('override') && sinkNamed('property', holder.name)) return true
        return !/^(debugD|d)escription$/.test(holder.name) && this.isMemberShown(holder)
      }
      case 'element':
        if (this.isVouched(file, destination)) return true
        return destination.field === undefined && this.isValueShown(file, destination.collection)
    }
  }

  private isValueShown(file: SourceFile, value: Span): boolean {
    const code = file.tokenIndex.brackets
    const destination = endOf(code, value)
    if (!destination) return false
    const isShown = (): boolean =>
      this.isShown(file, destination) && this.isLive(file, code.tokens.starts[value.first] ?? 0)
    // What is only filled into a text is often data, such as a query in the message of its failure.
    return isPiece(code, value) ? this.hop(isShown) : isShown()
  }

  private isArgumentShown(file: SourceFile, passed: Passed, isLiteral: boolean): boolean {
    const { resolver } = this
    const code = file.tokenIndex.brackets
    const { callee, label, position } = passed
    const name = calleeOf(code, passed)
    const found = label !== '' || position === 0 ? sinkNamed('call', name, label) : undefined
    const sink = found && this.fits(found, file, callee) ? found : undefined
    // The app's own `setTitle` does what the SDK's does.
    if (sink && !sink.takesKeys && /^[a-z]/.test(name)) return true
    const isOwn = this.isDeclared(file, callee, name)
    if (sink && !isOwn && !(sink.takesKeys && isLiteral)) return true
    if (!sink && isForDevelopers(name, receiverNameOf(code, callee))) return false
    const isVouched = this.isVouched(file, passed)
    // The SDK's other functions take any string, as `setObject` does.
    if (!isOwn && !sink)
      return isVouched && (/^[A-Z]/.test(name) || soundsLikeText(label || name) || SHOWS.test(name))
    if (!sink && !isVouched && this.callsHiddenMethod(file, callee, name)) return false
    const call = file.referenceAt(callee)
    const value = call?.arguments?.[position]?.value
    if (!call || !value) return isVouched
    const { declarations, isCertain } = resolver.targetsOf(call)
    if (sink && (declarations.length === 0 || !isCertain))
      return !sink.takesKeys || !isLiteral || mayBeText(value, resolver) || (isVouched && !sink.framework)
    const parameters = declarations.flatMap((each) => parameterFor(value, each, call))
    if (parameters.some(({ type }) => isKeyType(type))) return false
    if (isVouched) return true
    const isShown = (parameter: Parameter): boolean => this.isParameterShown(parameter)
    if (parameters.length === 0 || parameters.length > MAX_CALLEES) return false
    // A dependency's type may have the same initializer as one of the app's.
    return isCertain ? parameters.some(isShown) : !call.isImplicitMember && parameters.every(isShown)
  }

  /** Whether no method of that name shows what it is given. Much prose goes to a log, whose calls then need no parsing. */
  private callsHiddenMethod(file: SourceFile, callee: number, name: string): boolean {
    if (file.language !== 'swift' || file.tokenIndex.brackets.tokens.kinds[callee - 1] !== Char.Dot)
      return false
    const namesakes = name === 'init' ? [] : this.resolver.index.declarationsNamed(name)
    const isHidden = ({ keyword, parameters }: Declaration): boolean =>
      keyword === 'func' && !parameters.some((each) => this.isParameterShown(each))
    return namesakes.length > 0 && namesakes.length <= MAX_CALLEES && namesakes.every(isHidden)
  }

  private isDeclared(file: SourceFile, callee: number, name: string): boolean {
    const { index } = this.resolver
    if (file.language === 'swift') return name === 'init' || index.declarationsNamed(name).length > 0
    return index.declarationsNamed(file.referenceAt(callee)?.name ?? name).length > 0
  }

  private fits({ receiver, takesKeys, framework }: Sink, file: SourceFile, name: number): boolean {
    if (framework !== undefined) return this.resolver.index.filesMentioning(framework).has(file)
    if (takesKeys) return usesSwiftUI(file, this.resolver)
    return receiver?.test(receiverNameOf(file.tokenIndex.brackets, name)) ?? true
  }

  private isTargetShown(file: SourceFile, assigned: Assigned): boolean {
    const code = file.tokenIndex.brackets
    const { target, declares, type } = assigned
    if (!holdsText(type)) return false
    if (declares) return this.isVouched(file, assigned) || this.isVariableShown(file, target)
    const name = code.spelling(target)
    const found = sinkNamed('property', name)
    const sink = found && this.fits(found, file, target)
    if (sink && VIEW_NAME.test(receiverNameOf(code, target))) return true
    const reference = file.referenceAt(target)
    if (!reference) return false
    const { binding } = reference
    const { declarations, isCertain } = this.resolver.targetsOf(reference)
    if (binding?.kind === 'local' || binding?.kind === 'parameter')
      return (
        holdsText(binding.type) &&
        (this.isVouched(file, assigned) || this.isLocalShown(file, binding, target))
      )
    const properties = isCertain ? declarations : []
    if (!properties.every((each) => holdsText(each.type))) return false
    if (this.isVouched(file, assigned)) return true
    if (properties.length > 0) return properties.some((each) => this.isMemberShown(each))
    if (
      sink &&
      (found.receiver ||
        !/^(title|text|subtitle)$/.test(name) ||
        SHOWN_NAME.test(receiverNameOf(code, target)))
    )
      return true
    // Objective-C declares its properties without a body, and so not for us.
    const isOwn = code.isObjC && (name.startsWith('_') || receiverNameOf(code, target) === 'self')
    const bare = name.replace(/^_/, '')
    const whole = { first: 0, last: code.tokens.count - 1 }
    return (
      isOwn &&
      this.hop(() =>
        this.areShown(
          file,
          [bare, `_${bare}`].flatMap((each) => readsIn(code, whole, hashOfName(each), true)),
        ),
      )
    )
  }

  private isVariableShown(file: SourceFile, name: number): boolean {
    const code = file.tokenIndex.brackets
    const holder = holderOf(file, name)
    if (holder && holder.start === code.tokens.starts[name]) return this.isMemberShown(holder)
    const opener = code.openerOf(name)
    if (code.tokens.kinds[opener] === Char.OpenParen) {
      const parameter = holder?.parameters.find((each) => each.name === code.spelling(name))
      return parameter !== undefined && this.isParameterShown(parameter)
    }
    const scope = { first: name + 1, last: code.partnerOf(opener) }
    return this.hop(() => this.areShown(file, readsIn(code, scope, code.tokens.hashes[name] ?? 0)))
  }

  private isLocalShown(file: SourceFile, local: Local | Parameter, assigned: number): boolean {
    const code = file.tokenIndex.brackets
    const holder = holderOf(file, assigned)
    const body = holder ? bodyAfter(code, code.tokenAt(holder.start)) : NO_TOKEN
    const scope = { first: assigned + 1, last: code.partnerOf(body) }
    const reads = readsIn(code, scope, code.tokens.hashes[assigned] ?? 0)
    const own = reads.filter(({ last }) => file.referenceAt(last)?.binding === local)
    return this.hop(() => this.areShown(file, own))
  }

  private isParameterShown(parameter: Parameter): boolean {
    const { owner, name, type } = parameter
    const { file, parent } = owner
    if (!holdsText(type) || !owner.body) return false
    return this.settled(parameter, () => {
      // The initializer that Swift writes stands where its type does.
      if (parent?.start === owner.start)
        return file.membersOf(parent).some((each) => each.name === name && this.isMemberShown(each))
      const code = file.tokenIndex.brackets
      const body = bodyAfter(code, code.tokenAt(owner.start))
      return this.areShown(file, readsIn(code, { first: body, last: code.partnerOf(body) }, hashOfName(name)))
    })
  }

  private isMemberShown(member: Declaration): boolean {
    return this.settled(member, () =>
      readsOf(member, this.resolver).some(({ file, value, isMeant }) => {
        const isShown = (): boolean => this.isValueShown(file, value) && isMeant()
        // The further a text travels from its own file, the likelier it is data.
        return file === member.file ? isShown() : this.hop(isShown)
      }),
    )
  }

  private areShown(file: SourceFile, values: readonly Span[]): boolean {
    return values.some((value) => this.isValueShown(file, value))
  }

  private settled(holder: Parameter | Declaration, settle: () => boolean): boolean {
    const known = cached(this.known, holder, () => ({ enough: Infinity, tooFew: 0 }))
    const { hopsLeft } = this
    if (hopsLeft >= known.enough || hopsLeft <= known.tooFew) return hopsLeft >= known.enough
    const isShown = this.hop(settle)
    if (isShown) known.enough = Math.min(known.enough, hopsLeft)
    else known.tooFew = hopsLeft
    return isShown
  }

  private hop(follow: () => boolean): boolean {
    if (this.hopsLeft === 0) return false
    this.hopsLeft--
    const isShown = follow()
    this.hopsLeft++
    return isShown
  }
}

function holdsText(type: string | undefined): boolean {
  return type === undefined || TEXT_TYPE.test(type.startsWith(ARRAY_OF) ? type.slice(ARRAY_OF.length) : type)
}

function parameterFor(value: Expression, callee: Declaration, call: Reference): Parameter[] {
  return [...(matchArguments(callee, call) ?? [])].flatMap(([parameter, given]) =>
    given === value || (parameter.isVariadic && given.kind === 'list' && given.elements.includes(value))
      ? parameter
      : [],
  )
}
