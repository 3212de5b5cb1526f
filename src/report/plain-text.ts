import type { Message } from '../rules/message.js'

const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }
/** Controls, line breaks, odd spaces, and marks that hide or reorder text. Joiners are part of words and emoji. */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u00A0\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/gu
const MAX_QUOTED_LENGTH = 200

/** Writes out what cannot be seen, or could act on a terminal, as Swift would escape it. */
export function visible(text: string): string {
  return text.replace(
    INVISIBLE,
    (character) => NAMED[character] ?? `\\u{${character.charCodeAt(0).toString(16).toUpperCase()}}`,
  )
}

/** One line that a build log takes for text: GitHub's runner obeys `##[` anywhere, and `::` at the start. */
export function logLine(line: string): string {
  return line.replaceAll('##[', '##\\[').replace(/^(\s*):(?=:)/, '$1\\:')
}

export function shortened(text: string): string {
  return text.length > MAX_QUOTED_LENGTH
    ? `${text.slice(0, MAX_QUOTED_LENGTH).replace(/[\uD800-\uDBFF]$/, '')}…`
    : text
}

export function quoted(text: string): string {
  return `"${visible(shortened(text).replace(/["\\]/g, '\\$&'))}"`
}

export function plainMessage(message: Message): string {
  return message.map((part) => (typeof part === 'string' ? visible(part) : quoted(part.quoted))).join('')
}

/** The escape changes no value, and keeps a key from acting as a command in GitHub's log. */
export function jsonText(value: object): string {
  return `${JSON.stringify(value, undefined, 2).replaceAll('##[', '##\\u005b')}\n`
}

export function urlPath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/')
}
