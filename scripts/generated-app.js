// Apps of any size for the benchmark. At scale 1, the first is about as large as Pocket Casts or VLC.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { scratchFolder, seeded } from './runs.js'

const LANGUAGES =
  'en ar bg ca cs da de el es et fa fi fr he hi hr hu id it ja ko lt lv ms nb nl pl pt ro ru sk sl sr sv th tr uk vi zh-Hans zh-Hant'.split(
    ' ',
  )
const WORDS = 'amber birch cedar delta ember fjord grove harbour island jetty kelp lagoon meadow north'.split(
  ' ',
)
const WRAPPER = 'extension String {\n  var localized: String { NSLocalizedString(self, comment: "") }\n}\n'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

function keysOf(count) {
  const random = seeded(1)
  const word = () => WORDS[Math.floor(random() * WORDS.length)]
  return times(count, (index) => `${word()}.${word()}_${index}.${word()}`)
}

function textOf(key, language, index) {
  return `${key.replace(/[._]/g, ' ')} (${language})${index % 10 === 0 ? ' %@' : ''}`
}

function screenOf(number, keys) {
  const method = (index) => `  func refresh${index}(with items: [Item], animated: Bool = true) {
    let visible = items.filter { $0.rank > ${index} && !$0.isHidden }.sorted { $0.rank < $1.rank }
    guard let first = visible.first else { return }
    tableView.scroll(to: first.id, animated: animated) // Keeps the reader's place.
    logger.debug("refreshed \\(visible.count) rows")
  }\n`
  const lookup = (key, index) => `  func show${index}() { title = "${key}".localized }\n`
  return `import UIKit\n\nfinal class Screen${number}: UIViewController {\n${keys.map(lookup).join('')}${times(14, method).join('')}}\n`
}

function layOut(files) {
  const folder = scratchFolder()
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  return folder
}

function sourcesOf(keys, count) {
  const share = (index) => keys.slice((index * keys.length) / count, ((index + 1) * keys.length) / count)
  const screens = times(count, (index) => [
    `Sources/${index % 100}/Screen${index}.swift`,
    screenOf(index, share(index)),
  ])
  return [['Sources/Localization.swift', WRAPPER], ...screens]
}

function tablesOf(keys, languages) {
  return languages.map((language) => [
    `${language}.lproj/Localizable.strings`,
    keys.map((key, index) => `"${key}" = "${textOf(key, language, index)}";\n`).join(''),
  ])
}

/** Each makes a folder, at a scale of 1 or 10. */
export const GENERATED_APPS = {
  /** At scale 10: 13,000 files, 30,000 keys and 40 languages. */
  app(scale) {
    const keys = keysOf(3000 * scale)
    return layOut([...sourcesOf(keys, 1300 * scale), ...tablesOf(keys, LANGUAGES)])
  },

  /** At scale 10: one catalog of 50 MB. */
  catalog(scale) {
    const keys = keysOf(830 * scale)
    const entryOf = (key, index) => ({
      localizations: Object.fromEntries(
        LANGUAGES.map((each) => [
          each,
          { stringUnit: { state: 'translated', value: textOf(key, each, index) } },
        ]),
      ),
    })
    const strings = Object.fromEntries(keys.map((key, index) => [key, entryOf(key, index)]))
    const catalog = JSON.stringify({ sourceLanguage: 'en', strings, version: '1.0' }, undefined, 2)
    return layOut([...sourcesOf(keys, 10 * scale), ['Localizable.xcstrings', catalog]])
  },

  /** Every key that the code looks up is one letter away from a defined one. */
  'near misses'(scale) {
    const keys = keysOf(3000 * scale)
    const random = seeded(2)
    const slips = keys.map((key) =>
      key
        .split('')
        .toSpliced(random() * key.length, 1, 'q')
        .join(''),
    )
    return layOut([...sourcesOf(slips, 130 * scale), ...tablesOf(keys, ['en'])])
  },
}
