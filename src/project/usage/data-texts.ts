import { unescapeXml } from '../../formats/interface-file.js'
import { imageStem } from '../assets/collect.js'

/** A quoted text, an element's text, or a bare value of YAML, CSV or a build setting. */
const VALUE =
  /"([^"\\\n]*(?:\\.[^"\\\n]*){0,99})"|>([^<>\n]+)<\/|'([^'\n]{1,200})'|(?:[=:-] |,|^)([\w.-]{2,200})(?=[ \t]*(?:$|,))/gm

/** The names that stand as a whole value in any of the texts: interface files, property lists or other data. */
export function namesInData(names: ReadonlySet<string>, texts: readonly string[]): Set<string> {
  const found = new Set<string>()
  const note = (value: string): void => {
    if (names.has(value)) found.add(value)
  }
  for (const text of names.size > 0 ? texts : []) {
    if (text.startsWith('bplist')) {
      for (const name of names) if (text.includes(name)) found.add(name)
      continue
    }
    for (const match of text.matchAll(VALUE)) {
      const value = match[1] ?? match[2] ?? match[3] ?? match[4] ?? ''
      note(value)
      if (/[&\\]/.test(value)) note(unescapeXml(value).replace(/\\(.)/g, '$1'))
      if (/\.[a-z]{3,4}$/.test(value)) note(imageStem(value.slice(value.lastIndexOf('/') + 1)))
    }
  }
  return found
}
