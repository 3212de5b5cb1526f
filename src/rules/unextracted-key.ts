import { message, tablesPhrase } from './message.js'
import { aboutKey, type Rule } from './rule.js'

export const unextractedKey: Rule = {
  name: 'unextracted-key',
  severity: 'warning',
  summary: 'The text shows properly, but no table has it, so nobody can translate it.',
  description: `The call has default text of its own (\`value:\` or \`defaultValue:\`), or is a SwiftUI or App Intents literal
in prose, and no language of the table has its key. Every user sees that text. A fallback that a wrapper makes
from the key is not default text.

A literal is left alone in a preview, when it has no letters, and in a bundle with no tables, unless it
has a \`comment:\` and other bundles have tables. For text that is the same in every language, write \`Text(verbatim:)\`.`,
  examples: {
    wrong: {
      'en.lproj/Localizable.strings': '"cart.pay" = "Pay";',
      'Cart.swift':
        'let pay = String(localized: "cart.pay")\nlet title = String(localized: "cart.title", defaultValue: "Cart")',
    },
    right: { 'en.lproj/Localizable.strings': '"cart.pay" = "Pay";\n"cart.title" = "Cart";' },
  },
  check: ({ lookups }) =>
    lookups
      .filter(({ outcome }) => outcome.kind === 'unextracted')
      .map((lookup) => ({
        ...aboutKey(lookup),
        message: message`${lookup.key?.text ?? ''} is not in ${tablesPhrase(lookup.tables)}, so ${[lookup.hasDefaultText ? 'its default text shows' : 'it shows as it stands']} in every language. ${[lookup.searched.length > 0 ? 'Add it there.' : 'Its bundle has no such table: add one to the target.']}`,
      })),
}
