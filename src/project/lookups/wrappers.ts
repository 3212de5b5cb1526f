import { cached, flatMap, unique } from '../../common/collections.js'
import { type Declaration, type Expression, isOperatorName, type Parameter } from '../../source/syntax.js'
import { enclosing } from '../symbols/declarations.js'

import { guardsAround } from '../values/conditions.js'
import type { Evaluator } from '../values/evaluator.js'
import { mentions } from '../values/mentions.js'
import { substitute } from '../values/substitution.js'
import { exactText, parametersIn, signatureOf, solePiece, type Value } from '../values/value.js'
import { type Attempt, callOf } from './attempt.js'
import { callersOf, type Hop } from './callers.js'

const MAX_TEMPLATES = 100
const IMPLICIT_CALLS = new Set([
  'callAsFunction',
  'appendInterpolation',
  'dynamicMember',
  'stringLiteral',
  'wrappedValue',
])
const INSPECTING_MEMBER =
  /^(has(Prefix|Suffix)|contains|starts|range|allSatisfy|(lower|upper)cased|(first|last)(Index)?$|is(?!Empty)[A-Z])/

export interface Tracing {
  /** The attempts whose keys no caller decides any more. */
  attempts: Attempt[]
  /** For each wrapper, the attempts that it makes with what it is given. */
  wrappers: Map<Declaration, Attempt[]>
}

/** Follows each attempt whose key comes from a parameter out to the callers, hop after hop. Without `followsDoubts`, one that could never be a fault stays where it is. */
export function traceWrappers(direct: Attempt[], evaluator: Evaluator, followsDoubts = true): Tracing {
  const tracing: Tracing = { attempts: [], wrappers: new Map() }
  const seen = new Set<string>()
  const callers = new Map<Declaration, Hop[]>()
  const queue = [...direct]

  for (const found of queue) {
    const attempt = withTextKey(found, evaluator)
    if (!attempt) continue
    const wrapper = wrapperOf(attempt)
    if (!wrapper) {
      tracing.attempts.push(isOwnProbe(attempt, evaluator) ? doubted(attempt) : attempt)
      continue
    }
    const template = asTemplate(attempt, wrapper, evaluator)
    const signature = signatureOfTemplate(template)
    if (seen.has(signature) || attempt.hops.some((hop) => hop.wrapper === wrapper)) continue
    seen.add(signature)
    const templates = cached(tracing.wrappers, wrapper, () => [])
    if (templates.length >= MAX_TEMPLATES || (template.key.isTentative && !followsDoubts)) {
      tracing.attempts.push(doubted(attempt))
      continue
    }
    templates.push(template)
    const calls = cached(callers, wrapper, () => callersOf(wrapper, evaluator.resolver))
    // What comes through an object is not always traced, so its pattern is checked here as well.
    const isUntraced = template.anchor && (calls.length === 0 || template.key.pieces.length > 1)
    if (isUntraced || isCalledUnseen(wrapper)) tracing.attempts.push(attempt)
    for (const caller of calls) queue.push(...applied(template, caller, evaluator))
  }
  return tracing
}

function doubted(attempt: Attempt): Attempt {
  return { ...attempt, key: { ...attempt.key, isTentative: true } }
}

/** Swift calls these without their name, so their callers are not found and their lookup stays undetermined. */
function isCalledUnseen({ name, parameters }: Declaration): boolean {
  if (isOperatorName(name)) return parameters.length > 1
  return [name, parameters[0]?.label].some((word) => IMPLICIT_CALLS.has(word ?? ''))
}

function applied(template: Attempt, hop: Hop, evaluator: Evaluator): Attempt[] {
  const passed = evaluator.passedBy(hop.call, hop.wrapper)
  const filled = (values: Value[]): Value[] => flatMap(values, (value) => substitute(value, passed))
  const tables = filled(template.tables)
  const bundles = filled(template.bundles)
  const defaults = filled(template.defaults)
  const hops = template.hops.concat(hop)
  return substitute(template.key, passed).map((key) => ({
    ...template,
    tables,
    bundles,
    defaults,
    key,
    hops,
  }))
}

/** Nothing when there is no key to look up. */
function withTextKey(attempt: Attempt, evaluator: Evaluator): Attempt | undefined {
  const piece = solePiece(attempt.key)
  // This leaves out `nil`, and resources, which are checked where they are made.
  const isResource = piece?.kind === 'symbol' && !piece.declaration
  if (piece?.kind === 'text') return piece.text === '' ? undefined : attempt
  const [key] = isResource ? [] : evaluator.asText([attempt.key])
  return key && { ...attempt, key }
}

/** The innermost declaration whose parameter the key holds. */
function wrapperOf(attempt: Attempt): Declaration | undefined {
  const owners = parametersIn(attempt.key).map(({ parameter }) => parameter.owner)
  if (owners.length === 0) return undefined
  return enclosing(callOf(attempt).owner).find((each) => owners.includes(each)) ?? owners[0]
}

function asTemplate(attempt: Attempt, wrapper: Declaration, evaluator: Evaluator): Attempt {
  const { key } = attempt
  const call = callOf(attempt)
  const pieces = parametersIn(key)
  const parameters = pieces.map(({ parameter }) => parameter)
  const guards = guardsAround(call.guard).map(({ condition }) => condition)
  const isProbe = attempt.isProbe || call.comparedWith !== undefined
  const answersAbsence = call.comparedWith !== undefined && (wrapper.isOptional || wrapper.type === 'Bool')
  const mixesOwners = parameters.some(({ owner }) => !enclosing(wrapper).includes(owner))
  return {
    ...attempt,
    key: {
      ...key,
      origin: undefined,
      conditions: [...key.conditions, ...evaluator.conditionsOf(call.guard)],
      isTentative:
        key.isTentative || answersAbsence || mixesOwners || guards.some((each) => inspects(each, parameters)),
    },
    defaults: attempt.defaults.filter((value) => isCallersText(value, parameters)),
    isProbe,
    isConditional: attempt.isConditional || guards.some((each) => mentions(each, wrapper.parameters)),
    anchor: attempt.anchor ?? (pieces.some(({ isIndirect }) => isIndirect) ? call : undefined),
  }
}

/** A wrapper's own marker, or a fallback that it makes from the key, is not default text. */
function isCallersText(value: Value, keyParameters: Parameter[]): boolean {
  const isFromKey = value.pieces.some((piece) => {
    if (piece.kind === 'parameter') return keyParameters.includes(piece.parameter)
    return piece.kind === 'hole' && piece.source !== undefined && mentions(piece.source, keyParameters)
  })
  return !isFromKey && exactText(value) === undefined
}

/** Whether a condition decides by the text of the key, as `key.hasPrefix("@")` does. */
function inspects(condition: Expression, keyParameters: Parameter[]): boolean {
  if (condition.kind === 'operation')
    return condition.operands.some((operand) => inspects(operand, keyParameters))
  return (
    condition.kind === 'reference' &&
    INSPECTING_MEMBER.test(condition.name) &&
    mentions(condition, keyParameters)
  )
}

/** `lookUp("a") != "a"` asks whether the key exists. */
function isOwnProbe(attempt: Attempt, evaluator: Evaluator): boolean {
  const { key } = attempt
  const call = callOf(attempt)
  if (!call.comparedWith) return false
  return evaluator
    .valuesOf(call.comparedWith)
    .some((other) => exactText(other) !== undefined && exactText(other) === exactText(key))
}

function signatureOfTemplate({
  key,
  tables,
  bundles,
  defaults,
  isProbe,
  isLoose,
  hops,
  anchor,
}: Attempt): string {
  const values = [[key], tables, bundles, defaults].map((each) => unique(each.map(signatureOf)))
  const isPlain = hops.every(({ isCertain, candidates }) => isCertain && candidates.length === 1)
  return JSON.stringify([values, isProbe, isLoose, isPlain, anchor?.file.path, anchor?.start])
}
