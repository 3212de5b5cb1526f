import type { Declaration, Reference } from '../../source/syntax.js'
import type { Value } from '../values/value.js'

/** One key that one call asks for. While the key holds parameters, it describes a wrapper. */
export interface Attempt {
  call: Reference
  key: Value
  /** None means the default table. */
  tables: Value[]
  bundles: Value[]
  defaults: Value[]
  /** The code tests the result, and so expects that the key may be absent. */
  isProbe: boolean
  /** It depends on the arguments in a way that is not followed. */
  isConditional: boolean
  /** The wrappers that it passes through, innermost first. */
  hops: Hop[]
  /** Where to count it if the key proves unknown, when that is not at `call`. */
  anchor: Reference | undefined
}

export interface Hop {
  wrapper: Declaration
  /** All that the call may mean, `wrapper` among them. */
  candidates: Declaration[]
  isCertain: boolean
}

export type Arguments = Pick<Attempt, 'tables' | 'bundles' | 'defaults'>

export function attemptsAt(call: Reference, keys: Value[], given: Partial<Arguments>): Attempt[] {
  const { tables = [], bundles = [], defaults = [] } = given
  return keys.map((key) => ({
    call,
    key,
    tables,
    bundles,
    defaults,
    isProbe: false,
    isConditional: false,
    hops: [],
    anchor: undefined,
  }))
}
