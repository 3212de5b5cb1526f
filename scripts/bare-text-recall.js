// Replaces lookups by new bare prose in a copy of each app, and lists those that are not reported.
// It finds lookups by their spelling, and so independently of the code that it measures.
import { createHash } from 'node:crypto'
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { parseArgs } from 'node:util'
import { CLI, findingsOf, scratchFolder, usage } from './runs.js'

const { values, positionals: apps } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string', default: '1' }, cli: { type: 'string', default: CLI } },
})
if (apps.length === 0) usage('bare-text-recall.js [--seed N] [--cli FILE] APP…')

const FOR_EACH_APP = 8
const copy = join(scratchFolder(), 'app')
const STRING = String.raw`@?"(?:[^"\\\n]|\\.)*"`
const nested = (inner) => String.raw`\((?:${STRING}|[^()"]${inner})*\)`
const ARGUMENTS = nested(`|${nested(`|${nested('')}`)}`)
const CALL = String.raw`(?:[A-Z]\w*\.)?#?(?:\w*[lL]ocalized?String\w*|localized?|getValue)(?=\(\s*(?:\w+: )?@?")`
const LOOKUP = [
  `${CALL}${ARGUMENTS}`,
  String.raw`String(?=\(\s*localized:)${ARGUMENTS}`,
  String.raw`localLanguageTextValue${ARGUMENTS}`,
  String.raw`${STRING}\.(?:localized?|loco)\b(?:${ARGUMENTS})?`,
  String.raw`(?:L10n|UserText|LString|R\.string\.localizable)(?:\.[A-Z]\w*)*\.[a-z]\w*(?:${ARGUMENTS})?`,
  String.raw`\[\w+ \w*localizedStringForKey:[^\][]*\]`,
].join('|')
const LOOKUP_OR_OTHER = new RegExp(String.raw`//.*|/\*[^]*?\*/|(?<![\w.])(${LOOKUP})|${STRING}`, 'g')
const SKIPPED = /Test|Preview|Mock|Generated|Pods\/|Carthage\//
const PROSE = ['Your changes are waiting', 'Pick another shelf', 'Nothing to water today', 'Keep this draft']
// SwiftUI takes a bare literal for a key, which no table has.
const RULES = ['unlocalized-text', 'unextracted-key']

function lookupsIn(app, paths) {
  return paths.flatMap((path) => {
    if (!/\.(swift|mm?)$/.test(path) || SKIPPED.test(path)) return []
    const text = readFileSync(join(app, path), 'utf8')
    if (/generated|do not edit/i.test(text.slice(0, 400))) return []
    return [...text.matchAll(LOOKUP_OR_OTHER)]
      .filter((match) => match[1] && !/func $|define $/.test(text.slice(match.index - 8, match.index)))
      .map(({ index: start, 0: { length } }) => {
        const rank = createHash('sha256').update(`${values.seed} ${path} ${start}`).digest('hex')
        return { path, start, length, rank, line: text.slice(0, start).split('\n').length }
      })
  })
}

function findingsWith(app, paths, chosen) {
  for (const path of paths) {
    const own = chosen.filter((each) => each.path === path).sort((a, b) => b.start - a.start)
    mkdirSync(dirname(join(copy, path)), { recursive: true })
    if (own.length === 0) copyFileSync(join(app, path), join(copy, path))
    else writeFileSync(join(copy, path), own.reduce(replaced, readFileSync(join(app, path), 'utf8')))
  }
  const findings = findingsOf(values.cli, copy)
  rmSync(copy, { recursive: true })
  return findings
}

function replaced(text, { path, start, length, prose }) {
  return `${text.slice(0, start)}${path.endsWith('.swift') ? '' : '@'}"${prose}"${text.slice(start + length)}`
}

const counts = {}
for (const app of apps) {
  const paths = readdirSync(app, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(app, join(entry.parentPath, entry.name)))
    .filter((path) => !/^\.git\/|\.(png|jpg|pdf|mp[34]|gif|ttf)$/.test(path))
  const chosen = lookupsIn(app, paths)
    .sort((a, b) => a.rank.localeCompare(b.rank))
    .slice(0, FOR_EACH_APP)
    .map((each, index) => ({ ...each, prose: `${PROSE[index % PROSE.length]} ${index}` }))
  const findings = findingsWith(app, paths, chosen)
  for (const { path, line, prose } of chosen) {
    const found = findings.find(({ rule, key }) => RULES.includes(rule) && key?.includes(prose))
    const outcome = found ? `${found.rule} ${found.severity}` : 'missed'
    counts[outcome] = (counts[outcome] ?? 0) + 1
    if (!found) console.log(`missed ${join(app, path)}:${line}`)
  }
}
console.log(counts)
