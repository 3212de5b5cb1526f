import type { Cursor } from '../cursor.js'
import { Char } from '../tokens.js'

const QUALIFIER =
  /^(const|static|extern|inline|volatile|struct|enum|signed|nullable|nonnull|_\w+|[A-Z]+_(EXPORT|EXTERN|INLINE|STATIC_INLINE))$/
const NOT_TYPES = new Set([
  'return',
  'else',
  'case',
  'goto',
  'typedef',
  'using',
  'delete',
  'new',
  'throw',
  'do',
])
const SWIFT_NAMES: Readonly<Record<string, string>> = {
  id: 'Any',
  instancetype: 'Self',
  BOOL: 'Bool',
  bool: 'Bool',
  NSInteger: 'Int',
  NSUInteger: 'UInt',
  int: 'Int32',
  long: 'Int',
  unsigned: 'UInt',
  double: 'Double',
  float: 'Float',
  CFStringRef: 'String',
  NSImageName: 'String',
  NSColorName: 'String',
}
const MAX_TYPE_TOKENS = 40

export interface Declarator {
  /** As Swift would name it. */
  type: string
  qualifiers: string[]
}

/** Moves to the declared name in `static NSString *const name`. Stays put, and returns nothing, at anything else. */
export function takeDeclaredType(cursor: Cursor): Declarator | undefined {
  const { words, length } = scanType(cursor)
  if (length < 2) return undefined
  const type = words.find((word) => !QUALIFIER.test(word))
  if (type === undefined || NOT_TYPES.has(type) || words.at(-1) === type || !cursor.atName(length - 1))
    return undefined
  cursor.position += length - 1
  return { type: swiftName(type), qualifiers: words.filter((word) => QUALIFIER.test(word)) }
}

/** The type in the parentheses at the cursor, if a type is all that they hold. */
export function typeInParentheses(cursor: Cursor): string | undefined {
  return cursor.inside(() => {
    const { words, length } = scanType(cursor)
    const type = words.find((word) => !QUALIFIER.test(word))
    return type !== undefined && cursor.position + length === cursor.limit ? swiftName(type) : undefined
  })
}

/** The run of names, stars and generic arguments at the cursor. */
function scanType(cursor: Cursor): { words: string[]; length: number } {
  const words: string[] = []
  let depth = 0
  let length = 0
  for (let ahead = 0; ahead < MAX_TYPE_TOKENS; ahead++) {
    const kind = cursor.kind(ahead)
    if (kind === Char.Less) depth++
    else if (kind === Char.Greater && depth > 0) depth--
    else if (cursor.atName(ahead)) {
      if (depth === 0) words.push(cursor.spelling(ahead))
    } else if (!(kind === Char.Star && ahead > 0) && !(kind === Char.Comma && depth > 0)) break
    if (depth === 0) length = ahead + 1
  }
  return { words, length }
}

function swiftName(type: string): string {
  return Object.hasOwn(SWIFT_NAMES, type) ? (SWIFT_NAMES[type] ?? type) : type
}
