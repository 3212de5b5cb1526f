import { cached, flatMap, unique } from '../../common/collections.js'
import { type Declaration, isOperatorName, literalText, type Parameter } from '../../source/syntax.js'
import { enclosing } from '../symbols/declarations.js'

import { guardsAround } from '../values/conditions.js'
import type { Evaluator } from '../values/evaluator.js'
import type { Flow } from '../values/flow.js'
import { mentions } from '../values/mentions.js'
import { substitute } from '../values/substitution.js'
import {
  atMost,
  Certainty,
  concatenate,
  exactText,
  parametersIn,
  type Piece,
  signatureOf,
  solePiece,
  type Value,
  valueOf,
} from '../values/value.js'
import { type Attempt, callOf } from './attempt.js'
import { callersOf, type Hop } from '../symbols/callers.js'
import { dependsOnKey, isNarrowed } from './guards.js'

const MAX_TEMPLATES = 100
const MAX_FILLINGS = 2
const IMPLICIT_CALLS = new Set([
  'callAsFunction',
  'appendInterpolation',
  'dynamicMember',
  'stringLiteral',
  'wrappedValue',
])

export interface Tracing {
  /** The attempts whose keys no caller decides any more. */
  attempts: Attempt[]
  /** For each wrapper, the attempts that it makes with what it is given. */
  wrappers: Map<Declaration, Attempt[]>
}

/** Follows each attempt whose key comes from a parameter out to the callers, hop after hop. */
export function traceWrappers(direct: Attempt[], evaluator: Evaluator, flow: Flow): Tracing {
  const tracing: Tracing = { attempts: [], wrappers: new Map() }
  const seen = new Set<string>()
  const queue = [...direct]
  const filled = new Map<Value, Set<string>>()
  // Many calls may read one property or list. What it holds is checked once for each way of looking it up.
  const fill = (attempt: Attempt): void => {
    const { unknown, values } = fillersOf(attempt, flow)
    const way = values.length > 0 ? signatureOfWay(attempt) : ''
    for (const value of values) {
      const ways = cached(filled, value, () => new Set())
      if (ways.size < ways.add(way).size) queue.push(...filledWith(value, unknown, attempt))
    }
  }

  for (const found of queue) {
    const attempt = withTextKey(found, evaluator)
    if (!attempt) continue
    const wrapper = wrapperOf(attempt)
    if (!wrapper) {
      const end = doubted(attempt, certaintyOfCall(attempt, evaluator))
      tracing.attempts.push(end)
      fill(end)
      continue
    }
    const template = asTemplate(attempt, wrapper, evaluator)
    const signature = signatureOfTemplate(template)
    if (seen.has(signature) || attempt.hops.some((hop) => hop.wrapper === wrapper)) continue
    seen.add(signature)
    const templates = cached(tracing.wrappers, wrapper, () => [])
    if (templates.length >= MAX_TEMPLATES) {
      tracing.attempts.push(doubted(attempt, Certainty.Possible))
      continue
    }
    templates.push(template)
    const calls = callersOf(wrapper, evaluator.resolver)
    // What comes through an object is not always traced, so its pattern is checked here as well.
    const isUntraced = template.anchor && (calls.length === 0 || template.key.pieces.length > 1)
    if (isUntraced || isCalledUnseen(wrapper)) tracing.attempts.push(attempt)
    if (calls.length === 0) fill({ ...attempt, key: template.key })
    for (const caller of calls) queue.push(...applied(template, caller, evaluator))
  }
  return tracing
}

function doubted(attempt: Attempt, certainty: Certainty): Attempt {
  return attempt.key.certainty > certainty ? { ...attempt, key: atMost(certainty, attempt.key) } : attempt
}

function certaintyOfCall(attempt: Attempt, evaluator: Evaluator): Certainty {
  if (isOwnProbe(attempt, evaluator)) return Certainty.Possible
  const call = callOf(attempt)
  const { origin } = attempt.key
  const isElsewhere =
    origin && (origin.file !== call.file || call.file.declarationBefore(origin.start) !== call.owner)
  if (!call.guard || !isElsewhere || !isNarrowed(call)) return Certainty.Sure
  return attempt.fillings > 0 ? Certainty.Possible : Certainty.Probable
}

/** What may stand in the key, where one part of it is unknown. */
function fillersOf({ key, fillings }: Attempt, flow: Flow): { unknown: Piece | undefined; values: Value[] } {
  const [unknown, ...others] = key.pieces.filter(({ kind }) => kind !== 'text')
  if (others.length > 0 || fillings >= MAX_FILLINGS) return { unknown, values: [] }
  if (unknown?.kind === 'hole') return { unknown, values: flow.valuesIn(unknown) }
  const isCase = unknown?.kind === 'parameter' && unknown.readsRawValue
  return { unknown, values: isCase ? flow.casesOf(unknown.parameter, key) : [] }
}

function filledWith(value: Value, unknown: Piece | undefined, attempt: Attempt): Attempt[] {
  const { key, anchor = callOf(attempt), fillings } = attempt
  return concatenate(key.pieces.map((piece) => [piece === unknown ? value : valueOf(piece)])).map(
    (whole) => ({
      ...attempt,
      key: atMost(key.certainty, whole),
      anchor,
      fillings: fillings + 1,
    }),
  )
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
  // An absent key gives itself or a marker, and never an empty text.
  const answersAbsence =
    call.comparedWith !== undefined &&
    literalText(call.comparedWith) !== '' &&
    (wrapper.isOptional || wrapper.type === 'Bool')
  const mixesOwners = parameters.some(({ owner }) => !enclosing(wrapper).includes(owner))
  const isConditioned = dependsOnKey(call, parameters)
  const isPicked = pieces.some(({ isIndirect }) => isIndirect) && isNarrowed(call)
  const certainty =
    answersAbsence || mixesOwners || isPicked
      ? Certainty.Possible
      : isConditioned
        ? Certainty.Probable
        : Certainty.Sure
  return {
    ...attempt,
    key: {
      ...key,
      origin: undefined,
      conditions: [...key.conditions, ...evaluator.conditionsOf(call.guard)],
      certainty: atMost(certainty, key).certainty,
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

/** `lookUp("a") != "a"` asks whether the key exists. */
function isOwnProbe(attempt: Attempt, evaluator: Evaluator): boolean {
  const { key } = attempt
  const call = callOf(attempt)
  if (!call.comparedWith) return false
  return evaluator
    .valuesOf(call.comparedWith)
    .some((other) => exactText(other) !== undefined && exactText(other) === exactText(key))
}

function signatureOfWay({ key, tables, bundles, defaults, isProbe, isLoose, hops, claim }: Attempt): string {
  const values = [[key], tables, bundles, defaults].map((each) => unique(each.map(signatureOf)))
  const isPlain = hops.every(({ isCertain, candidates }) => isCertain && candidates.length === 1)
  return JSON.stringify([values, isProbe, isLoose, isPlain, claim])
}

function signatureOfTemplate(template: Attempt): string {
  const { anchor, fillings } = template
  return signatureOfWay(template) + (anchor && fillings === 0 ? `${anchor.file.path}:${anchor.start}` : '')
}
