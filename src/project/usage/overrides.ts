// An app rewords a library's or the system's texts by defining their keys in its own table.
import { flatMap } from '../../common/collections.js'
import type { LinkedApp } from './linked-app.js'

const IMPORT = /^[ \t]*(?:(?:@\w+ +)?import +(?:[a-z]+ +)?|@import +|#import +<)([A-Z]\w+)/gm
/** Imports stand at the top of a file. */
const IMPORTS_LENGTH = 3000
const MODULE_SUFFIX = /(?:_?(?:Kit|SDK|UI|Core|Swift|iOS))+$/
const MIN_MODULE_LENGTH = 4
const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu

/** No app has one of these for a text of its own. */
const CAMERA_MARKS = ['API_CANCEL_TITLE', 'AEAF_LOCK_TEXT', 'TIMER_OFF_TEXT']
const CAMERA_KEY =
  /^(API_\w+|AEAF_\w+|(HDR|FLASH|TIMER)_\w+|USE_(PHOTO|VIDEO)|RETAKE|PHOTOS?|VIDEO|CANCEL|CHOOSE)$/

/** The modules that the code imports and that are not among its targets: dependencies, and the system's. */
export function importedModules({ files, membership }: LinkedApp): string[] {
  const own = new Set(flatMap(membership.targets, ({ name, products }) => [name, ...products]))
  const imported = new Set<string>()
  for (const { source, text } of files)
    if (source) for (const [, name = ''] of upToLastImport(text).matchAll(IMPORT)) imported.add(name)
  return [...imported].filter((name) => !own.has(name))
}

function upToLastImport(text: string): string {
  const top = text.slice(0, IMPORTS_LENGTH)
  const lineEnd = top.indexOf('\n', top.lastIndexOf('import'))
  return lineEnd < 0 ? top : top.slice(0, lineEnd)
}

/**
 * Those of a table's `unreached` keys that other code reads: the keys of the system's camera screen, and those that
 * start with a module's name, as `adyen.submitButton` does, unless the app's own keys start that way too.
 */
export function overridesAmong(
  unreached: readonly string[],
  keys: ReadonlySet<string>,
  modules: readonly string[],
): Set<string> {
  const namespaces = new Set(
    flatMap(modules, (name) => [name, name.replace(MODULE_SUFFIX, '')])
      .map((name) => wordsOf(name).join(''))
      .filter(({ length }) => length >= MIN_MODULE_LENGTH),
  )
  const namespaceOf = (key: string): string | undefined => {
    let start = ''
    for (const word of key.includes(' ') ? [] : wordsOf(key).slice(0, -1))
      if (namespaces.has((start += word))) return start
    return undefined
  }
  const inNamespace = new Set(unreached.filter(namespaceOf))
  const others = inNamespace.size > 0 ? [...keys].filter((key) => !inNamespace.has(key)) : []
  const ownNamespaces = new Set(others.map(namespaceOf))
  const rewordsCamera = CAMERA_MARKS.some((key) => keys.has(key))
  return new Set(
    unreached.filter(
      (key) =>
        (inNamespace.has(key) && !ownNamespaces.has(namespaceOf(key))) ||
        (rewordsCamera && CAMERA_KEY.test(key)),
    ),
  )
}

/** In lower case. */
export function wordsOf(name: string): string[] {
  return (name.match(WORD) ?? []).map((word) => word.toLowerCase())
}
