import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The licence of every package that one of the files belongs to. Throws if a package has none. */
export function licencesOf(files) {
  const folders = files.flatMap(
    (file) => /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0] ?? [],
  )
  return [...new Set([...new Set(folders)].map(noticeOf))].sort().join('\n')
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const names = readdirSync(folder).sort()
  const file = names.find((each) => /^licen[cs]e/i.test(each))
  const text = file ? readFileSync(join(folder, file), 'utf8') : licenceInReadme(folder, names)
  if (!text) throw new Error(`${name} has no licence text to ship with it`)
  return `=== ${name} ${version} (${license})\n\n${text.replaceAll('\r\n', '\n').trim()}\n`
}

function licenceInReadme(folder, names) {
  const readme = names.find((each) => /^readme/i.test(each))
  return readme && /^#+ Licen[cs]e\s([^]+)/im.exec(readFileSync(join(folder, readme), 'utf8'))?.[1]
}
