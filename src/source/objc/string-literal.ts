import type { Tokens } from '../tokens.js'

const PLAIN = /^@"[^"\\]*"$/
const PIECE = /\/\/.*|\/\*[^]*?\*\/|"([^"\\]*(?:\\[^][^"\\]*)*)"/g
const ESCAPE =
  /((?:\\(?:x[\da-fA-F]{1,2}|[0-7]{1,3}))+)|\\u([\da-fA-F]{4})|\\U([\da-fA-F]{8})|\\[ \t]*(?:\r\n?|\n)|\\([^])/g
const CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
}

/** The text of one literal, or of several neighbours. */
export function textAt(text: string, { starts, ends }: Tokens, token: number): string {
  const written = text.slice(starts[token], ends[token])
  if (PLAIN.test(written)) return written.slice(2, -1)
  return Array.from(written.matchAll(PIECE), ([, raw = '']) =>
    raw.includes('\\') ? raw.replace(ESCAPE, unescape) : raw,
  ).join('')
}

function unescape(whole: string, bytes?: string, short?: string, long?: string, other = ''): string {
  if (bytes !== undefined) {
    const codes = bytes.split('\\').slice(1)
    return Buffer.from(
      codes.map((code) => (code.startsWith('x') ? parseInt(code.slice(1), 16) : parseInt(code, 8))),
    ).toString()
  }
  const hex = short ?? long
  if (hex === undefined) return CONTROLS[other] ?? other
  return parseInt(hex, 16) <= 0x10ffff ? String.fromCodePoint(parseInt(hex, 16)) : whole
}
