import { cached, memoized, remembered, unique } from '../../common/collections.js'
import type { Declaration, Reference } from '../../source/syntax.js'
import type { NameIndex, TokenTest } from './name-index.js'
import type { Resolver } from './resolver.js'

/** A call that may be one of `wrapper`. */
export interface Hop {
  call: Reference
  wrapper: Declaration
  /** All that the call may mean, `wrapper` among them. */
  candidates: Declaration[]
  isCertain: boolean
}

const callsByCallee = new WeakMap<Reference[], Map<Declaration, Reference[]>>()

const callersIn = remembered((resolver: Resolver) =>
  memoized((wrapper: Declaration) => findCallers(wrapper, resolver)),
)

export function callersOf(wrapper: Declaration, resolver: Resolver): readonly Hop[] {
  return callersIn(resolver)(wrapper)
}

function findCallers(wrapper: Declaration, resolver: Resolver): Hop[] {
  // Namesakes share their lists of calls, which are sorted once.
  const calls = possibleCalls(wrapper, resolver).flatMap((list) => {
    const sorted = cached(callsByCallee, list, () => {
      const byCallee = new Map<Declaration, Reference[]>()
      for (const call of list)
        for (const callee of resolver.targetsOf(call).declarations)
          cached(byCallee, callee, () => []).push(call)
      return byCallee
    })
    return sorted.get(wrapper) ?? []
  })
  return calls.map((call) => {
    const { declarations: candidates, isCertain } = resolver.targetsOf(call)
    // No type is inferred through a chain of modifiers, but only views have the members of `View`.
    return {
      call,
      wrapper,
      candidates,
      isCertain: isCertain || candidates.every((each) => resolver.types.parentOf(each) === 'View'),
    }
  })
}

function possibleCalls(wrapper: Declaration, { index, types }: Resolver): Reference[][] {
  const parent = wrapper.keyword === 'init' ? types.parentOf(wrapper) : undefined
  if (parent === undefined) return [index.referencesTo(wrapper.name)]
  const label = tellingLabelOf(wrapper)
  const named = ['Self', ...types.namesInheriting(parent)].map((name) => index.callsTo(name, label))
  return [label === undefined ? qualifiedInitCalls(wrapper, index) : index.callsTo('init', label), ...named]
}

const initCallsByLabels = remembered<NameIndex, Map<string, Reference[]>>(() => new Map())

/** With no label to go by, a bare `.init(…)` could be any type's. The others start with none, or with one of its own. */
function qualifiedInitCalls({ parameters }: Declaration, index: NameIndex): Reference[] {
  const labels = unique(['', ...parameters.map(({ label = '' }) => label)])
  const mayFit: TokenTest = (tokenIndex, token) =>
    labels.some((label) => tokenIndex.mayHaveLabel(token, label)) &&
    tokenIndex.qualifiersOf(token)?.length !== 0
  return cached(initCallsByLabels(index), labels.join(), () =>
    index.callsWhere('init', mayFit).filter(({ isImplicitMember }) => !isImplicitMember),
  )
}

/** One that every call has. */
function tellingLabelOf({ parameters }: Declaration): string | undefined {
  return parameters.find((each) => each.label !== undefined && !each.defaultValue && !each.isVariadic)?.label
}
