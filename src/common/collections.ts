interface Store<Key, Value> {
  has(key: Key): boolean
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

/** The value under `key`, which is made and kept on first use. */
export function cached<Key, Value>(map: Store<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  let value = map.get(key)
  if (value === undefined && !map.has(key)) map.set(key, (value = make()))
  return value as Value
}

/** Works the result out once for each key. Unlike `cached`, it makes no closure for a key that is known. */
export function memoized<Key, Value>(
  make: (key: Key) => Value,
  known: Store<Key, Value> = new Map(),
): (key: Key) => Value {
  return (key) => {
    let value = known.get(key)
    if (value === undefined && !known.has(key)) known.set(key, (value = make(key)))
    return value as Value
  }
}

/** As `memoized`, but keeps each result only as long as its object lives. */
export function remembered<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  return memoized(make, new WeakMap())
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** As the array's own method, which takes several times as long. For the loops that run thousands of times. */
export function flatMap<Item, Result>(
  items: readonly Item[],
  expand: (item: Item) => Result | readonly Result[],
): Result[] {
  const results: Result[] = []
  items.forEach((item) => {
    const found = expand(item)
    if (Array.isArray(found))
      for (let index = 0; index < found.length; index++) results.push(found[index] as Result)
    else results.push(found as Result)
  })
  return results
}

/** A copy for keeping. An array that was filled bit by bit has room for 16 more, which most never need. */
export function compact<Item>(items: readonly Item[]): Item[] {
  return items.slice()
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)]
}

/** Makes the value when it is first asked for. */
export function lazily<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined
  return () => (made ??= { value: make() }).value
}

export function byCodeUnit(a: string, b: string): number {
  return Number(a > b) - Number(a < b)
}
