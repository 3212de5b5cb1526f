// Builds dist/ afresh: the Action in dist/, the command line in dist/cli/, each with its licences.
import { execFileSync } from 'node:child_process'
import { chmodSync, rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

function run(tool, ...args) {
  execFileSync(process.execPath, [`node_modules/${tool}`, ...args], { cwd: root, stdio: 'inherit' })
}

for (const folder of ['build', 'dist']) rmSync(`${root}/${folder}`, { recursive: true, force: true })
run('typescript/bin/tsc')
for (const [entry, folder] of [
  ['build/action/index.js', 'dist'],
  ['build/cli/index.js', 'dist/cli'],
]) {
  run(
    '@vercel/ncc/dist/ncc/cli.js',
    'build',
    entry,
    '--out',
    folder,
    '--license',
    'licenses.txt',
    '--no-cache',
    '--quiet',
  )
}
chmodSync(`${root}/dist/cli/index.js`, 0o755)
