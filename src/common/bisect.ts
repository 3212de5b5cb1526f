/** How many items pass the test, where all that do come first. */
export function countWhile<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let low = 0
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1
    if (passes(items[middle] as Item)) low = middle + 1
    else high = middle
  }
  return low
}

/** How many of the ascending numbers are at most `limit`. It spares the hottest searches a call at each step. */
export function countUpTo(numbers: ArrayLike<number>, limit: number): number {
  let low = 0
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >> 1
    if ((numbers[middle] ?? 0) <= limit) low = middle + 1
    else high = middle
  }
  return low
}

export function startingWith(sorted: readonly string[], prefix: string): string[] {
  return sorted.slice(
    countWhile(sorted, (each) => each < prefix),
    countWhile(sorted, (each) => each < prefix || each.startsWith(prefix)),
  )
}
