import { posix } from 'node:path'
import picomatch from 'picomatch'

const DEPENDENCY_FOLDERS = ['Pods', 'Carthage', 'SourcePackages', 'node_modules']
const BUILD_FOLDERS = ['build', 'DerivedData']
const PRODUCT_EXTENSION = /\.(app|appex|build|dSYM|framework|xcarchive|xcframework|xcloc|xcresult)$/

export type PathTest = (path: string, isFolder: boolean) => boolean

/** Tests one path. A walk asks for each folder on its way down, so parents are not tested again. */
export function exclusionTest(globs: readonly string[]): PathTest {
  const patterns = globs.map((glob) => glob.replace(/^\.?\//, '').replace(/\/$/, ''))
  const isConfigured = patterns.length > 0 ? picomatch(patterns, { dot: true }) : (): boolean => false
  return (path, isFolder) => {
    const name = path.slice(path.lastIndexOf('/') + 1)
    if (name.startsWith('.') || isConfigured(path)) return true
    if (!isFolder) return false
    return DEPENDENCY_FOLDERS.includes(name) || BUILD_FOLDERS.includes(name) || PRODUCT_EXTENSION.test(name)
  }
}

/** A list of paths has no walk that would have stopped at an excluded folder. */
export function withParents(test: PathTest): PathTest {
  const folders = new Map([['.', false]])
  return function isLeftOut(path, isFolder): boolean {
    const parent = posix.dirname(path)
    if (!folders.has(parent)) folders.set(parent, isLeftOut(parent, true))
    return folders.get(parent) === true || test(path, isFolder)
  }
}
