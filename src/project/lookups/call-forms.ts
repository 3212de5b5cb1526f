import type { Expression, Reference } from '../../source/syntax.js'
import { argumentLabelled } from '../symbols/arguments.js'
import { enclosing } from '../symbols/declarations.js'
import { lastName, STRING } from '../symbols/type-table.js'
import type { Evaluator } from '../values/evaluator.js'
import { text } from '../values/value.js'
import { type Attempt, attemptsAt } from './attempt.js'

/** A label, a position from 0, or `self` for the receiver. */
type Slot = string | number

export interface CallForm {
  /** The function's or type's name, with its receiver's in front if that must match too. */
  name: string
  key: Slot
  table?: Slot
  /** For a function that always reads one table. */
  fixedTable?: string
  bundle?: Slot
  defaultText?: Slot
  /** Labels that tell it from its namesakes. */
  needs?: string[]
  /** Its key is a `String.LocalizationValue`, in which interpolations become specifiers. */
  isInitializer?: boolean
  /** It counts even where the project declares something of that name. */
  isConfigured?: boolean
}

const KEY_TYPE = 'String.LocalizationValue'
const MODERN = { table: 'table', bundle: 'bundle', defaultText: 'defaultValue', isInitializer: true }
const BUNDLE_METHOD = {
  key: 'forKey',
  table: 'table',
  bundle: 'self',
  defaultText: 'value',
  needs: ['value', 'table'],
}

export const FOUNDATION_FORMS: readonly CallForm[] = [
  { name: 'NSLocalizedString', key: 0, table: 'tableName', bundle: 'bundle', defaultText: 'value' },
  { name: 'localizedString', ...BUNDLE_METHOD },
  { name: 'localizedAttributedString', ...BUNDLE_METHOD },
  { name: 'CFBundleCopyLocalizedString', bundle: 0, key: 1, defaultText: 2, table: 3 },
  { name: 'localizedUserNotificationString', key: 'forKey' },
  { name: 'deferredLocalizedIntentsString', key: 'with', table: 'table' },
  { name: 'String', key: 'localized', ...MODERN },
  { name: 'AttributedString', key: 'localized', ...MODERN },
  { name: 'LocalizedStringResource', key: 0, ...MODERN },
  { name: 'LocalizedStringResource', key: 'stringLiteral', isInitializer: true },
]

export function attemptsOfForm(form: CallForm, evaluator: Evaluator): Attempt[] {
  return callsOf(form, evaluator).flatMap((call) => {
    const key = argumentIn(call, form.key)
    if (!key || form.needs?.some((label) => !argumentLabelled(call, label))) return []
    if (!form.isConfigured && typeof form.key === 'number' && call.arguments?.[form.key]?.label !== undefined)
      return []
    const meaning = form.isConfigured ? 'sdk' : meaningOf(call, evaluator)
    if (meaning === 'own') return []
    const valuesIn = (slot: Slot | undefined, type?: string): Attempt['tables'] => {
      const argument = slot === undefined ? undefined : argumentIn(call, slot)
      return argument ? evaluator.valuesOf(argument, type) : []
    }
    const attempts = attemptsAt(call, valuesIn(form.key, form.isInitializer ? KEY_TYPE : STRING), {
      tables: form.fixedTable === undefined ? valuesIn(form.table, STRING) : text(form.fixedTable),
      bundles: valuesIn(form.bundle, 'Bundle'),
      defaults: valuesIn(form.defaultText, STRING),
    })
    return attempts.map((attempt) => ({ ...attempt, isProbe: meaning === 'either' }))
  })
}

function callsOf({ name, key, isInitializer }: CallForm, { resolver }: Evaluator): Reference[] {
  const { index, inference } = resolver
  const [own = '', qualifier] = name.split('.').reverse()
  if (!isInitializer) {
    const isQualified = ({ receiver }: Reference): boolean =>
      receiver?.kind === 'reference' && receiver.name === qualifier
    return index.referencesTo(own).filter((call) => qualifier === undefined || isQualified(call))
  }
  // Type names are everywhere. Only the code that also has the telling word is worth parsing.
  const word = key === 'localized' ? key : name
  const spelledOut = index.referencesTo('init', word).filter((call) => {
    if (call.isImplicitMember) return name === 'String' && call.arguments?.[0]?.label === 'localized'
    return lastName(inference.typeOf(call.receiver)?.name ?? '') === name
  })
  return [
    ...index.referencesTo(name, word).filter(({ receiver }) => !receiver || inference.isModule(receiver)),
    ...spelledOut,
  ]
}

/**
 * Whether a call means the SDK's function or one that the project declares under the same name.
 * A global one may belong to another module than the call, so then both stay possible.
 */
function meaningOf(call: Reference, { resolver }: Evaluator): 'sdk' | 'own' | 'either' {
  if (call.binding) return 'own'
  if (call.isImplicitMember) return 'sdk'
  const { declarations, isCertain } = resolver.targetsOf(call)
  const others = declarations.filter(
    (each) => !enclosing(call.owner).includes(each) && !each.modifiers.includes('override'),
  )
  if (others.length === 0 || !isCertain) return 'sdk'
  return others.some(({ parent, file }) => parent ?? file === call.file) ? 'own' : 'either'
}

function argumentIn(call: Reference, slot: Slot): Expression | undefined {
  if (slot === 'self') return call.receiver
  return typeof slot === 'string' ? argumentLabelled(call, slot) : call.arguments?.[slot]?.value
}
