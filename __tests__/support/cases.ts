// Reads cases/. A case file holds cases like this one:
//
//   rules: the rules that its cases are about
//   === name
//   --- path [encoding]
//   the file's lines
//   --- expect
//   every error, and every finding of those rules, as `outline` writes it
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './project.js'

const FOLDER = join(ROOT, '__tests__/cases')

function sections(text, marker) {
  return text
    .split(new RegExp(`^${marker} `, 'm'))
    .slice(1)
    .map((section) => [section.slice(0, section.indexOf('\n')), section.slice(section.indexOf('\n') + 1)])
}

export const CASES = readdirSync(FOLDER).flatMap((caseFile) => {
  const content = readFileSync(join(FOLDER, caseFile), 'utf8')
  const rules = /^rules: (.*)/.exec(content)[1].split(' ')
  return sections(content, '===').map(([name, body]) => {
    const { expect: expected, ...heads } = Object.fromEntries(sections(body, '---'))
    const files = Object.entries(heads).map(([head, text]) => {
      const [, path, form] = /^(.*?)(?: \[(.*)\])?$/.exec(head)
      return { path, form, text }
    })
    return { title: `${caseFile}: ${name}`, files, rules, expected }
  })
})
