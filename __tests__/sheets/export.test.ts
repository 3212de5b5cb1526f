import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { bytesOfExport } from '../../src/sheets/export-file.js'
import { encode } from '../support/encodings.js'
import { layOut, ROOT } from '../support/project.js'
import {
  CATALOG,
  catalog,
  configured,
  EN,
  exported,
  filesOf,
  FR,
  imported,
  marked,
  plural,
  read,
  sheetCommand,
  stringsdict,
  unit,
} from '../support/sheets.js'

const ODD_TEXTS = [
  '=1+1',
  '+33 1',
  '- item',
  '@you',
  "'=kept",
  "''-x",
  '\ttab',
  ' a;b,"c"|d ',
  'two\nlines',
  '_x0041_',
  '\u0001',
  '007',
  '👩‍🍳 <&>',
  '#REF',
  '\\',
]
const devices = { variations: { device: { mac: unit('Click'), other: unit('Tap') } } }

/** Every kind of table, with the faults and oddities of real ones. */
const APP = {
  [`App/${EN}`]:
    '/* A dish */\n"soup" = "Soup";\n"twice" = "A";\n"twice" = "B";\n"n" = "%d of %@";\n"a\\r\\nb" = "c\\rd";\n"empty" = "";\n"Key ";\n"Key" = "<x> ${y} \\\\n";\n"lone" = "\\UD800";\n',
  [`App/${FR}`]: encode(
    '"soup"="Soupe";\r\n"n" = "%@ de %d";\r\n"extra" = "En trop";\r\n"Only here" = "Ici";',
    'utf16le',
  ),
  [`App/${EN}dict`]: stringsdict({
    files: ['%#@n@', { n: { one: 'A file', other: '%d files' } }],
    found: ['%#@a@ in %#@b@', { a: { one: 'A file', other: '%d files' }, b: { other: '%d folders' } }],
  }),
  [`App/${FR}dict`]: stringsdict({
    files: ['Voici %#@x@', { x: { one: 'un fichier', other: '%d fichiers' } }],
  }),
  'App/ja.lproj/Localizable.strings': '"files" = "%d個";\n',
  'App/en.lproj/InfoPlist.strings': 'CFBundleName = Bistro;\n',
  'App/fr.lproj/Main.strings': '"x1y-2z-abc.title" = "Titre";\n',
  'App/Settings.bundle/en.lproj/Root.strings':
    '<plist><dict><key>Name</key><string>Name</string></dict></plist>',
  [`Widget/${CATALOG}`]: catalog({
    '': {},
    '%lld cups': { localizations: { de: plural({ one: '%lld Tasse', other: '%lld Tassen' }) } },
    Brand: { shouldTranslate: false },
    Open: { comment: 'Verb', localizations: { de: unit('Öffnen', 'needs_review'), fr: devices } },
    press: { localizations: { en: devices } },
    seats: {
      localizations: {
        en: {
          ...unit('Has %#@s@'),
          substitutions: { s: { argNum: 1, formatSpecifier: 'lld', ...plural({ other: '%arg seats' }) } },
        },
      },
    },
  }),
}

describe('a round trip', () => {
  const SETTINGS = [
    {},
    { 'readable-placeholders': true, escapes: true, tabs: 'prefixes' },
    { tabs: 'tables' },
  ]

  test.each(['csv', 'tsv', 'xlsx'].flatMap((format) => SETTINGS.map((settings) => [format, settings])))(
    'through %s changes no byte with %j, even when it prunes',
    async (format, settings) => {
      const folder = layOut({ ...APP, ...configured(settings) })
      const sheet = await bytesOfExport(await marked(folder), `a.${format}`)
      expect(await imported(folder, sheet, { prune: true, force: true })).toEqual({
        changed: [],
        faults: [],
        warnings: [],
      })
    },
  )

  test('with any one cell edited changes that entry alone', async () => {
    const textsOf = async (folder) => {
      const all = await exported(folder)
      return all.map((cells) => cells.slice(0, all[0].indexOf('ja') + 1))
    }
    const rows = await textsOf(layOut(APP))
    const first = rows[0].indexOf('en')
    const cells = rows.flatMap((texts, row) =>
      texts.flatMap((text, column) => (row > 0 && column >= first && text ? [[row, column]] : [])),
    )
    expect(cells.length).toBeGreaterThan(25)
    for (const [row, column] of cells) {
      const folder = layOut({ ...APP, '.locguard.yml': 'rules: { placeholder-mismatch: off }' })
      const edited = rows.with(row, rows[row].with(column, `${rows[row][column]} é`))
      expect((await imported(folder, edited)).changed, rows[row].join()).toHaveLength(1)
      expect((await textsOf(folder)).toSorted()).toEqual(edited.toSorted())
    }
  })

  test('leaves what a sheet cannot express, and says so when a cell asks for more', async () => {
    const result = await imported(layOut(APP), 'table,key,fr\nWidget/Localizable,Open,Ouvrir')
    expect(result).toEqual({ changed: [], faults: [], warnings: [expect.stringContaining('cannot express')] })
  })

  test.each(['csv', 'xlsx'])('through %s brings any text back', async (format) => {
    const rows = [['key', 'comment', 'en'], ...ODD_TEXTS.map((text, index) => [`=k${index}`, '', text])]
    const folder = layOut()
    await imported(folder, await bytesOfExport(rows, `a.${format}`))
    expect(await exported(folder)).toEqual(rows)
  })
})

describe('export', () => {
  const SMALL = {
    [EN]: '/* A dish */\n"soup" = "Soup";\n"sum" = "=1+1";\n',
    [FR]: '"soup" = "Soupe, chaude";\n',
  }
  // The marks are a stored format: sheets that are out with translators have them.
  const CSV = [
    "key,comment,en,fr,'-exported (do not edit)\n",
    'soup,A dish,Soup,"Soupe, chaude",lg1:_gO8Ae7HwUJqEO2YyAxnBVtk\n',
    "sum,,'=1+1,,lg1:bnaaBoDZVDw7\n",
  ].join('')

  test('prints CSV in which no cell is a formula, and marks a file as UTF-8', async () => {
    const folder = layOut(SMALL)
    expect(await sheetCommand(folder, ['export'])).toEqual({ status: 0, stdout: CSV, stderr: '' })
    await sheetCommand(folder, ['export', '--output', 'out/a.csv', '--dry-run'])
    expect(filesOf(folder)).toEqual(SMALL)
    expect((await sheetCommand(folder, ['export', '--output', 'out/a.csv'])).stdout).toBe(
      'Exported 2 keys to out/a.csv.\n',
    )
    expect(read(folder, 'out/a.csv')).toBe(`\uFEFF${CSV}`)
  })

  test('writes a workbook of text cells', async () => {
    const folder = layOut(SMALL)
    await sheetCommand(folder, ['export', '--output', 'a.xlsx'])
    const grid = strFromU8(unzipSync(readFileSync(join(folder, 'a.xlsx')))['xl/worksheets/sheet1.xml'])
    expect(grid).toMatch(/<c r="C3"[^>]* t="inlineStr"><is><t[^>]*>=1\+1</)
    expect((await sheetCommand(folder, ['import', 'a.xlsx'])).stdout).toContain('up to date')
  })

  test("gives a plural the rows that each language's grammar needs", async () => {
    const rows = await exported(layOut(APP), { table: ['Widget/Localizable'], languages: 'pl' })
    expect(rows.map((cells) => cells.slice(1).join('|'))).toEqual([
      'key|plural|comment|en|pl',
      '%lld cups|||%lld cups|',
      'Open||Verb|Open|',
      'seats|||Has %#@s@|',
      ...['one', 'few', 'many'].map((category) => `seats|s: ${category}|||`),
      'seats|s: other||%arg seats|',
    ])
  })

  test('--untranslated lists what a language lacks, or has to review', async () => {
    const keysFor = async (files, languages) => {
      const [header, ...rows] = await exported(layOut(files), { untranslated: true, languages })
      return [...new Set(rows.map((cells) => cells[header.indexOf('key')]))]
    }
    expect(await keysFor(SMALL, 'fr')).toEqual(['sum'])
    expect(await keysFor(SMALL, 'de')).toEqual(['soup', 'sum'])
    expect(await keysFor({ [CATALOG]: APP[`Widget/${CATALOG}`] }, 'de')).toEqual(['Open', 'seats'])
  })
})

test("the Action's bundle has nothing that only import and export need", () => {
  const codeOf = (isCli) =>
    Object.entries(filesOf(join(ROOT, 'dist')))
      .flatMap(([path, code]) => (path.endsWith('.js') && path.startsWith('cli/') === isCli ? code : []))
      .join('')
  // One text each from csv-parse, fflate, the Google client, the merge and the Android writer.
  const marks = [
    'CSV_QUOTE_NOT_CLOSED',
    'invalid zip data',
    'LOCGUARD_GOOGLE_URL',
    'no plural tab',
    'values-b+',
  ]
  const [action, cli, start] = [codeOf(false), codeOf(true), read(ROOT, 'dist/cli/core.js')]
  expect(marks.filter((mark) => cli.includes(mark))).toEqual(marks)
  expect(marks.filter((mark) => action.includes(mark) || start.includes(mark))).toEqual([])
  expect(action).toContain('checksums.json')
})
