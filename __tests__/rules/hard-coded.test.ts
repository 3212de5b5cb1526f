import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, test } from 'vitest'
import { gitHubFor } from '../support/github.js'
import { host } from '../support/hosted.js'
import { checked, commit, layOut, locguard, write } from '../support/project.js'

const tables = (key) => ({
  'en.lproj/Localizable.strings': `"${key}" = "Open the gate";\n`,
  'de.lproj/Localizable.strings': `"${key}" = "Tor öffnen";\n`,
})
const PROSE = tables('Open the gate')
const WRAPPER = 'extension String { var localized: String { NSLocalizedString(self, comment: "") } }\n'
const messagesOf = async (files) =>
  (await checked(layOut(files))).findings
    .filter(({ rule }) => rule === 'unlocalized-text')
    .map(({ message }) => message)

describe.concurrent("the message has the app's own call", () => {
  test.for([
    ['"Open the gate".localized', '"…".localized'],
    ['String(localized: "Open the gate")', 'String(localized: "…")'],
    ['NSLocalizedString("Open the gate", comment: "A button")', 'NSLocalizedString("…", comment: "")'],
  ])('%s', async ([call, style], { expect }) => {
    const code = `${WRAPPER}func fill() {\n  button.title = ${call}\n  label.text = "Mind the step"\n}`
    expect(await messagesOf({ ...PROSE, 'Gate.swift': code })).toEqual([
      `"Mind the step" is shown without a lookup, so it is not translated. Look it up with ${style}, and add it to the table.`,
    ])
  })

  test('Objective-C, and a key that has the text', async ({ expect }) => {
    const code =
      'void fill() {\n  button.title = NSLocalizedString(@"gate.open", nil);\n  label.text = @"Open the gate";\n}'
    expect(await messagesOf({ ...tables('gate.open'), 'Gate.m': code })).toEqual([
      '"Open the gate" is shown without a lookup, so it is not translated. Look it up with NSLocalizedString(@"…", nil). The key "gate.open" has this text.',
    ])
  })
})

describe.concurrent('the review', () => {
  const gate = (key, ...lines) =>
    `${WRAPPER}func fill() {\n  button.title = "${key}".localized\n${lines.map((line) => `  ${line}\n`).join('')}}\n`
  const suggested = async (context, key, ...lines) => {
    const hosted = host({ ...tables(key), 'Gate.swift': gate(key) })
    hosted.push('feature', { 'Gate.swift': gate(key, ...lines) })
    const github = await gitHubFor(context, { hosted })
    const { report } = await hosted.run(github, hosted.openPull('feature'))
    context.expect(report.findings.map(({ rule }) => rule)).toEqual(lines.map(() => 'unlocalized-text'))
    return github.reviews.flatMap(({ comments }) =>
      comments.map(({ body }) => /```suggestion\n(.*)/.exec(body)[1].trim()),
    )
  }

  test('offers the call for a whole text, where keys are prose', async (context) => {
    const lines = ['label.text = "Mind the step"', 'note.text = "You have \\(count) keys"']
    context
      .expect(await suggested(context, 'Open the gate', ...lines))
      .toEqual(['label.text = "Mind the step".localized'])
  })

  test('offers none where keys are identifiers', async (context) => {
    context.expect(await suggested(context, 'gate.open', 'label.text = "Mind the step"')).toEqual([])
  })

  test('is the only one to offer it: fix leaves the code alone', async ({ expect }) => {
    const code = gate('Open the gate', 'label.text = "Open the gate"')
    const folder = layOut({ ...PROSE, 'Gate.swift': code })
    expect((await checked(folder)).findings.map(({ rule }) => rule)).toEqual(['unlocalized-text'])
    expect((await locguard(folder, 'fix')).status).toBe(0)
    expect(readFileSync(join(folder, 'Gate.swift'), 'utf8')).toBe(code)
  })
})

test('as an error, the rule fails on sure text alone, and warns of the rest', async ({ expect }) => {
  const code = `${WRAPPER}func fill() {
  button.title = "Open the gate".localized
  label.text = "Mind the step"
}
func clear() { note.text = "Nothing to show yet" }`
  const config = 'rules: { unlocalized-text: error }\n'
  const { findings, status } = await checked(
    layOut({ ...PROSE, 'Gate.swift': code, '.locguard.yml': config }),
  )
  expect(findings).toMatchObject([
    { severity: 'error', key: 'Mind the step' },
    { severity: 'warning', key: 'Nothing to show yet' },
  ])
  expect(status).toBe(1)
})

test('a change is not blamed for old text that it only makes sure', async ({ expect }) => {
  const gate = (line) =>
    `${WRAPPER}let name = "Open the gate".localized\nfunc fill() {\n  ${line}\n  label.text = "Mind the step"\n}`
  const folder = layOut({ ...PROSE, 'Gate.swift': gate('') })
  expect((await checked(folder)).findings).toMatchObject([{ severity: 'notice' }])
  commit(folder)
  write(folder, { 'Gate.swift': gate('button.title = "Open the gate".localized') })
  expect((await checked(folder)).findings).toMatchObject([{ severity: 'warning' }])
  expect((await checked(folder, '--base', 'HEAD')).findings).toEqual([])
})
