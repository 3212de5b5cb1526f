import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { layOut, locguard } from './project.js'

export const TABLE = 'en.lproj/Localizable.strings'

/** A `.strings` file of key and value pairs. A key alone gets a value of its own. */
export function table(entries) {
  const quoted = (text) => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\0', '\\U0000')}"`
  return entries
    .map((entry) => (typeof entry === 'string' ? [entry, 'Text'] : entry))
    .map(([key, value]) => `${quoted(key)} = ${quoted(value)};\n`)
    .join('')
}

export function configured(...outputs) {
  return { '.locguard.yml': JSON.stringify({ generate: outputs }, undefined, 2) }
}

/** Runs `generate`, and returns the text of one output. */
export async function regenerated(folder, output = 'L10n.swift') {
  const { status, stderr } = await locguard(folder, 'generate')
  if (status !== 0) throw new Error(stderr)
  return readFileSync(join(folder, output), 'utf8')
}

export function generated(files, settings = {}) {
  const output = { output: 'L10n.swift', ...settings }
  return regenerated(layOut({ ...files, ...configured(output) }), output.output)
}

/** Texts that a careless generator turns into code, into another text, or into no name at all. */
export const AWKWARD_TEXTS = [
  ...'default class func in is as nil true try repeat operator inout let var some any each await'.split(' '),
  ...'self Self init deinit subscript Type type Protocol Any _ __ $0 #file @main'.split(' '),
  ...'type.a protocol.a self.a any.a string.a int.a double.a swift.a l10n.a a.Type a.self a.init'.split(' '),
  ...'1 1.1 1.a 404 404.title 2fa 1_2 12 ٣ ½ ²'.split(' '),
  ...'設定 設定.画面 привет Привет مرحبا שלום नमस्ते ß SS ǆ ǅ İ ı ŉ ϒ ϒ.a ℂ ⸯ ͅ 𠮷'.split(' '),
  ...'a_b a-b aB AB A_B a__b a.b A.b a..b .a a. a a.b.c a.b.c.d a/b'.split(' '),
  'caf\u00e9',
  'cafe\u0301',
  '\u0301',
  '👍',
  '❤️',
  '👨‍👩‍👧',
  '',
  ' ',
  'a b',
  '"',
  '"""',
  '\\',
  'ends in \\',
  '\\(fatalError())',
  '"); fatalError("',
  '*/ let a = 1 /*',
  '/* open',
  '// comment',
  '`tick`',
  '<#placeholder#>',
  'what??/',
  'what???!',
  '{table} {text} $& $1',
  'one\ntwo',
  'one\rtwo',
  'one\r\ntwo',
  'one\u2028two',
  'one\u0085two',
  'tab\t7',
  'bell\u00077',
  'left\u202eright',
]
