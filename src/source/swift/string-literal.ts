import { Char, Token, type Tokens } from '../tokens.js'

const ESCAPES: Readonly<Record<string, string>> = { 0: '\0', t: '\t', n: '\n', r: '\r' }
const MULTILINE_OPENING = /"""[ \t]*[\r\n]/y

/** Whether the literal whose first quote stands at `quote` may span lines. `#"""#` holds one quote. */
export function opensMultiline(text: string, quote: number, hashes: number): boolean {
  MULTILINE_OPENING.lastIndex = quote
  return hashes === 0 ? text.startsWith('"""', quote) : MULTILINE_OPENING.test(text)
}

/** The evaluated text before, between and after a literal's interpolations. None when it is never closed. */
export function segmentsAt(text: string, { kinds, starts, ends, partners }: Tokens, token: number): string[] {
  const start = starts[token] ?? 0
  const last = partners[token] ?? token
  const hasOneQuote = text.charCodeAt(start) === Char.Quote && text.charCodeAt(start + 1) !== Char.Quote
  if (hasOneQuote && kinds[token] === Token.String)
    return [unescape(text.slice(start + 1, (ends[token] ?? 0) - 1), 0)]
  if (kinds[token] === Token.StringHead && last === token) return []
  const hashes = text.indexOf('"', start) - start
  const isMultiline = opensMultiline(text, start + hashes, hashes)
  const delimiterLength = hashes + (isMultiline ? 3 : 1)
  const segments: string[] = []
  let from = start + delimiterLength
  for (let paren = token + 1; paren < last && kinds[paren] === Char.OpenParen; paren++) {
    segments.push(text.slice(from, (starts[paren] ?? 0) - 1 - hashes))
    paren = partners[paren] ?? paren
    from = ends[paren] ?? 0
  }
  segments.push(text.slice(from, (ends[last] ?? 0) - delimiterLength))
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
