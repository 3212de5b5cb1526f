// Misspells keys in a copy of each app, and prints those that locguard does not report.
//
//   node scripts/recall.js APP...
//
// It knows nothing of how an app looks strings up: any literal that equals an identifier key of the English table
// is taken for a lookup. So read the misses. Now and then the key is unused, and the literal is a namesake.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import { CLI, findingsOf, scratchFolder, seeded, usage } from './runs.js'

const ROUNDS = 4
// A few at a time, since a route most of whose keys are absent is rightly doubted.
const SHARE_OF_A_ROUND = 1 / 20
const MOST_IN_A_ROUND = 25
const SLIP = 'qzx'
const RULES = ['missing-key', 'unextracted-key', 'wrong-bundle']
const IDENTIFIER = /^(?=.{8,199}$)[A-Za-z]+(?:[._-]\w|[a-z][A-Z])[\w.-]*(?<![.-])$/
const SKIPPED = /Test|Preview|Mock|Pods\/|Carthage\/|\.xcloc\//
const ENGLISH_TABLE = /(^|\/)(en|en-US|Base)\.lproj\/(?!InfoPlist\.)[^/]*\.strings$/
const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?\*\/|"((?:[^"\\\n]|\\.)*)"/g

function textOf(path) {
  const bytes = readFileSync(path)
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8'
  return new TextDecoder(encoding).decode(bytes)
}

function englishEntries(path, name) {
  if (ENGLISH_TABLE.test(name))
    return Array.from(textOf(path).matchAll(/^\s*"([^"\n]+)"\s*=\s*"(.*)"\s*;/gm), (match) => match.slice(1))
  if (!/(?<!InfoPlist)\.xcstrings$/.test(name)) return []
  return Object.entries(JSON.parse(textOf(path)).strings).map(([key, { localizations }]) => [
    key,
    localizations?.en?.stringUnit?.value ?? key,
  ])
}

/** For each key, where its literals end. */
function literalsIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => ({ path, name: relative(folder, path).replaceAll('\\', '/') }))
    .filter(({ name }) => !SKIPPED.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
  const entries = files.flatMap(({ path, name }) => englishEntries(path, name))
  const keys = new Set(entries.flatMap(([key, text]) => (key !== text && IDENTIFIER.test(key) ? key : [])))
  const literals = new Map()
  for (const { path, name } of files.filter((file) => /\.(swift|mm?)$/.test(file.name)))
    for (const { 0: whole, 1: key, index } of readFileSync(path, 'latin1').matchAll(COMMENT_OR_LITERAL))
      if (keys.has(key))
        literals.set(key, [...(literals.get(key) ?? []), { path, name, end: index + whole.length - 1 }])
  return literals
}

function findingsWithSlipsAt(places, folder) {
  const originals = new Map(places.map(({ path }) => [path, readFileSync(path)]))
  for (const { path, end } of places.toSorted((a, b) => b.end - a.end)) {
    const text = readFileSync(path, 'latin1')
    writeFileSync(path, text.slice(0, end) + SLIP + text.slice(end), 'latin1')
  }
  const findings = findingsOf(CLI, folder).filter(({ rule }) => RULES.includes(rule))
  for (const [path, bytes] of originals) writeFileSync(path, bytes)
  return findings
}

/** For each misspelled key, the gravest finding that it gets: `error`, `warning` or none. */
function measure(app) {
  const copy = scratchFolder()
  const filter = (path) => !['.git', '.gitignore'].includes(basename(path))
  cpSync(app, copy, { recursive: true, verbatimSymlinks: true, filter })
  const literals = literalsIn(copy)
  const random = seeded(1)
  const order = new Map([...literals.keys()].sort().map((key) => [key, random()]))
  const keys = [...order.keys()].sort((a, b) => order.get(a) - order.get(b))
  const size = Math.min(MOST_IN_A_ROUND, Math.max(1, Math.floor(keys.length * SHARE_OF_A_ROUND)))
  const results = []
  for (let start = 0; start < Math.min(keys.length, ROUNDS * size); start += size) {
    const chosen = keys.slice(start, start + size)
    const findings = findingsWithSlipsAt(
      chosen.flatMap((key) => literals.get(key)),
      copy,
    )
    for (const key of chosen) {
      const own = findings.filter((finding) => finding.key?.includes(key + SLIP))
      const result = ['error', 'warning'].find((each) => own.some(({ severity }) => severity === each))
      if (!result) console.log(`  missed ${key} in ${literals.get(key)[0].name}`)
      results.push(result)
    }
  }
  return results
}

function print(name, results) {
  const errors = results.filter((each) => each === 'error').length
  console.log(`${name}: ${results.filter(Boolean).length} of ${results.length} caught, ${errors} as errors`)
}

const apps = process.argv.slice(2)
if (apps.length === 0) usage('recall.js APP...')
const all = apps.flatMap((app) => {
  const results = measure(app)
  print(basename(app), results)
  return results
})
print('all', all)
