import { isAscii } from '../../common/ascii.js'
import { startingWith } from '../../common/bisect.js'
import { cached, flatMap, remembered, unique } from '../../common/collections.js'
import { KEY_SPECIFIER } from '../../formats/text/specifiers.js'
import type { Piece } from '../../semantics/values/value.js'
import type { ResourceTable } from '../targets/resource-table.js'

/** What a call asks for. */
export interface Key {
  /** With `*` for each part that is built at run time, and `%@` for a specifier of unknown type. */
  text: string
  /** Whether it stands for a family of keys, as `plan.*` does. */
  isPattern: boolean
  /** Absent when only `text` itself fits. */
  fits?: (candidate: string) => boolean
  /** For a generated accessor, whose name is `text`: the folded names that its key may have. */
  symbols?: string[]
}

/** Nothing when too little of the key is known to check it. */
export function keyOf(pieces: readonly Piece[]): Key | undefined {
  const first = pieces[0]
  if (first?.kind === 'text' && pieces.length === 1) return { text: first.text, isPattern: false }
  if (first?.kind === 'accessor') return accessorKey([first.name])
  const isPattern = pieces.some(({ kind }) => kind !== 'text' && kind !== 'specifier')
  if (isPattern) return patternOf(pieces)
  const parts = pieces.map((piece) => ('text' in piece ? piece.text : undefined))
  const text = parts.map((part) => part ?? '%@').join('')
  if (!parts.includes(undefined)) return { text, isPattern }
  const source = parts.map((part) => part?.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') ?? KEY_SPECIFIER.source)
  const regex = new RegExp(`^${source.join('')}$`)
  return { text, isPattern, fits: (candidate) => regex.test(candidate) }
}

function patternOf(pieces: readonly Piece[]): Key | undefined {
  const segments = ['']
  for (const piece of pieces) {
    if (piece.kind === 'text') segments.push((segments.pop() ?? '') + piece.text)
    else if (segments.length === 1 || segments.at(-1) !== '') segments.push('')
  }
  return /\p{L}/u.test(segments.join('')) ? patternKey(segments) : undefined
}

export function patternKey(segments: readonly string[]): Key {
  return {
    text: segments.join('*'),
    isPattern: true,
    fits: (candidate) => fitsSegments(candidate, segments) && !isFormatOf(candidate, segments),
  }
}

/** A key that the app builds holds values, and never the specifiers that would stand for them. */
export function isFormatOf(candidate: string, segments: readonly string[]): boolean {
  return candidate.includes('%') && candidate.split(KEY_SPECIFIER).join('*') === segments.join('*')
}

/** Whether the text is the segments in order, with anything between them. It never backtracks. */
export function fitsSegments(candidate: string, segments: readonly string[]): boolean {
  const first = segments[0] ?? ''
  if (segments.length < 2) return candidate === first
  const last = segments[segments.length - 1] ?? ''
  if (!candidate.startsWith(first) || !candidate.endsWith(last)) return false
  let offset = first.length
  for (const segment of segments.slice(1, -1)) {
    offset = candidate.indexOf(segment, offset)
    if (offset < 0) return false
    offset += segment.length
  }
  return offset <= candidate.length - last.length
}

const SPECIFIERS = new RegExp(`%(?:\\d+\\$)?(?:\\(\\w+\\)|#@\\w+@)\\w*|${KEY_SPECIFIER.source}`, 'g')

/** The key behind a generated accessor. Its name is the first of `names`, or the first few together. */
export function accessorKey(names: readonly string[]): Key {
  const symbols = names.map((_, index) => foldedName(names.slice(0, index + 1).join('')))
  return { text: names[0] ?? '', isPattern: false, symbols }
}

/** Generators differ in case and separators, and all keep the letters and digits. */
export function foldedName(name: string): string {
  // An expression that knows all of Unicode is slow to compile and to run.
  return name.toLowerCase().replace(isAscii(name) ? /[^a-z\d]+/g : /[^\p{L}\p{N}]+/gu, '')
}

/** Smartling writes each plural form as a key of its own. */
export const PLURAL_SUFFIX = /##\{\w+\}$/

/** Each folded name that a generator may give to a key. */
export function symbolsOf(key: string, resourceTable: ResourceTable): string[] {
  if (resourceTable.holdsAssets) {
    const names = (key.includes('/') ? [0, -2, -1] : [0]).map((from) =>
      foldedName(key.split('/').slice(from).join('')),
    )
    return unique([...names, ...names.map((name) => name.replace(/(?<=.)(image|color)$/, ''))])
  }
  if (PLURAL_SUFFIX.test(key)) return symbolsOf(key.replace(PLURAL_SUFFIX, ''), resourceTable)
  const names = (key.includes('%') ? unique([key, key.replace(SPECIFIERS, '')]) : [key]).map(foldedName)
  return [...names, ...names.map((name) => foldedName(resourceTable.name) + name)]
}

export function keysFitting(key: Key, resourceTable: ResourceTable): readonly string[] {
  const { text, fits, symbols } = key
  if (symbols) return unique(flatMap(symbols, (symbol) => keysBySymbol(resourceTable).get(symbol) ?? []))
  if (!fits) return resourceTable.keys.has(text) ? [text] : []
  return cached(matchesOf(key), resourceTable, () => candidatesFor(text, resourceTable).filter(fits))
}

/** A pattern may be tried on all of a table's keys, and several steps ask for its matches. */
const matchesOf = remembered<Key, WeakMap<ResourceTable, string[]>>(() => new WeakMap())

const keysBySymbol = remembered((resourceTable: ResourceTable) => {
  const keys = new Map<string, string[]>()
  for (const key of resourceTable.keys)
    for (const symbol of symbolsOf(key, resourceTable)) cached(keys, symbol, () => []).push(key)
  return keys
})

const sortedKeys = remembered((resourceTable: ResourceTable) => [...resourceTable.keys].sort())

/** The keys that start as the text does, up to its first wildcard or specifier. */
function candidatesFor(text: string, resourceTable: ResourceTable): string[] {
  return startingWith(sortedKeys(resourceTable), text.split(/[*%]/, 1)[0] ?? '')
}
