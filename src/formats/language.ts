const LEGACY_NAMES = new Map([
  ['english', 'en'],
  ['french', 'fr'],
  ['german', 'de'],
  ['italian', 'it'],
  ['dutch', 'nl'],
  ['spanish', 'es'],
  ['japanese', 'ja'],
])

export const BASE_LANGUAGE = 'Base'
export const LANGUAGE_CODE = /^[A-Za-z]{2,8}([-_][A-Za-z0-9]{1,8})*$/

/** One spelling for each language: `English` is `en`, and `pt_br` is `pt-BR`. */
export function normalizeLanguage(name: string): string {
  const lower = name.toLowerCase()
  if (lower === 'base') return BASE_LANGUAGE
  return (
    LEGACY_NAMES.get(lower) ??
    lower
      .replaceAll('_', '-')
      .replace(/-([a-z])([a-z]{3})\b/, (_, first: string, rest: string) => `-${first.toUpperCase()}${rest}`)
      .replace(/-[a-z]{2}\b/, (region) => region.toUpperCase())
  )
}

/** `pt` for `pt-BR`. */
export function primaryLanguage(language: string): string {
  return language.replace(/-.*/, '')
}
