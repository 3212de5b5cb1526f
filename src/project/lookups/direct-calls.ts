import { flatMap, unique } from '../../common/collections.js'
import { argumentLabelled } from '../../semantics/symbols/arguments.js'
import { enclosing } from '../../semantics/symbols/declarations.js'
import type { TokenTest } from '../../semantics/symbols/name-index.js'
import type { Resolver } from '../../semantics/symbols/resolver.js'
import { BUNDLE, lastName, STRING } from '../../semantics/symbols/type-table.js'
import type { Evaluator } from '../../semantics/values/evaluator.js'
import { unknownValue, probably, text, type Value, valueOf } from '../../semantics/values/value.js'
import type { Expression, Reference, SourceFile } from '../../source/syntax.js'
import type { CallForm, Slot } from './call-forms.js'
import { type CallSite, callSitesAt } from './call-site.js'
import { KEY_TYPE } from './key-types.js'

const SDK_MEMBERS = ['init', 'now', 'distantPast', 'distantFuture', 'zero', 'max', 'min', 'none', 'some']

/** The call sites that the project makes by calling one form. */
export function callSitesOfForm(form: CallForm, evaluator: Evaluator): CallSite[] {
  return flatMap(callsOf(form, evaluator.resolver), (call) => callSitesOfCall(call, form, evaluator))
}

export function callSitesOfCall(call: Reference, form: CallForm, evaluator: Evaluator): CallSite[] {
  const { resolver } = evaluator
  const textType = form.takesKeyType ? KEY_TYPE : STRING
  const key = argumentIn(call, form.key)
  if (!key || (form.needs && !argumentLabelled(call, ...form.needs))) return []
  if (!form.isConfigured && typeof form.key === 'number' && call.arguments?.[form.key]?.label !== undefined)
    return []
  if (form.labels && call.arguments?.some(({ label = '' }) => !form.labels?.includes(label))) return []
  if (form.needsSwiftUI && !usesSwiftUI(call.file, resolver)) return []
  const meaning = form.isConfigured ? 'sdk' : meaningOf(call, resolver)
  if (meaning === 'own') return []
  const valuesIn = (slot: Slot | undefined, type: string, otherwise: Value[] = []): Value[] => {
    const argument = slot === undefined ? undefined : argumentIn(call, slot)
    return argument ? evaluator.valuesOf(argument, type) : otherwise
  }
  const keys =
    (form.takesKeyType ?? form.takesSymbol)
      ? keyValues(key, textType, evaluator)
      : evaluator.valuesOf(key, STRING)
  return callSitesAt(call, form.oftenTakesText && key.kind !== 'string' ? probably(keys) : keys, {
    claim: form.claim ?? 'understood',
    tables:
      form.fixedTable === undefined
        ? valuesIn(form.table, STRING, form.readsAnyTable ? unknownValue() : [])
        : text(form.fixedTable),
    bundles: valuesIn(form.bundle, BUNDLE, form.claim ? unknownValue() : []),
    defaults: valuesIn(form.defaultText, textType),
    testsForAbsence: meaning === 'either',
    isImplicit: form.isImplicit === true,
    isKeyOnly: form.isKeyOnly === true,
    takesKeyType: form.takesKeyType === true,
  })
}

/** As `valuesOf`, where `.name` is one of Xcode's symbols unless the project's own extension declares it. */
export function keyValues(key: Expression, type: string, evaluator: Evaluator): Value[] {
  if (
    key.kind === 'choice' &&
    type === KEY_TYPE &&
    key.options.some(({ value }) => value.kind === 'reference' && value.isImplicitMember)
  )
    return key.options.flatMap(({ value }) => keyValues(value, type, evaluator))
  if (key.kind !== 'reference' || !key.isImplicitMember || SDK_MEMBERS.includes(key.name))
    return evaluator.valuesOf(key, type)
  const { name, file, start } = key
  const isDeclared = evaluator.resolver.index
    .declarationsNamed(name)
    .some(({ parent }) => parent?.kind === 'extension')
  return isDeclared
    ? evaluator.valuesOf(key, type)
    : [valueOf({ kind: 'accessor', name }, { file, start, end: start + name.length })]
}

/** An import may be hidden in another, but views are not. */
export function usesSwiftUI(file: SourceFile, { index }: Resolver): boolean {
  return ['SwiftUI', 'WidgetKit', 'TipKit', 'View'].some((word) => index.filesMentioning(word).has(file))
}

/**
 * Whether a call means the SDK's function or one that the project declares under the same name.
 * A global one may belong to another module than the call, so then both stay possible.
 */
export function meaningOf(call: Reference, resolver: Resolver): 'sdk' | 'own' | 'either' {
  if (call.binding) return 'own'
  if (call.isImplicitMember) return 'sdk'
  const { declarations, isCertain } = resolver.targetsOf(call)
  const others = declarations.filter(
    (each) => !enclosing(call.owner).includes(each) && !each.modifiers.includes('override'),
  )
  if (others.length === 0 || !isCertain) return 'sdk'
  return others.some(({ parent, file }) => parent ?? file === call.file) ? 'own' : 'either'
}

/** The calls of a type's initializers that have this label, or of all of them. */
export function initializerCalls(
  type: string,
  label: string | undefined,
  { index, inference }: Resolver,
  test?: TokenTest,
): Reference[] {
  const callsNamed = (name: string): Reference[] =>
    test ? index.callsWhere(name, test) : index.callsTo(name, label)
  const named = callsNamed(type).filter(({ receiver, isImplicitMember }) =>
    receiver ? inference.isModule(receiver) : !isImplicitMember,
  )
  const spelledOut = (label ? callsNamed('init') : index.qualifiedReferences(type, 'init')).filter((call) =>
    call.isImplicitMember ? type === STRING : lastName(inference.typeOf(call.receiver)?.name ?? '') === type,
  )
  return [...named, ...spelledOut].filter((call) => call.arguments)
}

function callsOf(form: CallForm, resolver: Resolver): Reference[] {
  const { name, key, isInitializer } = form
  const labels = tellingLabelsOf(form)
  if (isInitializer) return unique(flatMap(labels, (label) => initializerCalls(name, label, resolver)))
  const [own = '', qualifier] = name.split('.').reverse()
  if (qualifier !== undefined) return resolver.index.qualifiedReferences(qualifier, own)
  return key === 'self'
    ? resolver.index.referencesTo(own)
    : unique(flatMap(labels, (label) => resolver.index.callsTo(own, label)))
}

/** Short names are everywhere. Only the code that also has one of these labels is worth parsing. */
function tellingLabelsOf({ key, needs, isConfigured }: CallForm): readonly (string | undefined)[] {
  if (needs) return needs
  if (key === 0 && !isConfigured) return ['']
  return [typeof key === 'string' && key !== 'self' ? key : undefined]
}

function argumentIn(call: Reference, slot: Slot): Expression | undefined {
  if (typeof slot === 'object') return slot.map((each) => argumentIn(call, each)).find(Boolean)
  if (slot === 'self') return call.receiver
  return typeof slot === 'string' ? argumentLabelled(call, slot) : call.arguments?.[slot]?.value
}
