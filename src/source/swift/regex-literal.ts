const MAX_BARE_LENGTH = 2000

/**
 * Where `/…/` ends, or nothing when the slash is an operator. As in Swift, a regex neither starts nor
 * ends with a space, and closes no parenthesis that it did not open: `reduce(1, /)` holds none.
 */
export function bareRegexEnd(text: string, start: number): number | undefined {
  if (/\s/.test(text.charAt(start + 1))) return undefined
  let groups = 0
  let classes = 0
  for (let offset = start + 1; offset < Math.min(text.length, start + MAX_BARE_LENGTH); offset++) {
    const character = text[offset]
    if (character === '\\') offset++
    else if (character === '\n' || character === '\r') return undefined
    else if (character === '[') classes++
    else if (character === ']' && classes > 0) classes--
    else if (character === '(' && classes === 0) groups++
    else if (character === ')' && classes === 0 && --groups < 0) return undefined
    else if (character === '/') {
      const endsInSpace = text[offset - 1] === ' ' && text[offset - 2] !== '\\'
      const startsComment = text[offset + 1] === '/' || text[offset + 1] === '*'
      return endsInSpace || startsComment ? undefined : offset + 1
    }
  }
  return undefined
}

/** Where `#/…/#` ends, or nothing when it never does. */
export function extendedRegexEnd(text: string, slash: number, hashes: number): number | undefined {
  const closer = `/${'#'.repeat(hashes)}`
  for (let offset = slash + 1; offset < text.length; offset++) {
    if (text[offset] === '\\') offset++
    else if (text.startsWith(closer, offset)) return offset + closer.length
  }
  return undefined
}
