/** What a compiler refuses, takes for a line's end, or lets reorder the code on screen. */
export const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\uFEFF\uFFFE\uFFFF]/gu
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }
const MARKUP = /[\\`*[<]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[-+#>=~|]|(?<=^\d+)[.)](?= |$)/gu

/** The text as it is written between the quotes of a Swift literal. */
export function escaped(text: string): string {
  return spelledOut(text.replace(/["\\]/g, '\\$&'))
}

export function swiftLiteral(text: string): string {
  return `"${escaped(text)}"`
}

/** Doc comments are Markdown, in which the text must not become a list, a link or a `- Parameter`. */
export function docComment(paragraphs: readonly string[]): string[] {
  return paragraphs
    .map((paragraph) => paragraph.trim())
    .filter(Boolean)
    .join('\n\n')
    .split(/\r\n?|\n/)
    .map((line) => `/// ${spelledOut(line.trim().replace(MARKUP, '\\$&'))}`.trimEnd())
    .filter((line, index) => index > 0 || line !== '///')
}

function spelledOut(text: string): string {
  return text.replace(UNSAFE, (character) => {
    // Half of a surrogate pair has no spelling in Swift.
    const code = /\p{Cs}/u.test(character) ? 0xfffd : character.charCodeAt(0)
    return SHORT_ESCAPES[character] ?? `\\u{${code.toString(16).toUpperCase()}}`
  })
}
