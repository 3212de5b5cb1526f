import { KEY_SPECIFIER } from '../../formats/specifiers.js'
import type { Expression, Reference } from '../../source/syntax.js'
import { argumentLabelled } from '../symbols/arguments.js'
import { lastName, STRING, type TypeName } from '../symbols/type-table.js'
import type { Evaluator } from './evaluator.js'
import { concatenate, exactText, FOREIGN_BUNDLE, hole, RESOURCE, symbol, text, type Value } from './value.js'

const CONVERTING_LABELS = [undefined, 'stringLiteral', 'string', 'describing']
const SYSTEM_LOCATION = /^(com\.apple\.|\/System\/)/
const SDK_CLASS = /^(UI|NS|SK|MK|AV|WK|PH|CN)[A-Z]/

/** The value of a call to one of the SDK's initializers that matter to a lookup. Nothing for any other. */
export function constructedValue(call: Reference, type: TypeName, evaluator: Evaluator): Value[] | undefined {
  const [first, ...rest] = call.arguments ?? []
  if (!first) return undefined
  const name = lastName(type)
  if (name === 'LocalizedStringResource') return symbol(RESOURCE)
  if (name === 'Bundle') return isForeignBundle(call, evaluator) ? symbol(FOREIGN_BUNDLE) : undefined
  if (type === STRING && first.label === 'format')
    return evaluator.valuesOf(first.value).flatMap((format) => formatted(format, call))
  if (
    (type !== STRING && name !== 'LocalizationValue') ||
    rest.length > 0 ||
    !CONVERTING_LABELS.includes(first.label)
  )
    return undefined
  const isTypedLiteral = first.label === undefined && first.value.kind === 'string'
  return evaluator.asText(evaluator.valuesOf(first.value, isTypedLiteral ? type : STRING))
}

/** A key built with `String(format:)` is a pattern, with a hole for each specifier. */
function formatted(format: Value, call: Reference): Value[] {
  const segments = exactText(format)?.split(KEY_SPECIFIER)
  if (!segments) return hole(call)
  const parts = segments.flatMap((segment, index) => [
    ...(index > 0 ? [hole(call)] : []),
    text(segment.replaceAll('%%', '%')),
  ])
  return concatenate(parts).map((value) => ({ ...format, pieces: value.pieces }))
}

function isForeignBundle(call: Reference, evaluator: Evaluator): boolean {
  const location = argumentLabelled(call, 'identifier', 'path')
  if (location)
    return evaluator.valuesOf(location).some((value) => SYSTEM_LOCATION.test(exactText(value) ?? ''))
  const owner = classNamedBy(argumentLabelled(call, 'for'))
  const type = owner && evaluator.resolver.inference.typeOf(owner)
  return (
    type?.isMetatype === true &&
    SDK_CLASS.test(type.name) &&
    !evaluator.resolver.types.definitionOf(type.name)
  )
}

function classNamedBy(expression: Expression | undefined): Expression | undefined {
  return expression?.kind === 'reference' && expression.name === 'self' ? expression.receiver : undefined
}
