import { cached } from './collections.js'

let displayNames: Intl.DisplayNames | undefined
const names = new Map<string, string | undefined>()

/** `Korean` for `ko`. Nothing for a code that is no known language. */
export function englishNameOf(code: string): string | undefined {
  return cached(names, code, () => {
    try {
      displayNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })
      return displayNames.of(code)
    } catch {
      return undefined
    }
  })
}
