/** `a, b and 3 more`. */
export function shortList(items: readonly string[], limit: number): string {
  const named = items.slice(0, limit).join(', ')
  return items.length > limit ? `${named} and ${items.length - limit} more` : named
}
