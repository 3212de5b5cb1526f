import { createHash } from 'node:crypto'

const JAVA_KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while _`.split(/\s+/),
)
/** Android knows these languages by the codes that they had before 1989. */
const OLD_CODES: Readonly<Record<string, string>> = { he: 'iw', id: 'in', yi: 'ji' }

/** A key's resource name. It depends on no other key, so that it never changes. */
export function resourceName(key: string): string {
  if (/^[\w.-]+$/.test(key) && !/^[.-]|[.-]$/.test(key)) {
    const name = fieldName(key).replace(/^\d/, '_$&')
    return JAVA_KEYWORDS.has(name) ? `${name}_` : name
  }
  // Sentences that differ only in punctuation, or in other scripts, must still differ.
  const words = key.toLowerCase().match(/(?<!%)\b[a-z][a-z\d]*/g) ?? ['text']
  return `${words.slice(0, 6).join('_')}_${createHash('sha256').update(key).digest('hex').slice(0, 8)}`
}

/** What code calls a resource. `a.b` and `a_b` are one. */
export function fieldName(name: string): string {
  return name.replace(/[.-]/g, '_')
}

/** The folders that Android takes for a language, the one to create first. */
export function valuesFolders(language: string): [string, ...string[]] {
  const [primary = '', ...rest] = language.split('-')
  const folderOf = (code: string): string =>
    code.length === 2 && /^([A-Z]{2})?$/.test(rest.join('-'))
      ? ['values', code, ...rest.map((region) => `r${region}`)].join('-')
      : `values-b+${[code, ...rest].join('+')}`
  const customary =
    { 'zh-Hans': ['values-zh-rCN', 'values-zh'], 'zh-Hant': ['values-zh-rTW'] }[language] ?? []
  return [
    folderOf(OLD_CODES[primary] ?? primary),
    folderOf(primary),
    `values-b+${language.replaceAll('-', '+')}`,
    ...customary,
  ]
}
