import type { Declaration, Reference } from '../../source/syntax.js'
import type { Resolver } from '../symbols/resolver.js'

/** A call that may be one of `wrapper`. */
export interface Hop {
  call: Reference
  wrapper: Declaration
  /** All that the call may mean, `wrapper` among them. */
  candidates: Declaration[]
  isCertain: boolean
}

export function callersOf(wrapper: Declaration, resolver: Resolver): Hop[] {
  return possibleCalls(wrapper, resolver).flatMap((call) => {
    const { declarations: candidates, isCertain } = resolver.targetsOf(call)
    if (!candidates.includes(wrapper)) return []
    // No type is inferred through a chain of modifiers, but only views have the members of `View`.
    const isModifier = candidates.every((each) => resolver.types.parentOf(each) === 'View')
    return { call, wrapper, candidates, isCertain: isCertain || isModifier }
  })
}

function possibleCalls(wrapper: Declaration, { index, types }: Resolver): Reference[] {
  const parent = wrapper.keyword === 'init' ? types.parentOf(wrapper) : undefined
  if (parent === undefined) return index.referencesTo(wrapper.name)
  const label = wrapper.parameters.find(
    (each) => each.label !== undefined && !each.defaultValue && !each.isVariadic,
  )?.label
  return ['init', 'Self', ...types.namesInheriting(parent)]
    .flatMap((name) => index.callsTo(name, label))
    .filter((call) => !call.isImplicitMember || label !== undefined)
}
