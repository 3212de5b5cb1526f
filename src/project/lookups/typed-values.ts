import { unique } from '../../common/collections.js'
import { argumentLabelled, matchArguments } from '../../semantics/symbols/arguments.js'
import { callersOf } from '../../semantics/symbols/callers.js'
import { isStatic } from '../../semantics/symbols/declarations.js'
import type { Resolver } from '../../semantics/symbols/resolver.js'
import { type Context, contextOf, lastName } from '../../semantics/symbols/type-table.js'
import {
  type Declaration,
  type Expression,
  type Parameter,
  plainReference,
  type Reference,
  type SourceFile,
} from '../../source/syntax.js'
import { isKeyType, KEY_TYPES } from './key-types.js'

/** The labels under which the types of App Intents take further keys. */
const KEY_LABELS = [
  undefined,
  'stringLiteral',
  'name',
  'title',
  'subtitle',
  'full',
  'supporting',
  'categoryName',
]
const RESOURCE_LABELS = ['defaultValue', 'table', 'bundle', 'locale', 'comment']

/** The literals, the resources and the names of Xcode's symbols that an expression of a key's type may be. */
export function literalsIn(expression: Expression): Expression[] {
  if (expression.kind === 'string') return [expression]
  if (expression.kind !== 'reference' || !expression.isImplicitMember)
    return armsOf(expression)?.flatMap(literalsIn) ?? []
  if (expression.name !== 'init' || isResource(expression)) return [expression]
  return (expression.arguments ?? []).flatMap(({ label, value }) =>
    KEY_LABELS.includes(label) && (value.kind !== 'reference' || value.name === 'init')
      ? literalsIn(value)
      : [],
  )
}

/** Whether it is an `.init` with the arguments of a `LocalizedStringResource`. */
export function isResource(expression: Expression): boolean {
  return (
    expression.kind === 'reference' &&
    expression.name === 'init' &&
    argumentLabelled(expression, ...RESOURCE_LABELS) !== undefined
  )
}

export function armsOf(expression: Expression): Expression[] | undefined {
  if (expression.kind === 'choice') return expression.options.map(({ value }) => value)
  if (expression.kind === 'list') return expression.elements
  if (expression.kind !== 'operation') return undefined
  if (expression.operator === ':') return expression.operands.filter((_, index) => index % 2 === 1)
  return expression.operator === '??' ? expression.operands : undefined
}

interface TypedValue {
  at: Reference
  value: Expression
  isSure?: boolean
}

/** What the project's own declarations give a key's type: initial values, results, arguments and assignments. */
export function keyTypedValues(resolver: Resolver): TypedValue[] {
  const { index, types } = resolver
  const typeNames = KEY_TYPES.filter((type) => !types.definitionOf(type)).flatMap((type) =>
    types.namesInheriting(type),
  )
  const occurrences = typeNames.flatMap((name) => index.occurrencesOf(name))
  const isTyped = (type: string | undefined, context: Context): boolean =>
    type !== undefined &&
    typeNames.some((name) => type.endsWith(name)) &&
    isKeyType(types.resolve(type.replace(/^(\[:?\])+/, ''), context))

  const placed = (
    value: Expression | undefined,
    context: Pick<Reference, 'file' | 'owner' | 'guard'>,
  ): TypedValue[] =>
    (value ? literalsIn(value) : []).map((literal) => ({
      at: plainReference('"', 'start' in literal ? literal.start : 0, context),
      value: literal,
    }))
  const declarations = occurrences.flatMap(({ file, token }) => file.declarationsAround(token))
  // A stored property is also a parameter of its struct's initializer.
  const declared = unique(
    declarations.flatMap((each) => (each.kind === 'property' && each.parent ? [each.parent, each] : each)),
  ).flatMap((declaration) => {
    const context = { ...contextOf(declaration), guard: undefined }
    const callees =
      declaration.keyword === 'struct' ? resolver.types.memberwiseOf(declaration) : [declaration]
    const passed = callees.flatMap((callee) => {
      const parameters = callee.parameters.filter(({ type }) => isTyped(type, context))
      return parameters.length > 0 ? passedValues(callee, parameters, resolver) : []
    })
    if (declaration.kind === 'alias' || !isTyped(declaration.type, context)) return passed
    return [
      ...passed,
      ...placed(declaration.value ?? declaration.body?.().result, context),
      ...assignedValues(declaration, resolver),
    ]
  })
  const local = unique(occurrences.map(({ file, token }) => file.annotatedAround(token)))
    .flat()
    .flatMap((each) =>
      isTyped(each.type, each) ? each.values.flatMap(({ value }) => placed(value, each)) : [],
    )
  return [...declared, ...local]
}

function assignedValues(property: Declaration, resolver: Resolver): TypedValue[] {
  if (property.keyword !== 'var' && property.value) return []
  const files = filesThatMaySet(property, resolver)
  return resolver.index
    .referencesWhere(property.name, (tokenIndex, token) => tokenIndex.mayBeAssignedLiteral(token), files)
    .flatMap((at) => {
      const { declarations, isCertain } = resolver.targetsOf(at)
      return at.assigned && isCertain && declarations.includes(property) ? { at, value: at.assigned } : []
    })
}

/** Nothing when any may. A static property, such as an App Intent's `title`, is only reached through a type's name. */
function filesThatMaySet(property: Declaration, { index, types }: Resolver): Set<SourceFile> | undefined {
  const type = types.parentOf(property)
  if (type === undefined || !isStatic(property)) return undefined
  const names = [...types.namesInheriting(type), ...types.lineageOf(type).map(lastName)]
  return new Set(names.flatMap((name) => [...index.filesMentioning(name)]))
}

function passedValues(callee: Declaration, parameters: Parameter[], resolver: Resolver): TypedValue[] {
  const passed = callersOf(callee, resolver).flatMap(({ call, candidates, isCertain }) => {
    const given = matchArguments(callee, call)
    return parameters.flatMap((parameter) => {
      const value = given?.get(parameter)
      if (!value || value === parameter.defaultValue) return []
      // Swift gives a literal to the overload that takes a `String`, unless that one asks not to have it.
      const rivals = candidates.filter((other) => {
        const type = [...(matchArguments(other, call) ?? [])].find(([, each]) => each === value)?.[0].type
        return type !== parameter.type && !other.modifiers.includes('@_disfavoredOverload')
      })
      if (rivals.length > 0 && isCertain) return []
      // `.init(title:icon:)` names no type, but several labels are unlikely to fit another by chance.
      const labels = call.arguments?.filter(({ label }) => label !== undefined).length ?? 0
      return {
        at: call,
        value,
        isSure: isCertain || (call.isImplicitMember && labels > 1 && rivals.length === 0),
      }
    })
  })
  const defaults = parameters.flatMap(({ defaultValue: value, name }) =>
    value
      ? { at: plainReference(name, callee.start, { ...contextOf(callee), guard: undefined }), value }
      : [],
  )
  return [...passed, ...defaults]
}
