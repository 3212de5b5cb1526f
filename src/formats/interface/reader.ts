// Searches storyboards and xibs for the tags that matter: images and colours here, and texts and outlets beside it.
import { countWhile } from '../../common/bisect.js'
import type { Fault } from '../table/content.js'
import { unescapeXml } from '../xml/text.js'

/** An opening tag of a storyboard or xib. */
export interface Tag {
  name: string
  start: number
  /** The value of an attribute, and where it stands. */
  attribute(name: string): { value: string; start: number; end: number } | undefined
  isEmpty: boolean
}

/** An image or a colour that an interface file loads by name. */
export interface InterfaceAsset {
  kind: 'image' | 'color'
  name: string
  start: number
  end: number
  /** Code can reach the view that shows it. */
  hasOutlet: boolean
  /** It is for one state of a view, whose plain image shows in its absence. */
  isVariant: boolean
}

const IMAGE_HOLDER = /<(imageView|button|barButtonItem|tabBarItem|toolbarItem|menuItem) /g
const DESTINATION = /\sdestination="([^"]+)/g
const TAG_NAME = /<([\w:.-]+)/y
const TAG_REST = /[^">]*(?:"[^"]*"[^">]*){0,200}>/y
const IMAGE_ATTRIBUTE = /\s(image|[a-z]+Image)="/g
const STATE_IMAGE = /^(selected|highlighted)Image$/
const NAMES_ASSET = /(?:\si|[a-z]I)mage="|<color [^>]{0,200}name="|type="image"/g

/**
 * The tags in which `pattern`, a global expression, matches. Xcode writes these files, and most of their
 * megabytes are geometry, so they are searched and not parsed.
 */
export function tagsMatching(text: string, pattern: RegExp): Tag[] {
  const tags: Tag[] = []
  let end = 0
  for (const { index } of text.matchAll(pattern)) {
    if (index < end) continue
    let start = index
    while (start > end && text[start] !== '<') start--
    TAG_NAME.lastIndex = start
    const name = TAG_NAME.exec(text)?.[1]
    TAG_REST.lastIndex = TAG_NAME.lastIndex
    const isTag = name !== undefined && TAG_REST.test(text) && TAG_REST.lastIndex > index
    end = isTag ? TAG_REST.lastIndex : index
    if (isTag) tags.push(tagOf(name, text.slice(start, end), start))
  }
  return tags
}

/** Nothing when the file has its end. Xcode writes it, so only a merge or a full disk breaks it. */
export function interfaceFault(text: string): Fault | undefined {
  const end = text.trimEnd()
  if (/(<\/(document|archive)>|<document[^<]*\/>|-->)$/.test(end.slice(-1000))) return undefined
  return { offset: end.length, cause: 'This is not a whole storyboard or xib, so the build fails.' }
}

/** Leaves out the system's own images, and those that the file embeds. */
export function assetsIn(text: string): InterfaceAsset[] {
  const naming = tagsMatching(text, NAMES_ASSET)
  if (naming.length === 0) return []
  const notAssets = new Set(
    tagsMatching(text, /<(image|namedColor) /g)
      .filter((tag) => isSystem(tag) || (tag.name === 'image' && !tag.isEmpty))
      .map((tag) => tag.attribute('name')?.value),
  )
  const holders = tagsMatching(text, IMAGE_HOLDER)
  const connected = new Set(Array.from(text.matchAll(DESTINATION), ([, id]) => id))
  return naming.flatMap((tag) => {
    const kind = tag.name === 'color' ? 'color' : 'image'
    const found = isSystem(tag)
      ? []
      : attributesNamingAssets(tag, text).flatMap((name) => {
          const attribute = tag.attribute(name)
          const isVariant = STATE_IMAGE.test(name) && tag.attribute('image') !== undefined
          return attribute ? { ...attribute, isVariant } : []
        })
    const holder = holders[countWhile(holders, ({ start }) => start <= tag.start) - 1]
    const hasOutlet = connected.has(holder?.attribute('id')?.value ?? '')
    // People type `nil` into the inspector for no image.
    return found.flatMap(({ value, ...span }) =>
      notAssets.has(value) || value === 'nil' ? [] : { kind, name: value, hasOutlet, ...span },
    )
  })
}

function attributesNamingAssets(tag: Tag, text: string): string[] {
  if (tag.name === 'color') return ['name']
  if (tag.name === 'userDefinedRuntimeAttribute') return ['value']
  TAG_REST.lastIndex = tag.start
  const source = TAG_REST.exec(text)?.[0] ?? ''
  // An attribute such as `adjustsImage` is a switch.
  return Array.from(source.matchAll(IMAGE_ATTRIBUTE), ([, name = '']) => name).filter(
    (name) => !/^(YES|NO)$/.test(tag.attribute(name)?.value ?? ''),
  )
}

function isSystem(tag: Tag): boolean {
  return (tag.attribute('catalog') ?? tag.attribute('symbolScale')) !== undefined
}

function tagOf(name: string, source: string, offset: number): Tag {
  return {
    name,
    start: offset,
    isEmpty: source.endsWith('/>'),
    attribute(wanted) {
      const found = new RegExp(`\\s${wanted}="([^"]*)"`).exec(source)
      if (!found) return undefined
      const [whole, raw = ''] = found
      const end = offset + found.index + whole.length - 1
      return { value: unescapeXml(raw), start: end - raw.length, end }
    },
  }
}
