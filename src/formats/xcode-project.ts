import type { Fault } from './table-content.js'
import { PlistSyntaxError, type PlistValue, TextPlistScanner } from './text-plist.js'

export interface XcodeProject {
  developmentRegion?: string
  fault?: Fault
}

/** Reads a `project.pbxproj`. */
export function readXcodeProject(text: string): XcodeProject {
  let root: PlistValue
  try {
    root = new TextPlistScanner(text).readValue()
  } catch (error) {
    if (!(error instanceof PlistSyntaxError)) throw error
    const cause = `${error.message}, so the project's development region is unknown.`
    return { fault: { offset: error.offset, cause, isHarmless: true } }
  }
  const project = field(field(root, 'objects'), field(root, 'rootObject'))
  const region = field(project, 'developmentRegion')
  return typeof region === 'string' ? { developmentRegion: region } : {}
}

function field(dictionary: PlistValue | undefined, name: PlistValue | undefined): PlistValue | undefined {
  return dictionary instanceof Map && typeof name === 'string' ? dictionary.get(name) : undefined
}
