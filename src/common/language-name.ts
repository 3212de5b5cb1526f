import { memoized } from './collections.js'

let displayNames: Intl.DisplayNames | undefined

/** `Korean` for `ko`. Nothing for a code that is no known language. */
export const englishNameOf = memoized((code: string): string | undefined => {
  try {
    displayNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })
    return displayNames.of(code)
  } catch {
    return undefined
  }
})
