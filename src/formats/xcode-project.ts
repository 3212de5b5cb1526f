import { PlistSyntaxError, type PlistValue, TextPlistScanner } from './text-plist.js'

/** The development region of a `project.pbxproj`, or nothing when the file does not give one. */
export function readDevelopmentRegion(text: string): string | undefined {
  let root: PlistValue
  try {
    root = new TextPlistScanner(text).readValue()
  } catch (error) {
    if (error instanceof PlistSyntaxError) return undefined
    throw error
  }
  const project = field(field(root, 'objects'), field(root, 'rootObject'))
  const region = field(project, 'developmentRegion')
  return typeof region === 'string' ? region : undefined
}

function field(dictionary: PlistValue | undefined, name: PlistValue | undefined): PlistValue | undefined {
  return dictionary instanceof Map && typeof name === 'string' ? dictionary.get(name) : undefined
}
