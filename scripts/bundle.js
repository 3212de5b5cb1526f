// Builds dist/ afresh: the Action in dist/, the command line in dist/cli/, each with its licences.
import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { isAbsolute, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import ncc from '@vercel/ncc'
import { build } from 'rolldown'
import { licencesOf } from './licences.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

// Half the text loads sooner. Functions and classes keep their names.
const NCC_OPTIONS = { cache: false, quiet: true, minify: true }

// Some packages ship with CRLF, which git would change, so that no build would equal the committed one.
const withLineFeeds = (source) => String(source).replaceAll('\r\n', '\n')

/** ncc keeps a module apart once a part that is loaded on demand shares it, and then each call of it goes through a getter. */
async function joinOwnModules(shell) {
  const input = resolve('build', shell, 'index.js')
  const dir = resolve('build/joined', shell)
  await build({
    input,
    platform: 'node',
    external: (name) => !name.startsWith('.') && !isAbsolute(name),
    output: {
      dir,
      codeSplitting: { groups: [{ name: 'core', tags: ['$initial'], test: (id) => id !== input }] },
    },
  })
  return join(dir, 'index.js')
}

async function bundle(shell, folder) {
  const { code, assets, stats } = await ncc(await joinOwnModules(shell), NCC_OPTIONS)
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'index.js'), withLineFeeds(code), {
    mode: code.startsWith('#!') ? 0o755 : 0o644,
  })
  for (const [name, { source }] of Object.entries(assets))
    writeFileSync(join(folder, name), withLineFeeds(source))
  // ncc's own --license leaves out some of the packages that it bundles.
  const modules = [...stats.compilation.modules].flatMap((module) => [module, ...(module.modules ?? [])])
  writeFileSync(join(folder, 'licenses.txt'), licencesOf(modules.flatMap(({ resource }) => resource ?? [])))
}

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true })
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' })
await bundle('action', 'dist')
await bundle('cli', 'dist/cli')
