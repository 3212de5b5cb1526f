import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2'
import type { Fault } from './table-content.js'
import type { PlistValue } from './text-plist.js'

export interface XmlPlist {
  root: PlistValue | undefined
  /** Where the keys of the outermost dictionary stand. */
  keyOffsets: Map<string, number>
  /** The first fault only: later ones usually follow from it. */
  fault: Fault | undefined
}

interface Element {
  name: string
  offset: number
  value: PlistValue
  /** In a dictionary, the key that waits for its value. */
  key?: string | undefined
}

const TEXT_ELEMENTS = ['key', 'string', 'integer', 'real', 'date', 'data', 'true', 'false']
const REFERENCE = /&(?:(amp|lt|gt|quot|apos);|#(\d{1,7});|#x([0-9A-Fa-f]{1,6});)?/g
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

/**
 * Apple's reader allows much that XML forbids, such as `--` in a comment, so a conforming parser would
 * reject files that work. This applies Apple's checks to a lenient tokenizer. Entities never expand.
 */
export function readXmlPlist(text: string): XmlPlist {
  const builder = new PlistBuilder(text)
  const ignore = (): void => undefined
  let opened = ''
  const callbacks: TokenizerCallbacks = {
    onopentagname: (start, end) => builder.open((opened = text.slice(start, end)), start - 1),
    onselfclosingtag: (end) => builder.close(opened, end),
    onclosetag: (start, end) => builder.close(text.slice(start, end), start - 2),
    ontext: (start, end) => builder.addText(start, end),
    oncdata: (start, end, endOffset) => builder.append(text.slice(start, end - endOffset), start),
    onattribdata: ignore,
    onattribentity: ignore,
    onattribend: ignore,
    onattribname: ignore,
    oncomment: ignore,
    ondeclaration: ignore,
    onend: ignore,
    onopentagend: ignore,
    onprocessinginstruction: ignore,
    ontextentity: ignore,
  }
  const tokenizer = new Tokenizer({ xmlMode: true, decodeEntities: false }, callbacks)
  tokenizer.write(text)
  tokenizer.end()
  return builder.finish()
}

class PlistBuilder {
  private readonly stack: Element[] = []
  private readonly keyOffsets = new Map<string, number>()
  private root: PlistValue | undefined
  private fault: Fault | undefined
  /** Apple's reader returns after the first element, and never looks at what follows it. */
  private isDone = false

  constructor(private readonly text: string) {}

  open(name: string, offset: number): void {
    if (this.isDone) return
    const isContainer = name === 'plist' || name === 'dict' || name === 'array'
    if (typeof this.stack.at(-1)?.value === 'string')
      this.fail(offset, 'A tag stands inside a text: close the text, or escape the bracket')
    else if (!isContainer && !TEXT_ELEMENTS.includes(name))
      this.fail(offset, 'Property lists have no such tag')
    this.stack.push({ name, offset, value: name === 'dict' ? new Map() : isContainer ? [] : '' })
  }

  close(name: string, offset: number): void {
    if (this.isDone) return
    const element = this.stack.pop()
    if (element?.name !== name) this.fail(offset, 'This closing tag does not match the open one')
    if (element?.key !== undefined) this.fail(offset, 'The last key has no value')
    if (element) this.attach(element)
  }

  addText(start: number, end: number): void {
    const raw = this.text.slice(start, end)
    this.append(raw.includes('&') ? this.unescape(raw, start) : raw, start)
  }

  append(text: string, offset: number): void {
    const element = this.stack.at(-1)
    if (typeof element?.value === 'string') element.value += text
    else if (element && text.trim() !== '')
      this.fail(offset + text.search(/\S/), 'Text stands outside any key or string')
  }

  finish(): XmlPlist {
    for (let element = this.stack.pop(); element; element = this.stack.pop()) {
      this.fail(element.offset, 'This tag is never closed')
      this.attach(element)
    }
    return { root: this.root, keyOffsets: this.keyOffsets, fault: this.fault }
  }

  private attach({ name, offset, value }: Element): void {
    const parent = this.stack.at(-1)
    if (!parent) {
      this.root = name === 'plist' && Array.isArray(value) ? value[0] : value
      this.isDone = true
    } else if (Array.isArray(parent.value)) parent.value.push(value)
    else if (typeof parent.value === 'string') return
    else if (parent.key !== undefined) {
      parent.value.set(parent.key, value)
      parent.key = undefined
    } else if (typeof value === 'string' && (name === 'key' || name === 'string')) {
      parent.key = value
      if (this.stack.length <= 2) this.keyOffsets.set(value, offset)
    } else this.fail(offset, 'A key is expected here')
  }

  private unescape(raw: string, start: number): string {
    return raw.replace(
      REFERENCE,
      (whole, name: string | undefined, decimal: string | undefined, hex: string | undefined, at: number) => {
        if (name !== undefined) return ENTITIES[name] ?? whole
        const code = decimal === undefined ? parseInt(hex ?? '', 16) : Number(decimal)
        if (code <= 0x10ffff) return String.fromCodePoint(code)
        if (this.stack.length > 0)
          this.fail(start + at, 'An ampersand is not escaped, or starts an unknown entity')
        return whole
      },
    )
  }

  private fail(offset: number, cause: string): void {
    this.fault ??= { offset, cause: `${cause}, so Apple's reader rejects the whole file.` }
  }
}
