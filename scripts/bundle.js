// Builds dist/ afresh: the Action in dist/, the command line in dist/cli/, each with its licences.
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { isAbsolute, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import ncc from '@vercel/ncc'
import { build } from 'rolldown'
import { licencesOf } from './licences.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

/** Puts all that every run needs into one file, and each part that is loaded on demand into its own. */
async function joinModules(shell, { external, ...output }) {
  const input = resolve('src', shell, 'index.ts')
  const core = { name: 'core', tags: ['$initial'], test: (id) => id !== input }
  const result = await build({
    input,
    platform: 'node',
    external,
    // Some packages' main files require their parts in ways that no bundler can follow.
    resolve: { mainFields: ['module', 'main'] },
    output: { ...output, codeSplitting: { groups: [core] } },
  })
  return result.output.flatMap(({ moduleIds }) => moduleIds ?? [])
}

/** A check calls most functions of the core. Compiled as the file loads, they are read once and not twice. */
function compilingCoreAtOnce({ isEntry, name }) {
  const set = (flag) => `require('node:v8').setFlagsFromString('${flag}');`
  if (isEntry) return set('--no-lazy')
  return name === 'core' ? set('--lazy') : ''
}

/** It does without ncc, whose wrappers make Node read the code twice at each start. */
async function bundleCli(folder) {
  const modules = await joinModules('cli', {
    dir: folder,
    // Node reaches the variables that an ES module exports more slowly, even from inside that module.
    format: 'cjs',
    strict: true,
    chunkFileNames: '[name].js',
    intro: compilingCoreAtOnce,
    // Half the text loads sooner. Functions and classes keep their names.
    minify: { compress: false, mangle: { keepNames: true }, codegen: { asciiOnly: true } },
  })
  chmodSync(join(folder, 'index.js'), 0o755)
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n')
  writeFileSync(join(folder, 'licenses.txt'), licencesOf(modules))
}

async function bundleAction(folder) {
  // ncc keeps a module apart once a part that is loaded on demand shares it, and then each call of it goes through a getter.
  const dir = resolve('build')
  await joinModules('action', { dir, external: (name) => !name.startsWith('.') && !isAbsolute(name) })
  const { code, assets, stats } = await ncc(join(dir, 'index.js'), {
    cache: false,
    quiet: true,
    minify: true,
  })
  mkdirSync(folder, { recursive: true })
  // Some packages ship with CRLF, which git would change, so that no build would equal the committed one.
  for (const [name, { source }] of Object.entries({ ...assets, 'index.js': { source: code } }))
    writeFileSync(join(folder, name), String(source).replaceAll('\r\n', '\n'))
  // ncc's own --license leaves out some of the packages that it bundles.
  const modules = [...stats.compilation.modules].flatMap((module) => [module, ...(module.modules ?? [])])
  writeFileSync(join(folder, 'licenses.txt'), licencesOf(modules.flatMap(({ resource }) => resource ?? [])))
}

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true })
await bundleAction('dist')
await bundleCli('dist/cli')
