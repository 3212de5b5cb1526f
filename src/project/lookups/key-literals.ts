import { flatMap } from '../../common/collections.js'
import { argumentLabelled } from '../../semantics/symbols/arguments.js'
import type { TokenTest } from '../../semantics/symbols/name-index.js'
import type { Resolver } from '../../semantics/symbols/resolver.js'
import type { Evaluator } from '../../semantics/values/evaluator.js'
import { probably } from '../../semantics/values/value.js'
import type { Expression, Reference } from '../../source/syntax.js'
import { RESOURCE_FORM } from './call-forms.js'
import { type CallSite, callSitesAt } from './call-site.js'
import { callSitesOfCall, initializerCalls, keyValues, meaningOf, usesSwiftUI } from './direct-calls.js'
import { isKeyType, KEY_TYPE } from './key-types.js'
import { LITERAL_FORMS, type LiteralForm } from './literal-forms.js'
import { armsOf, isResource, keyTypedValues, literalsIn } from './typed-values.js'

const passesLiteral: TokenTest = (tokenIndex, token) => tokenIndex.mayPassLiteral(token)

/** The literals that are keys by their type alone, wherever they stand. */
export function keyLiteralCallSites(evaluator: Evaluator): CallSite[] {
  return [
    ...LITERAL_FORMS.flatMap((form) => callSitesOfForm(form, evaluator)),
    ...keyTypedValues(evaluator.resolver).flatMap(({ at, value, isSure = true }) =>
      callSitesOfLiterals(at, literalsIn(value), true, evaluator).flatMap((callSite) =>
        isSure ? callSite : probably([callSite.key]).map((key) => ({ ...callSite, key })),
      ),
    ),
  ]
}

function callSitesOfForm({ name, labels, framework }: LiteralForm, evaluator: Evaluator): CallSite[] {
  const { resolver } = evaluator
  const files = framework === undefined ? undefined : resolver.index.filesMentioning(framework)
  if (files?.size === 0) return []
  const isType = /^[A-Z]/.test(name)
  const calls = isType
    ? initializerCalls(name, undefined, resolver, passesLiteral)
    : resolver.index.callsWhere(name, passesLiteral, files)
  return flatMap(calls, (call) => {
    const given = call.arguments ?? []
    const unlabelled = given
      .slice(0, name === 'accessibilityCustomContent' ? 2 : 1)
      .filter(({ label }) => label === undefined)
    const slots = flatMap(labels, (label) =>
      label === '' ? unlabelled.map(({ value }) => value) : (argumentLabelled(call, label) ?? []),
    )
    const literals = flatMap(slots, (slot) => {
      const found = literalsIn(slot)
      return found.length > 0 && mayBeText(slot, resolver) ? [] : found
    })
    if (literals.length === 0 || !(files?.has(call.file) ?? usesSwiftUI(call.file, resolver))) return []
    // With a table or a bundle it is a `CallForm`, which also follows keys that are no literals.
    if (name === 'Text' && argumentLabelled(call, 'tableName', 'bundle')) return []
    if (isType ? meaningOf(call, resolver) !== 'sdk' : !isSdkMember(call, resolver)) return []
    return callSitesOfLiterals(call, literals, false, evaluator)
  })
}

function callSitesOfLiterals(
  at: Reference,
  literals: Expression[],
  isKeyOnly: boolean,
  evaluator: Evaluator,
): CallSite[] {
  return flatMap(literals, (literal) =>
    literal.kind === 'reference' && isResource(literal)
      ? callSitesOfCall(literal, RESOURCE_FORM, evaluator)
      : callSitesAt(at, keyValues(literal, KEY_TYPE, evaluator), { isImplicit: true, isKeyOnly }),
  )
}

function isSdkMember(call: Reference, resolver: Resolver): boolean {
  const isOnView = resolver.types.typesAround(call.owner)[0] === 'View'
  return (
    (call.receiver !== undefined || call.isImplicitMember || isOnView) &&
    !call.binding &&
    resolver.targetsOf(call).declarations.length === 0
  )
}

/** One `String` among the arms of a choice makes plain text of the literals beside it. */
export function mayBeText(expression: Expression, resolver: Resolver): boolean {
  const arms = armsOf(expression)
  if (arms) return arms.some((arm) => mayBeText(arm, resolver))
  return literalsIn(expression).length === 0 && !isKeyType(resolver.inference.typeOf(expression)?.name)
}
