// Seeded tables in every format and layout. Each is built from pieces, so a test knows the right text without the reader.

export function randomFrom(seed) {
  let state = seed * 2654435761
  const next = () => {
    state = (state + 0x6d2b79f5) | 0
    let bits = Math.imul(state ^ (state >>> 15), 1 | state)
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32
  }
  const below = (limit) => Math.floor(next() * limit)
  const pick = (items) => items[below(items.length)]
  const many = (limit, make) => Array.from({ length: below(limit + 1) }, (_, index) => make(index))
  const bits = [
    'a',
    'Zeta',
    '10',
    '9',
    ' ',
    'é',
    '日本',
    '😀',
    '"',
    "'",
    '\\',
    '\n',
    '\t',
    ';',
    '=',
    '//',
    '/*',
    '*/',
    '<',
    '&',
    '{',
    '}',
    ',',
  ]
  return { below, pick, many, text: () => many(5, () => pick(bits)).join('') }
}

const quoted = (text) => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t')}"`
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

function keysOf(random) {
  return [...new Set(['k', ...random.many(12, (index) => `${random.text()}${index}`)])]
}

/** `entries` holds each entry as `lead + head + written + tail + trail`, where lead and trail are its comments. */
export function randomStrings(random) {
  const { pick } = random
  const space = () => pick(['', ' ', ' ', '\t ', ' /* in */ '])
  const spelled = (text) =>
    pick([
      quoted(text),
      quoted(text).replaceAll('é', '\\U00e9'),
      `'${text.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n')}'`,
    ])
  const entries = keysOf(random).map((key, index) => {
    const value = random.text()
    return {
      key,
      value,
      lead: pick(['', `/* note ${index}; */\n`, `// note ${index}; "\n`]),
      head: `${quoted(key)}${space()}=${space()}`,
      written: spelled(value),
      tail: `${pick(['', ' '])};`,
      trail: pick(['', '', ` // after ${index};`]),
    }
  })
  const gap = pick(['\n', '\n\n'])
  const [start, end] = [pick(['', '// Copyright\n\n']), pick(['', '\n', '\n\n// The end\n'])]
  return {
    path: 'en.lproj/A.strings',
    entries,
    spell: quoted,
    textOf: (own) => start + own.map(whole).join(gap) + end,
  }
}

export function randomXml(random) {
  const { pick } = random
  const indent = pick(['\t', '  '])
  const entries = keysOf(random).map((key, index) => {
    const value = random.text()
    const inside = pick([escaped(value), `<![CDATA[${value}]]>`, escaped(value).replaceAll('é', '&#233;')])
    return {
      key,
      value,
      lead: indent + pick(['', '', `<!-- note ${index}; -->\n${indent}`]),
      head: `<key>${escaped(key)}</key>${pick(['', `\n${indent}`])}`,
      written: `<string>${inside}</string>`,
      tail: '',
      trail: '',
    }
  })
  return {
    path: 'en.lproj/A.strings',
    entries,
    spell: (text) => `<string>${escaped(text).replaceAll('>', '&gt;')}</string>`,
    textOf: (own) =>
      `<?xml version="1.0"?>\n<plist>\n<dict>\n${own.map(whole).join('\n')}\n</dict>\n</plist>\n`,
  }
}

export function randomCatalog(random) {
  const { pick } = random
  const colon = pick([' : ', ': '])
  const entries = keysOf(random).map((key) => {
    const value = random.text()
    const extra = pick([
      '',
      `"comment"${colon}${JSON.stringify(random.text())}, `,
      `"future"${colon}[1.50, {"}": null}],\n      `,
    ])
    return {
      key,
      value,
      lead: '    ',
      head: `${JSON.stringify(key)}${colon}{\n      ${extra}"localizations"${colon}{ "en"${colon}{ "stringUnit"${colon}{ "state"${colon}"translated", "value"${colon}`,
      written: pick([
        JSON.stringify(value),
        JSON.stringify(value).replaceAll('é', '\\u00e9').replaceAll('/', '\\/'),
      ]),
      tail: ' } } }\n    }',
      trail: '',
    }
  })
  const end = pick(['', '\n'])
  return {
    path: 'A.xcstrings',
    entries,
    spell: JSON.stringify,
    textOf: (own) =>
      `{\n  "sourceLanguage"${colon}"en",\n  "strings"${colon}{\n${own.map(whole).join(',\n')}\n  }\n}${end}`,
  }
}

export function whole({ lead, head, written, tail, trail }) {
  return lead + head + written + tail + trail
}
