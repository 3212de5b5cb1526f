// Finds what a name refers to. `name-index.ts` knows where each name stands, and `type-inference.ts` what type it has.
import { cached, memoized, unique } from '../../common/collections.js'
import { type Declaration, FUNCTION_TYPE, type Reference, SUBSCRIPT, UNKNOWN } from '../../source/syntax.js'
import type { Conventions } from '../conventions.js'
import { matchArguments } from './arguments.js'
import { isStatic, isTypeScope, isVisibleIn, type Targets } from './declarations.js'
import type { NameIndex } from './name-index.js'
import { type InferredType, TypeInference } from './type-inference.js'
import { STRING, type TypeName, TypeTable } from './type-table.js'

const NONE: Targets = { declarations: [], isCertain: true }
const MAX_NAMESAKES = 500
const SDK_CLASS = /^(UI|NS|WK|AV|MK|SF)[A-Z]/

/** Finds what a name refers to, by scope, receiver and argument labels. */
export class Resolver {
  readonly types: TypeTable
  readonly inference: TypeInference
  private readonly shapes = new Map<string, Declaration[]>()
  private readonly resolved = memoized((reference: Reference) => this.resolve(reference))

  constructor(
    readonly index: NameIndex,
    readonly conventions: Conventions,
  ) {
    this.types = new TypeTable(index)
    this.inference = new TypeInference(this.types, conventions.stringFunctions, (reference) =>
      this.targetsOf(reference),
    )
  }

  /** `expected` is the type that the context asks for, which gives `.name` its receiver. */
  targetsOf(reference: Reference, expected?: TypeName): Targets {
    if (!reference.isImplicitMember) return this.resolved(reference)
    if (expected !== undefined) return this.inType({ name: expected, isMetatype: true }, reference)
    const candidates = this.anyMembers(reference).filter((each) => isStatic(each) || each.keyword === 'init')
    return { declarations: candidates, isCertain: false }
  }

  private resolve(reference: Reference): Targets {
    const { binding, receiver, arguments: given } = reference
    if (binding?.kind === 'parameter' || binding?.kind === 'local') return NONE
    if (binding && fits(binding, reference)) return certain([binding])
    const constructed = given && this.inference.typeNamedBy(reference)
    if (constructed !== undefined) {
      const initializers = this.members(constructed, { ...reference, name: 'init' })
      if (initializers.length > 0 || this.types.definitionOf(constructed)) return certain(initializers)
    }
    if (!receiver) return this.unqualified(reference)
    if (this.inference.isModule(receiver))
      return this.inference.isSystemModule(receiver) ? NONE : certain(this.globals(reference))
    const type = this.inference.typeOf(receiver)
    if (type) return this.inType(type, reference)
    if (reference.name === SUBSCRIPT) return NONE
    // With no call and no known receiver, nothing suggests that the name is a function's.
    const candidates = this.anyMembers(reference).filter(
      ({ kind }) => given !== undefined || kind !== 'function',
    )
    return { declarations: candidates, isCertain: false }
  }

  private unqualified(reference: Reference): Targets {
    const around = this.types.typesAround(reference.owner)
    for (const type of around) {
      const members = this.members(type, reference)
      if (members.length > 0) return certain(members)
    }
    const globals = this.globals(reference)
    return globals.length > 0 || around[0] === undefined
      ? certain(globals)
      : this.inheritedFromSdk(around[0], reference)
  }

  private inType({ name, isMetatype }: InferredType, reference: Reference): Targets {
    const members = this.members(
      name,
      reference,
      (each) => each.keyword === 'init' || isStatic(each) === isMetatype,
    )
    return members.length > 0 ? certain(members) : this.inheritedFromSdk(name, reference)
  }

  private members(
    type: TypeName,
    reference: Reference,
    accepts?: (member: Declaration) => boolean,
  ): Declaration[] {
    const { name, file } = reference
    if (name !== 'init' && !type.includes('@') && this.index.declarationsNamed(name).length === 0) return []
    const declaredIn = (owner: TypeName): Declaration[] =>
      bestFits(this.types.membersNamed(owner, name, file).filter(accepts ?? Boolean), reference)
    let found = declaredIn(type)
    if (found.length === 0)
      found =
        this.types
          .lineageOf(type)
          .slice(1)
          .map(declaredIn)
          .find((each) => each.length > 0) ?? []
    const isSuperCall = reference.receiver?.kind === 'reference' && reference.receiver.name === 'super'
    return name === 'init' || isSuperCall || found.length === 0
      ? found
      : this.withOverrides(found, type, reference)
  }

  /** A call through a protocol or a superclass may run the code of any heir. */
  private withOverrides(found: Declaration[], type: TypeName, reference: Reference): Declaration[] {
    const implemented = found.filter(({ parent }) => parent?.keyword !== 'protocol')
    const isRequirement = implemented.length < found.length
    const mayHaveHeirs = ['class', 'protocol'].includes(this.types.definitionOf(type)?.keyword ?? '')
    if (!mayHaveHeirs) return implemented
    const overrides = this.anyMembers(reference).filter((each) => {
      const parent = this.types.parentOf(each)
      if (parent === undefined || !(isRequirement || each.modifiers.includes('override'))) return false
      return this.types.lineageOf(parent).includes(type)
    })
    return unique([...implemented, ...overrides])
  }

  /** The SDK's hierarchy is not known here, so an extension of any of its types may apply to its heirs. */
  private inheritedFromSdk(type: TypeName, reference: Reference): Targets {
    if (reference.name === 'init' || reference.name === SUBSCRIPT) return NONE
    const namesakes = this.anyMembers(reference)
    if (namesakes.length === 0) return NONE
    const isForeign = (name: TypeName | undefined): name is TypeName =>
      name !== undefined && !this.types.definitionOf(name)
    const candidates = namesakes.filter((each) => {
      const parent = this.types.parentOf(each)
      if (parent === STRING) return isForeign(type) && this.conventions.isStringExtension(reference.name)
      return isForeign(parent) && type !== STRING
    })
    const ancestors = candidates.length > 0 ? this.types.lineageOf(type).filter(isForeign) : []
    if (ancestors.length === 0) return NONE
    const isSdkClass = (name: TypeName | undefined): boolean => SDK_CLASS.test(name ?? '')
    const isOwnCode = !reference.receiver || !isForeign(type)
    const isCertain =
      isOwnCode &&
      ancestors.some(isSdkClass) &&
      candidates.every((each) => isSdkClass(this.types.parentOf(each)))
    return { declarations: candidates, isCertain }
  }

  private globals(reference: Reference): Declaration[] {
    return bestFits(
      (this.types.byParent(reference.name).get(undefined) ?? []).filter(
        (each) => !each.parent && isVisibleIn(each, reference.file),
      ),
      reference,
    )
  }

  /** Of any type. None when so many fit that the name says nothing. */
  private anyMembers(reference: Reference): Declaration[] {
    const { name, file, arguments: given, trailingClosures } = reference
    if (name !== 'init' && this.index.declarationsNamed(name).length === 0) return []
    const shape = `${name} ${given?.map(({ label }) => label).join() ?? '.'} ${given?.length ?? ''} ${trailingClosures} ${String(reference.isImplicitMember)}`
    const candidates = cached(this.shapes, shape, () => {
      const bare = { ...reference, arguments: given?.map(({ label }) => ({ label, value: UNKNOWN })) }
      const label = name === 'init' && reference.isImplicitMember ? given?.[0]?.label : undefined
      const namesakes = label === undefined ? this.index.declarationsNamed(name) : this.initializersFor(label)
      return namesakes.filter(
        (each) => isTypeScope(each.parent) && each.parent.keyword !== 'protocol' && fits(each, bare),
      )
    })
    return candidates.length > MAX_NAMESAKES
      ? []
      : candidates.filter((each) => isVisibleIn(each, file) && fits(each, reference))
  }

  /** Those that a call with this first label may mean. */
  private readonly initializersFor = memoized((label: string): Declaration[] => {
    // An initializer that Swift writes stands nowhere, but its first label is a property's name.
    const structs = this.index.declarationsNamed(label).flatMap(({ parent }) => parent ?? [])
    return [
      ...this.index.initializersTaking(label),
      ...unique(structs).flatMap((each) => this.types.memberwiseOf(each)),
    ]
  })
}

function certain(declarations: Declaration[]): Targets {
  return { declarations, isCertain: true }
}

function fits(declaration: Declaration, reference: Reference): boolean {
  if (declaration.kind === 'case') return true
  if (declaration.kind === 'property') return !reference.arguments || declaration.type === FUNCTION_TYPE
  return (
    declaration.kind === 'function' &&
    (!reference.arguments || matchArguments(declaration, reference) !== undefined)
  )
}

/** An uncalled name means a property before a function, and a file's own declaration hides its twin elsewhere. */
function bestFits(candidates: Declaration[], reference: Reference): Declaration[] {
  let found = candidates.filter((each) => fits(each, reference))
  if (found.length < 2) return found
  if (!reference.arguments && found.some(({ kind }) => kind !== 'function'))
    found = found.filter(({ kind }) => kind !== 'function')
  const signatureOf = ({ parameters }: Declaration): string =>
    parameters.map(({ label = '', type = '' }) => `${label}:${type}`).join()
  const own = found.filter(({ file }) => file === reference.file).map(signatureOf)
  return found.filter((each) => each.file === reference.file || !own.includes(signatureOf(each)))
}
