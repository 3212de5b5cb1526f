import { createHash } from 'node:crypto'
import { posix } from 'node:path'
import { type PathTest, withParents } from './exclusions.js'
import { type GitEntry, readEntries } from './git-objects.js'
import { GitError } from './git.js'
import { causeOf, fileError, LEADS_OUT, type Tree } from './tree.js'

const MAX_LINK_HOPS = 40

/** Files that are read from git's objects. It lists them, and follows links, as the tree on disk does. */
export class GitTree implements Tree {
  readonly paths: string[] = []
  readonly closedFolders: { path: string; cause: string }[] = []
  private readonly contents = new Map<GitEntry, Buffer | GitError>()

  constructor(
    private readonly entries: ReadonlyMap<string, GitEntry>,
    isExcluded: PathTest,
  ) {
    const isLeftOut = withParents(isExcluded)
    this.loadEntries([...entries.values()].filter(({ kind }) => kind === 'link'))
    for (const [path, { kind }] of entries) {
      if (kind === 'submodule' || isLeftOut(path, false)) continue
      this.paths.push(...(kind === 'link' && path.endsWith('.lproj') ? this.filesBehind(path) : [path]))
    }
    this.paths.sort()
  }

  read(path: string): Buffer {
    const entry = this.entryAt(path)
    if (!entry) throw fileError(this.namesIn(this.follow(path)).length > 0 ? 'EISDIR' : 'ENOENT')
    return this.contentOf(entry)
  }

  /** Reads many files with one run of git, for later calls of `read`. Returns what went wrong, if anything. */
  load(paths: readonly string[]): GitError | undefined {
    const entries = paths.flatMap((path) => this.tryEntryAt(path) ?? [])
    this.loadEntries(entries)
    return entries.map((entry) => this.contents.get(entry)).find((each) => each instanceof GitError)
  }

  /** Whether git stores exactly these bytes for the path. It reads nothing. */
  stores(path: string, bytes: Buffer): boolean {
    const id = this.tryEntryAt(path)?.id
    if (id === undefined) return false
    const hash = createHash(id.length === 40 ? 'sha1' : 'sha256')
    return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === id
  }

  private entryAt(path: string): GitEntry | undefined {
    const direct = this.entries.get(path)
    const entry = direct?.kind === 'file' ? direct : this.entries.get(this.follow(path))
    return entry?.kind === 'file' ? entry : undefined
  }

  private tryEntryAt(path: string): GitEntry | undefined {
    try {
      return this.entryAt(path)
    } catch {
      // `read` gives the cause.
      return undefined
    }
  }

  /** Where a path really leads. */
  private follow(path: string): string {
    const rest = path.split('/')
    let reached = '.'
    let hops = 0
    for (let name = rest.shift(); name !== undefined; name = rest.shift()) {
      const next = posix.join(reached, name)
      if (next === '..') throw new Error(LEADS_OUT)
      const entry = this.entries.get(next)
      if (entry?.kind !== 'link') {
        reached = next
        continue
      }
      const target = this.contentOf(entry).toString()
      if (posix.isAbsolute(target)) throw new Error(LEADS_OUT)
      if (++hops > MAX_LINK_HOPS) throw fileError('ELOOP')
      rest.unshift(...target.split('/'))
    }
    return reached
  }

  private filesBehind(link: string): string[] {
    try {
      const names = this.namesIn(this.follow(link))
      if (names.length === 0) throw fileError('ENOENT')
      return names.map((name) => `${link}/${name}`)
    } catch (error) {
      this.closedFolders.push({ path: link, cause: causeOf(error) })
      return []
    }
  }

  private namesIn(folder: string): string[] {
    const inside = [...this.entries.keys()].filter((path) => path.startsWith(`${folder}/`))
    return [...new Set(inside.map((path) => path.slice(folder.length + 1).replace(/\/[^]*/, '')))]
  }

  private contentOf(entry: GitEntry): Buffer {
    this.loadEntries([entry])
    const content = this.contents.get(entry)
    if (Buffer.isBuffer(content)) return content
    if (content) throw content
    throw fileError('ENOENT')
  }

  private loadEntries(entries: readonly GitEntry[]): void {
    const unread = entries.filter((entry) => !this.contents.has(entry))
    for (const snapshot of new Set(unread.map((entry) => entry.snapshot))) {
      const own = unread.filter((entry) => entry.snapshot === snapshot)
      try {
        const contents = readEntries(snapshot, own)
        own.forEach((entry, index) => this.contents.set(entry, contents[index] ?? Buffer.alloc(0)))
      } catch (error) {
        if (!(error instanceof GitError)) throw error
        for (const entry of own) this.contents.set(entry, error)
      }
    }
  }
}
