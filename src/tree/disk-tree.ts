import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { isAbsolute, join, relative, resolve, sep } from 'node:path'
import fastGlob from 'fast-glob'
import { exclusionTest } from './exclusions.js'
import { ignoredTest } from './ignored-files.js'
import { causeOf, LEADS_OUT, type Tree } from './tree.js'

/** No glob matches a name with one of these, so the walk would pass over it without a word. */
const LINE_BREAK = /[\n\r\u2028\u2029]/

/** The files under a folder, less the excluded and ignored ones. Links never lead out of it. */
export async function openDiskTree(folder: string, excludedGlobs: readonly string[]): Promise<Tree> {
  const root = realpathSync(folder)
  const isExcluded = exclusionTest(excludedGlobs)
  const isIgnored = await ignoredTest(root)
  const closedFolders: { path: string; cause: string }[] = []
  const links = new Set<string>()
  const unmatchable: string[] = []

  function entriesOf(absolute: string): Dirent[] {
    const path = relative(root, absolute).replaceAll(sep, '/')
    try {
      return readdirSync(absolute, { withFileTypes: true }).filter((entry) => {
        const child = path === '' ? entry.name : `${path}/${entry.name}`
        if (isExcluded(child, entry.isDirectory()) || isIgnored(child, entry.isDirectory())) return false
        if (entry.isSymbolicLink()) links.add(child)
        else if (LINE_BREAK.test(entry.name)) {
          if (entry.isDirectory()) closedFolders.push({ path: child, cause: 'its name holds a line break' })
          else unmatchable.push(child)
          return false
        }
        return true
      })
    } catch (error) {
      closedFolders.push({ path: path || '.', cause: causeOf(error) })
      return []
    }
  }

  /** One language folder may stand for another. Other linked folders are read where they really are. */
  function filesBehind(link: string): string[] {
    if (!link.endsWith('.lproj')) return [link]
    try {
      return readdirSync(followInside(root, link)).map((name) => `${link}/${name}`)
    } catch (error) {
      closedFolders.push({ path: link, cause: causeOf(error) })
      return []
    }
  }

  // The adapter prunes the walk, and keeps one closed folder from ending or silently shortening it.
  const adapter = { readdirSync: entriesOf as unknown as fastGlob.FileSystemAdapter['readdirSync'] }
  const plainFiles = fastGlob.sync('**', { cwd: root, dot: true, followSymbolicLinks: false, fs: adapter })
  const linkedFiles = new Set([...links].flatMap(filesBehind))

  return {
    paths: [...plainFiles, ...unmatchable, ...linkedFiles].sort(),
    closedFolders,
    read: (path) => (linkedFiles.has(path) ? readInside(root, path) : readFileSync(join(root, path))),
  }
}

/** Reads a file that may be a link, unless it leads out of the folder. */
export function readInside(folder: string, path: string): Buffer {
  const target = followInside(realpathSync(folder), path)
  if (!statSync(target).isFile()) throw new Error('it is not a file')
  return readFileSync(target)
}

/** Where a path really leads. Throws when that is outside `root`, which must be a real path. */
export function followInside(root: string, path: string): string {
  const target = realpathSync(resolve(root, path))
  const way = relative(root, target)
  if (way.split(sep)[0] === '..' || isAbsolute(way)) throw new Error(LEADS_OUT)
  return target
}
