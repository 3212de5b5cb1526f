const ESCAPES: Readonly<Record<string, string>> = { 0: '\0', t: '\t', n: '\n', r: '\r' }

export interface Delimiter {
  hashes: number
  isMultiline: boolean
}

/** The delimiter of the literal whose source starts with `opening`. */
export function delimiterOf(opening: string): Delimiter {
  const hashes = opening.indexOf('"')
  return { hashes, isMultiline: /^"""[ \t]*([\r\n]|$)/.test(opening.slice(hashes)) }
}

/** Evaluates the stretches of source text before, between and after a literal's interpolations. */
export function evaluateSegments(segments: string[], { hashes, isMultiline }: Delimiter): string[] {
  return (isMultiline ? dedent(segments) : segments).map((segment) => unescape(segment, hashes))
}

/** Drops the outer line breaks, and from each line the indentation of the closing quotes. */
function dedent(rawSegments: string[]): string[] {
  const segments = rawSegments.map((segment) => segment.replace(/\r\n?/g, '\n'))
  const closing = segments.at(-1) ?? ''
  const indentation = closing.slice(closing.lastIndexOf('\n') + 1)
  if (indentation.trim() !== '') return segments
  return segments.map((segment, index) => {
    let text = segment.replaceAll(`\n${indentation}`, '\n')
    if (index === segments.length - 1) text = text.replace(/\n$/, '')
    return index === 0 ? text.replace(/^[ \t]*\n/, '') : text
  })
}

function unescape(segment: string, hashes: number): string {
  if (!segment.includes('\\')) return segment
  const escape = new RegExp(`\\\\#{${hashes}}(?:u\\{([0-9A-Fa-f]{1,8})\\}|[ \\t]*(?:\\n|$)|([^]))`, 'g')
  return segment.replace(escape, (whole, hex: string | undefined, character: string | undefined) => {
    if (hex === undefined) return character === undefined ? '' : (ESCAPES[character] ?? character)
    const code = parseInt(hex, 16)
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole
  })
}
