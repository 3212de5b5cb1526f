// Plants typos in a copy of an app, and prints those that locguard does not report.
//
//   node scripts/plant-typos.js APP PATTERN [COUNT]
//
// PATTERN is the app's own way of looking up strings, as a regular expression whose last matching group is the
// key or the accessor. It owes nothing to locguard's reading of the code.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { CLI, findingsOf, scratchFolder, seeded, usage } from './runs.js'

const RULES = ['missing-key', 'wrong-bundle', 'unextracted-key']
const [app, pattern, count = 200] = process.argv.slice(2)
if (!pattern) usage('plant-typos.js APP PATTERN [COUNT]')

const copy = scratchFolder()
cpSync(app, copy, { recursive: true, verbatimSymlinks: true, filter: (path) => basename(path) !== '.git' })
const random = seeded(1)
const reported = () => findingsOf(CLI, copy).filter(({ rule }) => RULES.includes(rule))

/** Comments and previews are blanked, since no user sees them. */
function liveCode(text) {
  return text.replace(
    /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\/|^(?:#Preview|.*: PreviewProvider)(?:.*\}$|[^]*?^\})/gm,
    (found) => (found.startsWith('"') ? found : found.replace(/./g, ' ')),
  )
}

function sitesIn(file) {
  const text = readFileSync(join(copy, file), 'latin1')
  return Array.from(liveCode(text).matchAll(new RegExp(pattern, 'dg'))).flatMap(({ indices }) => {
    const [start, end] = indices.findLast(Boolean)
    // A letter of a word, and not of a specifier, an escape or an interpolation.
    const words = text
      .slice(start, end)
      .replace(/\\\(.*\)|\\.|%[^a-z@]*l*./gi, (found) => ' '.repeat(found.length))
    const letters = Array.from(words.matchAll(/(?<=[a-z])[a-z]/gi), ({ index }) => start + index)
    const line = text.slice(0, start).split('\n').length
    return letters.length > 0
      ? { file, line, at: letters[Math.floor(random() * letters.length)], order: random() }
      : []
  })
}

const placeOf = ({ file, line }) => `${file.replaceAll('\\', '/')}:${line}`
const faulty = new Set(reported().map(placeOf))
const sources = readdirSync(copy, { recursive: true }).filter(
  (path) => /\.(swift|m|mm)$/.test(path) && !/tests?\b/i.test(path),
)
const sites = new Map(
  sources
    .sort()
    .flatMap(sitesIn)
    .map((site) => [placeOf(site), site]),
)
const planted = [...sites.values()]
  .filter((site) => !faulty.has(placeOf(site)))
  .sort((a, b) => a.order - b.order)
  .slice(0, count)

for (const site of planted) {
  const { file, at } = site
  const bytes = readFileSync(join(copy, file))
  bytes[at] = (bytes[at] & 0x20) | ((bytes[at] | 0x20) === 0x71 ? 0x5a : 0x51)
  writeFileSync(join(copy, file), bytes)
  site.word =
    /\w*$/.exec(bytes.toString('latin1', Math.max(0, at - 80), at))[0] +
    /^\w*/.exec(bytes.toString('latin1', at, at + 80))[0]
}
const findings = reported()
// A typo in a wrapper's prefix is reported at its callers.
const findingFor = (site) =>
  findings.find((each) => placeOf(each) === placeOf(site) || each.key.startsWith(`${site.word}.`))
const missed = planted.filter((site) => !findingFor(site))
for (const site of missed)
  console.log(
    `missed ${placeOf(site)} ${readFileSync(join(copy, site.file), 'utf8').split('\n')[site.line - 1].trim()}`,
  )
const errors = planted.filter((site) => findingFor(site)?.severity === 'error').length
console.log(
  `${basename(app)}: ${planted.length - missed.length} of ${planted.length} reported, ${errors} as errors`,
)
