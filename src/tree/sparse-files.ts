import { lstatSync } from 'node:fs'
import { join, posix } from 'node:path'
import { exclusionTest } from './exclusions.js'
import { type GitEntry, kindOfMode } from './git-objects.js'
import { GitTree } from './git-tree.js'
import { git } from './git.js'
import { causeOf, type Tree } from './tree.js'

/** What a sparse checkout tracks in a folder, but keeps off the disk. It is still part of the app. */
export class SparseFiles {
  private readonly entries = new Map<string, GitEntry>()
  private readonly absent = new Set<string>()

  constructor(folder: string, prefix: string) {
    const snapshot = { folder, commit: 'HEAD', prefix }
    const listing = git(folder, ['ls-files', '-z', '-t', '--stage']).toString()
    for (const [, tag, mode = '', id = '', path = ''] of listing.matchAll(
      /(\w) (\d+) (\w+) \d\t([^\0]+)\0/g,
    )) {
      this.entries.set(path, { snapshot, path, id, kind: kindOfMode(mode) })
      if (tag === 'S' && !lstatSync(join(folder, path), { throwIfNoEntry: false })) this.absent.add(path)
    }
  }

  has(path: string): boolean {
    return this.absent.has(path)
  }

  read(path: string): Buffer {
    return new GitTree(this.entries, () => true).read(path)
  }

  /** The tree on disk, with the absent files beside its own. */
  addTo(disk: Tree, excludedGlobs: readonly string[]): Tree {
    const stored = new GitTree(this.entries, exclusionTest(excludedGlobs))
    const paths = stored.paths.filter((path) => this.has(path) || this.has(posix.dirname(path)))
    const listed = new Set(paths)
    const loaded = new Set<string>()
    const read = (path: string): Buffer => {
      if (!listed.has(path) && !this.has(path)) return disk.read(path)
      // Who reads one file of a kind reads them all.
      const extension = posix.extname(path)
      if (!loaded.has(extension)) stored.load(paths.filter((each) => posix.extname(each) === extension))
      loaded.add(extension)
      try {
        return stored.read(path)
      } catch (error) {
        throw new Error(`it is outside the sparse checkout, and ${causeOf(error)}`, { cause: error })
      }
    }
    return {
      paths: [...disk.paths, ...paths].sort(),
      closedFolders: [...disk.closedFolders, ...stored.closedFolders.filter(({ path }) => this.has(path))],
      read,
    }
  }
}
