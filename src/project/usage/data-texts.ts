import { remembered } from '../../common/collections.js'
import { unescapeXml } from '../../formats/xml/text.js'
import { imageStem } from '../assets/collect.js'
import { type FileFacts, kindOf } from '../file-facts.js'

/** A quoted text, an element's text, or a bare value of YAML, CSV or a build setting. */
const VALUE =
  /"[^"\\\n]*(?:\\.[^"\\\n]*){0,99}"|>[^<>\n]+<\/|'[^'\n]{1,200}'|(?:[=:-] |,|^)[\w.-]{2,200}(?=[ \t]*(?:$|,))/
/** Most of a storyboard or xib, which is taken in runs since it names nothing. */
const GEOMETRY = /(?:<(?:rect key|autoresizingMask key|constraint first)[^<>]{0,500}\/>\s*){1,99}/
const PIECE = new RegExp(`${GEOMETRY.source}|${VALUE.source}`, 'gm')
/** As in `{{home.title}}` or `#{home.title}`. */
const IN_TEMPLATE = /\{ ?([\w.-]{3,200}) ?\}/g
const MAY_BE_SPELLED_OTHERWISE = /[&\\]|\.[a-z]{3,4}$/

export const dataAmong = remembered((files: readonly FileFacts[]): readonly FileFacts[] =>
  files.filter(({ path }) => kindOf(path) === 'data' || kindOf(path) === 'interface'),
)

/** The names that stand as a whole value in any of the files: interface files, property lists or other data. */
export function namesInData(names: ReadonlySet<string>, files: readonly { text: string }[]): Set<string> {
  const found = new Set<string>()
  for (const file of names.size > 0 ? files : []) {
    if (file.text.startsWith('bplist')) {
      for (const name of names) if (file.text.includes(name)) found.add(name)
    } else for (const value of valuesIn(file)) if (names.has(value)) found.add(value)
  }
  return found
}

const valuesIn = remembered(({ text }: { text: string }): string[] => {
  // All matches at once cost far less than each with its groups.
  const values = Array.from(new Set(text.match(PIECE)), unwrapped)
  const respelled = values
    .filter((value) => MAY_BE_SPELLED_OTHERWISE.test(value))
    .flatMap((value) => [
      unescapeXml(value).replace(/\\(u[\dA-Fa-f]{4}|.)/g, (_, escape: string) => unescaped(escape)),
      imageStem(value.slice(value.lastIndexOf('/') + 1)),
    ])
  const templated = Array.from(text.matchAll(IN_TEMPLATE), ([, name = '']) => name)
  return values.concat(respelled, templated)
})

function unescaped(escape: string): string {
  if (escape.length > 1) return String.fromCharCode(parseInt(escape.slice(1), 16))
  return { n: '\n', r: '\r', t: '\t' }[escape] ?? escape
}

function unwrapped(match: string): string {
  if (match.startsWith('"') || match.startsWith("'")) return match.slice(1, -1)
  return match.startsWith('>') ? match.slice(1, -2) : match.replace(/^(?:[=:-] |,)/, '')
}
