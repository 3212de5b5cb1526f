import iconv from 'iconv-lite'

const marked = (encoding, marks) => (text) =>
  iconv.encode('\uFEFF'.repeat(marks) + text, encoding, { addBOM: false })

/** The ways in which people save a file, all of which must read alike. */
export const SAVED_AS = {
  utf8: marked('utf-8', 0),
  bom: marked('utf-8', 1),
  'bom-twice': marked('utf-8', 2),
  crlf: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  cr: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  utf16le: marked('utf-16le', 1),
  'utf16le-bare': marked('utf-16le', 0),
  'utf16le-twice': marked('utf-16le', 2),
  utf16be: marked('utf-16be', 1),
  'utf16be-bare': marked('utf-16be', 0),
  'utf16be-twice': marked('utf-16be', 2),
  utf32le: marked('utf-32le', 1),
  'utf32le-bare': marked('utf-32le', 0),
  'utf32le-twice': marked('utf-32le', 2),
  utf32be: marked('utf-32be', 1),
  'utf32be-bare': marked('utf-32be', 0),
}

/** `form` is one of the above, or the name of a code page. */
export function encode(text, form = 'utf8') {
  return SAVED_AS[form]?.(text) ?? iconv.encode(text, form)
}
