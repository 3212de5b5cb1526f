import { flatMap, groupBy, memoized, unique } from '../../common/collections.js'
import { ARRAY_OF, type Declaration, FUNCTION_TYPE, type SourceFile } from '../../source/syntax.js'
import { isTypeScope, isVisibleIn } from './declarations.js'
import { memberwiseInitializer } from './memberwise.js'
import type { NameIndex } from './name-index.js'

/** A type's qualified name, such as `Settings.Keys`. Types from outside the project have one too. */
export type TypeName = string

/** Where a type's name is written. */
export interface Context {
  file: SourceFile
  owner: Declaration | undefined
}

export const STRING: TypeName = 'String'
export const BUNDLE: TypeName = 'Bundle'
export const SYSTEM_MODULES: readonly string[] = ['Swift', 'Foundation', 'SwiftUI', 'UIKit', 'AppKit']

const STRING_TYPES = [
  'String',
  'NSString',
  'Substring',
  'StringProtocol',
  'StaticString',
  'NSImage.Name',
  'NSColor.Name',
  'NSDataAsset.Name',
]
const SYSTEM_MODULE = new RegExp(`^(${SYSTEM_MODULES.join('|')})\\.`)
/** Generic parameters and existentials say nothing about a value. */
const OPAQUE_TYPE = /^([A-Z]\d?|Any|AnyObject|Element|Wrapped|Base)$/
const MAX_ALIAS_HOPS = 10

export function contextOf(declaration: Declaration): Context {
  return { file: declaration.file, owner: declaration }
}

/** The project's types: their names, their members and what they inherit. */
export class TypeTable {
  private readonly namesIn = memoized((written: string) => canonical(written).split('.'))
  private readonly localTypes = new Map<TypeName, Declaration>()

  constructor(private readonly index: NameIndex) {}

  readonly nameOf = memoized((type: Declaration): TypeName => {
    if (isTypeScope(type.parent)) return `${this.nameOf(type.parent)}.${type.name}`
    if (!type.parent) return canonical(type.name)
    const name = `${type.name}@${this.localTypes.size}`
    this.localTypes.set(name, type)
    return name
  })

  /** The types around a declaration, innermost first. In `extension A.B`, these are `A.B` and `A`. */
  readonly typesAround = memoized((owner: Declaration | undefined): TypeName[] => {
    if (owner && !isTypeScope(owner)) return this.typesAround(owner.parent)
    const parts = owner ? this.nameOf(owner).split('.') : []
    const own = parts.map((_, index) => parts.slice(0, parts.length - index).join('.'))
    return owner ? unique([...own, ...this.typesAround(owner.parent)]) : []
  })

  resolve(written: string | undefined, context: Context, hops = 0): TypeName | undefined {
    if (written === undefined || hops > MAX_ALIAS_HOPS) return undefined
    if (written.startsWith(ARRAY_OF)) {
      const element = this.resolve(written.slice(ARRAY_OF.length), context, hops + 1)
      return element === undefined ? undefined : ARRAY_OF + element
    }
    const names = this.namesIn(written)
    let type = this.resolveFirst(names[0] ?? '', context, hops)
    for (let index = 1; index < names.length && type !== undefined; index++)
      type = this.nested(type, names[index] ?? '', context.file, hops)
    return type
  }

  nested(outer: TypeName, name: string, file: SourceFile, hops = 0): TypeName | undefined {
    const declaration = this.membersNamed(outer, name, file).find(declaresType)
    return declaration ? this.meaningOf(declaration, hops) : canonical(`${outer}.${name}`)
  }

  meaningOf(declaration: Declaration, hops = 0): TypeName | undefined {
    if (declaration.kind !== 'alias') return this.nameOf(declaration)
    if (declaration.keyword === 'associatedtype') return undefined
    return this.resolve(declaration.type, { file: declaration.file, owner: declaration.parent }, hops + 1)
  }

  /** Absent for a type from outside the project. */
  definitionOf(type: TypeName): Declaration | undefined {
    return type === STRING ? undefined : this.scopesOf(type).find(({ kind }) => kind === 'type')
  }

  /** The type itself, then what it inherits from and conforms to, nearest first. */
  readonly lineageOf = memoized((type: TypeName): TypeName[] => {
    const lineage = new Set([type])
    for (const each of lineage) {
      for (const scope of this.scopesOf(each)) {
        for (const written of scope.supertypes) {
          const supertype = this.resolve(written, { file: scope.file, owner: scope.parent })
          // After an enum's name, `String` is its raw type.
          if (supertype !== undefined) lineage.add(supertype === STRING ? 'RawRepresentable' : supertype)
        }
      }
    }
    return [...lineage]
  })

  /** The plain names under which a type's initializers can be called: its own, its heirs' and their aliases. */
  namesInheriting(type: TypeName): string[] {
    const names = new Set(type === STRING ? STRING_TYPES : [lastName(type)])
    for (const name of names) {
      if (STRING_TYPES.includes(name)) continue
      for (const other of this.index
        .occurrencesOf(name)
        .flatMap(({ file, token }) => file.declarationsAround(token))) {
        if (
          (other.kind === 'alias' ? [other.type ?? ''] : other.supertypes).some(
            (written) => lastName(written) === name,
          )
        )
          names.add(lastName(other.name))
      }
    }
    return [...names]
  }

  /** Declared in the type or its extensions, and not inherited. */
  membersNamed(type: TypeName, name: string, file: SourceFile): Declaration[] {
    if (name === 'init') return this.initializersOf(type).filter((each) => isVisibleIn(each, file))
    const local = this.localTypes.get(type)
    const members = local ? local.file.membersOf(local) : (this.byParent(name).get(type) ?? [])
    return members.filter((each) => each.name === name && isVisibleIn(each, file))
  }

  /** The declarations of a name, by the type that each is a member of. */
  readonly byParent = memoized((name: string): ReadonlyMap<TypeName | undefined, Declaration[]> =>
    groupBy(this.index.declarationsNamed(name), (each) => this.parentOf(each)),
  )

  parentOf(member: Declaration): TypeName | undefined {
    return isTypeScope(member.parent) ? this.nameOf(member.parent) : undefined
  }

  readonly initializersOf = memoized((type: TypeName): Declaration[] =>
    this.scopesOf(type).flatMap((scope) => [
      ...scope.file.initializersOf(scope),
      ...this.memberwiseOf(scope),
    ]),
  )

  /** The initializer that Swift writes for a type, if it writes one. */
  readonly memberwiseOf = memoized((type: Declaration): Declaration[] =>
    type.keyword !== 'struct' || type.file.initializersOf(type).length > 0
      ? []
      : [memberwiseInitializer(type)],
  )

  private resolveFirst(name: string, { owner, file }: Context, hops: number): TypeName | undefined {
    if (name === STRING || name === FUNCTION_TYPE) return name
    if (name === 'Self') return this.typesAround(owner)[0]
    const candidates = this.byParent(name)
    const around = candidates.size > 0 ? this.typesAround(owner) : undefined
    // One step past the outermost type is the top level.
    for (let depth = 0; around && depth <= around.length; depth++) {
      const found = candidates
        .get(around[depth])
        ?.filter((each) => declaresType(each) && isVisibleIn(each, file))
      const nearest = found?.find((each) => each.file === file) ?? found?.[0]
      if (nearest) return this.meaningOf(nearest, hops)
    }
    return OPAQUE_TYPE.test(name) ? undefined : name
  }

  private readonly scopesOf = memoized((type: TypeName): Declaration[] => {
    const local = this.localTypes.get(type)
    if (local) return [local]
    return flatMap(type === STRING ? STRING_TYPES : [lastName(type)], this.index.declarationsNamed).filter(
      (each) => isTypeScope(each) && this.nameOf(each) === type,
    )
  })
}

function declaresType({ kind }: Declaration): boolean {
  return kind === 'type' || kind === 'alias'
}

function canonical(written: string): string {
  const name = written.includes('.') ? written.replace(SYSTEM_MODULE, '') : written
  return STRING_TYPES.includes(name) ? STRING : name === 'NSBundle' ? BUNDLE : name
}

export function lastName(type: TypeName): string {
  return /[.@]/.test(type) ? type.slice(type.lastIndexOf('.') + 1).replace(/@\d+$/, '') : type
}
