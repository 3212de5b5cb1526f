const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  "'": "\\'",
  '"': '\\"',
  '\n': '\\n',
  '\t': '\\t',
  '@': '\\@',
  '?': '\\?',
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
}

/** Android trims and joins white space, and takes a leading `@` or `?` for a reference to another resource. */
export function escaped(text: string): string {
  return text.replace(
    /[\\'"&<>\p{Cc}\p{Cs}\uFFFE\uFFFF]|^[@? ]| $|(?<= ) |[^\S \u00A0]/gu,
    (character) =>
      ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
  )
}

/** What Android makes of an element's text, once its entities are read. */
export function unescaped(written: string): string {
  let isQuoted = false
  return written
    .replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '')
    .replace(/\\u([\dA-Fa-f]{4})|\\([^])|"|[ \t\r\n]+/g, (found, code?: string, letter?: string) => {
      if (code !== undefined) return String.fromCharCode(parseInt(code, 16))
      if (letter !== undefined) return { n: '\n', t: '\t' }[letter] ?? letter
      if (found !== '"') return isQuoted ? found : ' '
      isQuoted = !isQuoted
      return ''
    })
}
