import {
  closeSync,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs'
import { isAbsolute, relative, resolve, sep } from 'node:path'
import { exclusionTest } from './exclusions.js'
import { ignoredTest } from './ignored-files.js'
import { trackedFilesIn } from './tracked-files.js'
import { assertReadableSize, causeOf, LEADS_OUT, type Tree } from './tree.js'

/** The files under a folder, less the excluded and ignored ones. Links never lead out of it. */
export async function openDiskTree(
  folder: string,
  excludedGlobs: readonly string[],
  tracked = trackedFilesIn(folder),
): Promise<Tree> {
  const root = realpathSync(folder)
  const isExcluded = exclusionTest(excludedGlobs)
  const isIgnored = await ignoredTest(root, tracked)
  const closedFolders: { path: string; cause: string }[] = []
  const paths: string[] = []
  const linkedFiles = new Set<string>()

  function list(folder: string): void {
    for (const entry of readdirSync(`${root}/${folder}`, { withFileTypes: true })) {
      const path = folder + entry.name
      const isFolder = entry.isDirectory()
      if (isExcluded(path, isFolder) || isIgnored(path, isFolder)) continue
      if (isFolder) folders.push(path)
      else if (entry.isFile()) paths.push(path)
      else if (entry.isSymbolicLink()) for (const file of filesBehind(path)) linkedFiles.add(file)
    }
  }

  /** One language folder may stand for another. Other linked folders are read where they really are. */
  function filesBehind(link: string): string[] {
    if (!link.endsWith('.lproj')) return [link]
    return (
      unlessClosed(link, () => readdirSync(followInside(root, link)).map((name) => `${link}/${name}`)) ?? []
    )
  }

  /** One closed folder must neither end the walk nor silently shorten it. */
  function unlessClosed<Result>(path: string, read: () => Result): Result | undefined {
    try {
      return read()
    } catch (error) {
      closedFolders.push({ path, cause: causeOf(error) })
      return undefined
    }
  }

  const folders = ['.']
  for (const folder of folders) unlessClosed(folder, () => list(folder === '.' ? '' : `${folder}/`))
  return {
    paths: [...paths, ...linkedFiles].sort(),
    closedFolders,
    read: (path, scratch) =>
      linkedFiles.has(path) ? readInside(root, path) : readBounded(`${root}/${path}`, scratch),
  }
}

/** Reads a file that may be a link, unless it leads out of the folder. */
export function readInside(folder: string, path: string): Buffer {
  const target = followInside(realpathSync(folder), path)
  if (!statSync(target).isFile()) throw new Error('it is not a file')
  return readBounded(target)
}

function readBounded(path: string, scratch?: Buffer): Buffer {
  const file = openSync(path, 'r')
  try {
    for (let length = 0; scratch && length < scratch.length;) {
      const more = readSync(file, scratch, length, scratch.length - length, length)
      if (more === 0) return scratch.subarray(0, length)
      length += more
    }
    assertReadableSize(fstatSync(file).size)
    return readFileSync(file)
  } finally {
    closeSync(file)
  }
}

/** Where a path really leads. Throws when that is outside `root`, which must be a real path. */
export function followInside(root: string, path: string): string {
  const target = realpathSync(resolve(root, path))
  const way = relative(root, target)
  if (way.split(sep)[0] === '..' || isAbsolute(way)) throw new Error(LEADS_OUT)
  return target
}
