// Runs every project in cases/ through the built command line. A case file holds cases like this one:
//
//   === name
//   --- path [encoding]
//   the file's lines
//   --- expect
//   every finding, as `outline` writes it
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, test } from 'vitest'
import { encode } from './support/encodings.js'
import { checked, layOut, outline, ROOT } from './support/project.js'

const FOLDER = join(ROOT, '__tests__/cases')

function sections(text, marker) {
  return text
    .split(new RegExp(`^${marker} `, 'm'))
    .slice(1)
    .map((section) => [section.slice(0, section.indexOf('\n')), section.slice(section.indexOf('\n') + 1)])
}

describe.each(readdirSync(FOLDER))('%s', (caseFile) => {
  for (const [name, body] of sections(readFileSync(join(FOLDER, caseFile), 'utf8'), '===')) {
    test.concurrent(name, async ({ expect }) => {
      const { expect: expected, ...heads } = Object.fromEntries(sections(body, '---'))
      const files = Object.entries(heads).map(([head, text]) => {
        const [, path, form] = /^(.*?)(?: \[(.*)\])?$/.exec(head)
        return [path, encode(text, form)]
      })
      const report = await checked(layOut(Object.fromEntries(files)))
      expect(outline(report)).toEqual(expected.split('\n').filter(Boolean))
      expect(report.status).toBe(/^error/m.test(expected) ? 1 : 0)
    })
  }
})
