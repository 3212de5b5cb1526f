// Times the built command line against the floor and against the first release, and on generated apps of two sizes.
//
//   node scripts/benchmark.js [FOLDER…]
//
// Runs take turns, so that a busy moment falls on all alike, and the median counts. Two builds are also compared round by
// round, which a busy machine disturbs less. ROUNDS sets the number of rounds, and AGAINST another build to compare with.
import { spawnSync } from 'node:child_process'
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import { GENERATED_APPS } from './generated-app.js'
import { CLI, cliOf } from './runs.js'

const FLOOR = fileURLToPath(new URL('floor.js', import.meta.url))
const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('\\nmaxRSS',process.resourceUsage().maxRSS))`
const ROUNDS = Number(process.env.ROUNDS ?? 9)
const EARLIER = process.env.AGAINST ?? '18254ae'

const earlierCli = cliOf(EARLIER)
const check = (folder, ...flags) => [CLI, 'check', folder, ...flags]

function run(args) {
  const start = performance.now()
  const { status, stderr } = spawnSync(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'] })
  if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')} ended with ${status}: ${stderr}`)
  return { seconds: (performance.now() - start) / 1000, stderr: String(stderr) }
}

const ascending = (numbers) => numbers.toSorted((a, b) => a - b)

function measured(commands, rounds) {
  const times = commands.map(() => [])
  for (let round = 0; round < rounds; round++)
    for (const [index, args] of commands.entries()) times[index].push(run(args).seconds)
  return commands.map((args, index) => ({
    times: times[index],
    seconds: ascending(times[index])[rounds >> 1],
    megabytes: /maxRSS (\d+)/.exec(run(['--import', REPORT_MEMORY, ...args]).stderr)[1] / 1024,
  }))
}

const shown = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`
const ratio = (a, b, field = 'seconds') => `${(a[field] / b[field]).toFixed(2)}×`

/** The median of the rounds' ratios, and its 95% confidence interval by the sign test. */
function roundByRound(a, b) {
  const ratios = ascending(a.times.map((seconds, round) => seconds / b.times[round]))
  const middle = ratios.length >> 1
  const reach = Math.min(Math.ceil(0.98 * Math.sqrt(ratios.length)), middle)
  const at = (index) => (ratios[index] ?? ratios.at(-1)).toFixed(2)
  return `${at(middle)}× round by round, between ${at(middle - reach)} and ${at(middle + reach)}`
}

for (const folder of process.argv.slice(2)) {
  const hasParent = spawnSync('git', ['rev-parse', '--verify', 'HEAD~1'], { cwd: folder }).status === 0
  const commands = [
    [FLOOR, folder],
    [earlierCli, 'check', folder],
    check(folder),
    ...(hasParent ? [check(folder, '--base', 'HEAD~1')] : []),
  ]
  const [floor, earlier, full, base] = measured(commands, ROUNDS)
  const compared = base ? `; --base ${shown(base)} (${ratio(base, full)} the check)` : ''
  console.log(
    `${basename(folder)}: floor ${shown(floor)}; ${EARLIER} ${shown(earlier)}; check ${shown(full)} (${ratio(full, floor)} the floor, ${ratio(full, earlier)} ${EARLIER}, ${roundByRound(full, earlier)})${compared}`,
  )
}

for (const [name, make] of process.env.FOLDERS_ONLY ? [] : Object.entries(GENERATED_APPS)) {
  const [small, large] = measured([check(make(1)), check(make(10))], Math.min(ROUNDS, 3))
  const growth = `${ratio(large, small)} the time, ${ratio(large, small, 'megabytes')} the memory`
  console.log(`generated ${name}: ${shown(small)}; ten times the size ${shown(large)} (${growth})`)
}
