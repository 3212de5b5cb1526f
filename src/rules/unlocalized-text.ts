import { remembered } from '../common/collections.js'
import type { Lookup } from '../project/lookups/lookup.js'
import type { Table } from '../project/tables/table.js'
import { type CallStyle, DEFAULT_TEXT } from '../project/unlocalized/call-style.js'
import type { BareText } from '../project/unlocalized/find.js'
import { type Message, message } from './message.js'
import type { Problem, Rule } from './rule.js'

const PLAIN_CODE = /^(?:[\w .,:()[\]"…]|@"|#[a-z])*$/

export const unlocalizedText: Rule = {
  name: 'unlocalized-text',
  severity: 'warning',
  summary: 'Words reach the screen without a lookup, in a bundle that has translations.',
  description: `A literal goes to a label, a button, an alert, a menu, a notification or a SwiftUI view, directly or through your own
functions, properties and views. Or it stands where nearly all other values are lookups, as in one case of a
\`switch\`. In SwiftUI, a literal that becomes a \`String\` before it meets \`Text\` is not looked up, even if a table has it.

It is a warning where the text stands beside a lookup, and its way to the screen is short and plain. Other text may never
be seen, so it is only a notice. If you make the rule an error, those notices become warnings.

Logs, identifiers, names, previews, tests, \`#if DEBUG\` and debug screens are left alone. For other text that is the same in
every language, write \`Text(verbatim:)\`, add a suppression comment, or list the text in \`ignore-keys\`. See
[Hard-coded text](hard-coded-text.md).`,
  examples: {
    wrong: {
      'en.lproj/Localizable.strings': '"cart.title" = "Cart";',
      'de.lproj/Localizable.strings': '"cart.title" = "Korb";',
      'Cart.swift':
        'titleLabel.text = String(localized: "cart.title")\nnoteLabel.text = "Your cart is empty"',
    },
    right: {
      'en.lproj/Localizable.strings': '"cart.title" = "Cart";\n"cart.empty" = "Your cart is empty";',
      'de.lproj/Localizable.strings': '"cart.title" = "Korb";\n"cart.empty" = "Dein Korb ist leer";',
      'Cart.swift':
        'titleLabel.text = String(localized: "cart.title")\nnoteLabel.text = String(localized: "cart.empty")',
    },
  },
  check: (project) => project.bareTexts().map(problemOf),
}

function problemOf(bare: BareText): Problem {
  const { place, text, bundle, key } = bare
  const fault =
    key === text
      ? message`${text} is translated, but here it is shown without a lookup.`
      : message`${text} is shown without a lookup, so it is not translated.`
  const call = safeCallFor(bare)
  return {
    place,
    key: text,
    bundle,
    isUnsure: !bare.isSure,
    message: message`${fault} ${remedyOf(bare)}`,
    proposal: call === undefined ? undefined : [{ start: place.start, end: place.end, text: call }],
  }
}

function remedyOf({ style, text, key, source }: BareText): Message {
  const holder = key === undefined || key === text ? [] : message` The key ${key} has this text.`
  if (typeof style === 'string') return message`Use a constant of ${style}.${holder}`
  const entry = key === undefined ? [', and add it to the table.'] : ['.']
  if (!style) return message`Look it up${entry}${holder}`
  const call = callIn(style, source.startsWith('@') ? '@"…"' : '"…"')
  // Quoting would escape the call's own quotes, so only what could be more than names is quoted.
  return message`Look it up with ${PLAIN_CODE.test(call) ? [call] : call}${entry}${holder}`
}

/** Only where the text is its own key, so that the source language reads as before. */
function safeCallFor({ style, text, key, source, isWhole }: BareText): string | undefined {
  if (typeof style !== 'object' || !isWhole) return undefined
  const { before, after, example } = style
  // Other arguments may name what only the example's own code has.
  if (/[,:]\s*(?!nil\b|comment:|value:|defaultValue:)[A-Za-z.]/.test(before + after)) return undefined
  const entries = example.searched.flatMap(({ sourceEntries }) => sourceEntries.get(text) ?? [])
  const isKnown = example.searched.some(({ keys }) => keys.has(text))
  const keepsText = isKnown
    ? entries.every((entry) => entry.text === text)
    : key === undefined && hasProseKeys(example)
  return keepsText ? callIn(style, source) : undefined
}

function callIn({ before, after }: CallStyle, literal: string): string {
  return before + literal + after.replace(DEFAULT_TEXT, () => literal)
}

function hasProseKeys({ searched }: Lookup): boolean {
  return searched.length > 0 && searched.every(isKeyedByText)
}

const isKeyedByText = remembered(({ keys, sourceEntries }: Table): boolean => {
  const differing = [...sourceEntries.values()].filter(({ key, text }) => text !== key)
  return differing.length * 2 < keys.size
})
