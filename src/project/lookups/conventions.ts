import type { Declaration, Expression, Reference } from '../../source/syntax.js'
import { argumentLabelled } from '../symbols/arguments.js'
import { BUNDLE, STRING } from '../symbols/type-table.js'
import type { Evaluator } from '../values/evaluator.js'
import { hole, parametersIn, tentative, type Value } from '../values/value.js'
import { type Attempt, attemptsAt } from './attempt.js'

const NAMES = ['localized', 'localize']
const TABLE_LABELS = ['tableName', 'table', 'using']
const BUNDLE_LABELS = ['bundle', 'in']
const DEFAULT_LABELS = ['value', 'defaultValue']
const KNOWN_LABELS = [
  ...TABLE_LABELS,
  ...BUNDLE_LABELS,
  ...DEFAULT_LABELS,
  'comment',
  'withComment',
  'arguments',
]

/** `"key".localized` and its like, where a dependency and not the project defines them. */
export function conventionalAttempts(evaluator: Evaluator): Attempt[] {
  const calls = NAMES.flatMap((name) => evaluator.resolver.index.referencesTo(name))
  return calls
    .filter((call) => isUndefinedStringMember(call, evaluator))
    .flatMap((call) => {
      const valuesOf = (labels: string[], type: string): Value[] => {
        const argument = argumentLabelled(call, ...labels)
        return argument ? evaluator.valuesOf(argument, type) : []
      }
      // An argument of unknown meaning may be the table's name.
      const hasUnknownArgument = call.arguments?.some(({ label = '' }) => !KNOWN_LABELS.includes(label))
      return attemptsAt(call, evaluator.receiverOf(call, STRING), {
        tables: hasUnknownArgument ? hole() : valuesOf(TABLE_LABELS, STRING),
        bundles: argumentLabelled(call, ...BUNDLE_LABELS) ? valuesOf(BUNDLE_LABELS, BUNDLE) : hole(),
        defaults: valuesOf(DEFAULT_LABELS, STRING),
      })
    })
}

/**
 * The project's own `localized` may hand the string to code that is not here, or not understood. That is probably a lookup,
 * so its keys are checked, but an absent one is only undetermined.
 */
export function forwardedAttempts(
  evaluator: Evaluator,
  isWrapper: (declaration: Declaration) => boolean,
): Attempt[] {
  const { resolver } = evaluator
  return NAMES.flatMap((name) => resolver.index.declarationsNamed(name))
    .filter((declaration) => resolver.types.parentOf(declaration) === STRING && !isWrapper(declaration))
    .flatMap((declaration) => callsReturned(declaration.body?.().result))
    .flatMap((call) => {
      const passed = (call.arguments ?? []).flatMap(({ value }) => evaluator.valuesOf(value, STRING))
      const keys = passed.filter((value) =>
        parametersIn(value).some(({ parameter }) => parameter.name === 'self'),
      )
      return attemptsAt(call, tentative(keys), { tables: hole(), bundles: hole() })
    })
}

function callsReturned(result: Expression | undefined): Reference[] {
  if (result?.kind === 'choice') return result.options.flatMap(({ value }) => callsReturned(value))
  if (result?.kind === 'operation' && result.operator === '??') return result.operands.flatMap(callsReturned)
  return result?.kind === 'reference' ? [result] : []
}

function isUndefinedStringMember(call: Reference, { resolver }: Evaluator): boolean {
  if (call.binding || call.isImplicitMember || resolver.targetsOf(call).declarations.length > 0) return false
  if (!call.receiver) return resolver.types.typesAround(call.owner)[0] === STRING
  const type = resolver.inference.typeOf(call.receiver)
  return !type || (type.name === STRING && !type.isMetatype)
}
