import { groupBy, lazily, memoized, remembered } from '../../common/collections.js'
import type { Entry } from '../../formats/table/content.js'
import { KEY_SPECIFIER } from '../../formats/text/specifiers.js'
import type { Table } from './table.js'

type Shape = 'prose' | 'address' | 'dotted' | 'snake' | 'camel' | 'pascal' | 'capitals' | 'kebab' | 'word'

const LOOSE_SPECIFIERS = new RegExp(` ${KEY_SPECIFIER.source}`, 'g')
const SPECIFIERS = new RegExp(`(?<=[._-])${KEY_SPECIFIER.source}|${KEY_SPECIFIER.source}(?=[._-]\\w)`, 'g')
const OTHER_SPECIFIERS = new RegExp(KEY_SPECIFIER.source, 'g')
const FAMILY = /^[._-]*(?:[^\s._-]+[._-](?=\S)|[A-Z]*[a-z\d]+(?=[A-Z]))/
const MAX_FAMILY_LENGTH = 60
const MIN_AGREEMENT = 0.9

/** The first that fits decides. */
const SHAPES: readonly [Shape, RegExp][] = [
  ['prose', /^.{200}|[^\w\p{Ll}\p{Lu}.-]|[.-]$|^[.-]/u],
  [
    'address',
    /^(com|org|www)\.[a-z\d-]+\.|\.(com|org|net|io|ai|app|dev|edu|gov|co|me|tv|fm|social|de|fr|uk|jp|js|txt|pdf|zip|png|jpg|json|xml|md|html|plist)$/i,
  ],
  ['dotted', /\p{L}\d*\..*\p{L}{2}|\p{L}{3}\.\d+$/u],
  ['snake', /\p{L}{2}.*_|_.*\p{L}{2}/u],
  ['camel', /^([a-z]{2,}|[a-z][A-Z][a-z]+)\d*[A-Z]\w*[a-z]\w*$/],
  ['pascal', /^[A-Z]+[a-z]+\d*[A-Z]+[a-z]\w*$/],
  ['capitals', /^[A-Z]{5,}$/],
  ['kebab', /^[a-z]+(-[a-zA-Z\d]+)+$/],
  ['word', /^[a-z]{2,}\d*$/],
]

/** How many keys of its shape a table needs to show that such a key is an identifier. No text has the first two. */
const WITNESSES: Readonly<Record<Exclude<Shape, 'prose'>, number>> = {
  dotted: 0,
  snake: 0,
  address: 1,
  camel: 1,
  word: 2,
  pascal: 3,
  capitals: 3,
  kebab: 3,
}

/** How a table names its keys. */
const habitsOf = remembered((table: Table) => {
  const entries = [...table.sourceEntries.values()]
  const byShape = lazily(() => groupBy(entries, ({ key }) => shapeOf(key)))
  const byFamily = lazily(() => groupBy(entries, ({ key }) => familyOf(key)))
  const standForTexts = (group: Entry[] = [], least: number): boolean =>
    group.length >= least && group.filter(standsForText).length >= group.length * MIN_AGREEMENT
  return {
    hasShape: memoized((shape: Exclude<Shape, 'prose'>) =>
      standForTexts(byShape().get(shape), Math.max(1, WITNESSES[shape])),
    ),
    hasFamily: memoized(
      (family: string | undefined) => family !== undefined && standForTexts(byFamily().get(family), 1),
    ),
    isMostly: lazily(
      () =>
        entries.filter((entry) => standsForText(entry) && !looksLikeProse(entry.key)).length * 2 >=
        table.keys.size,
    ),
  }
})

function standsForText({ key, text }: Entry): boolean {
  return text !== key
}

/** Whether showing the key itself would be a fault: `home.title` is an identifier, `example.com` is text. */
export function isIdentifier(key: string, table: Table): boolean {
  const shape = shapeOf(key)
  if (shape === 'prose' || WITNESSES[shape] === 0) return shape !== 'prose'
  // A name such as `YouTube` has an identifier's shape, but translators keep it.
  if (table.files.some(({ entryOf }) => entryOf(key)?.text === key)) return false
  const { hasShape, hasFamily, isMostly } = habitsOf(table)
  if (shape === 'address') return familyOf(key)?.endsWith('.') === true && hasFamily(familyOf(key))
  return shape === 'word' ? hasShape(shape) && isMostly() : hasShape(shape) || hasFamily(familyOf(key))
}

/**
 * The same for a literal that a view shows as it stands. That may well be a user name or a file's, so
 * the table must also have such keys: one of its family, or mostly identifiers with some of its shape.
 */
export function isMeantAsKey(key: string, table: Table): boolean {
  const shape = shapeOf(key)
  if (shape === 'prose' || !isIdentifier(key, table)) return false
  const { hasShape, hasFamily, isMostly } = habitsOf(table)
  const [isOfFamily, isInStyle] = [hasFamily(familyOf(key)), isMostly() && hasShape(shape)]
  // Text may have the other shapes too.
  if (WITNESSES[shape] <= 1) return isOfFamily || isInStyle
  return table.keys.has(key) ? isOfFamily || isInStyle : isOfFamily && hasShape(shape)
}

/** Whether it reads as text where no table shows how keys are named. A pattern's `*` counts as a letter. */
export function looksLikeText(key: string): boolean {
  return ['prose', 'address', 'capitals'].includes(shapeOf(key.replaceAll('*', 'x')))
}

export function looksLikeProse(key: string): boolean {
  return shapeOf(key) === 'prose'
}

/** The first word of a name of several, with its separator: `home.` or `kiln` in `kilnCooling`. */
export const familyOf = memoized((key: string) => FAMILY.exec(key.slice(0, MAX_FAMILY_LENGTH))?.[0])

const shapeOf = memoized((key: string): Shape => {
  const bare = key.includes('%')
    ? key.replace(LOOSE_SPECIFIERS, '').replace(SPECIFIERS, '0').replace(OTHER_SPECIFIERS, '')
    : key
  return SHAPES.find(([, pattern]) => pattern.test(bare))?.[0] ?? 'prose'
})
