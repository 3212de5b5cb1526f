// Loses keys in a copy of each app, and prints those that locguard does not report.
//
//   node scripts/recall.js [--remove] APP...
//
// A key is misspelled in the code, or with --remove is taken out of every table, which leaves no near miss to go by.
// It knows nothing of how an app looks strings up: any literal that equals an identifier key of the English table
// is taken for a lookup. So read the misses. Now and then the key is unused, and the literal is a namesake.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import { parseArgs } from 'node:util'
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
const TABLE = /\.(strings|stringsdict|xcstrings)$/
const QUOTED_OR_TAGGED = /(?:"|<key>)([\w.-]+)(?="|<\/key>)/g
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

function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => ({ path, name: relative(folder, path).replaceAll('\\', '/') }))
    .filter(({ name }) => !SKIPPED.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
}

/** For each key, where its literals end. */
function literalsIn(files) {
  const entries = files.flatMap(({ path, name }) => englishEntries(path, name))
  const keys = new Set(entries.flatMap(([key, text]) => (key !== text && IDENTIFIER.test(key) ? key : [])))
  const literals = new Map()
  for (const { path, name } of files.filter((file) => /\.(swift|mm?)$/.test(file.name)))
    for (const { 0: whole, 1: key, index } of readFileSync(path, 'latin1').matchAll(COMMENT_OR_LITERAL))
      if (keys.has(key))
        literals.set(key, [...(literals.get(key) ?? []), { path, name, end: index + whole.length - 1 }])
  return literals
}

/** The new bytes of each file in which the keys stand as literals. */
function misspelled(keys, literals) {
  const edited = new Map()
  for (const { path, end } of keys.flatMap((key) => literals.get(key)).toSorted((a, b) => b.end - a.end)) {
    const bytes = edited.get(path) ?? readFileSync(path)
    edited.set(path, Buffer.concat([bytes.subarray(0, end), Buffer.from(SLIP), bytes.subarray(end)]))
  }
  return edited
}

/** The new bytes of each table. An entry gets an unrelated name, which is valid in every format. */
function removed(keys, files) {
  const renamed = (whole, key) =>
    keys.includes(key) ? whole.replace(key, `${SLIP}${keys.indexOf(key)}`) : whole
  return new Map(
    files
      .filter(({ name }) => TABLE.test(name))
      .map(({ path }) => [path, textOf(path).replace(QUOTED_OR_TAGGED, renamed)]),
  )
}

function findingsWith(edited, folder) {
  const originals = new Map([...edited.keys()].map((path) => [path, readFileSync(path)]))
  for (const [path, content] of edited) writeFileSync(path, content)
  const findings = findingsOf(CLI, folder).filter(({ rule }) => RULES.includes(rule))
  for (const [path, bytes] of originals) writeFileSync(path, bytes)
  return findings
}

/** For each lost key, the gravest finding that it gets: `error`, `warning` or none. */
function measure(app, copy, removes) {
  const filter = (path) => !['.git', '.gitignore'].includes(basename(path))
  cpSync(app, copy, { recursive: true, verbatimSymlinks: true, filter })
  const files = filesIn(copy)
  const literals = literalsIn(files)
  const random = seeded(1)
  const order = new Map([...literals.keys()].sort().map((key) => [key, random()]))
  const keys = [...order.keys()].sort((a, b) => order.get(a) - order.get(b))
  const size = Math.min(MOST_IN_A_ROUND, Math.max(1, Math.floor(keys.length * SHARE_OF_A_ROUND)))
  const results = []
  for (let start = 0; start < Math.min(keys.length, ROUNDS * size); start += size) {
    const chosen = keys.slice(start, start + size)
    const findings = findingsWith(removes ? removed(chosen, files) : misspelled(chosen, literals), copy)
    for (const key of chosen) {
      const own = findings.filter((finding) =>
        removes ? finding.key === key : finding.key?.includes(key + SLIP),
      )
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

const { values, positionals: apps } = parseArgs({
  options: { remove: { type: 'boolean' } },
  allowPositionals: true,
})
if (apps.length === 0) usage('recall.js [--remove] APP...')
const copy = join(scratchFolder(), 'app')
const all = apps.flatMap((app) => {
  const results = measure(app, copy, values.remove)
  rmSync(copy, { recursive: true })
  print(basename(app), results)
  return results
})
print('all', all)
