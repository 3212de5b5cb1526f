import { randomUUID } from 'node:crypto'
import { QUIET_FETCH } from './commits.js'
import { git, GitError, tryGit } from './git.js'

/** A commit, as seen from one folder of its repository's work tree. */
export interface Snapshot {
  folder: string
  commit: string
  /** The part of the commit that is meant: a path from the repository's root with a closing `/`, or ''. */
  prefix: string
}

export interface GitEntry {
  snapshot: Snapshot
  /** From the snapshot's prefix. */
  path: string
  id: string
  kind: 'file' | 'link' | 'submodule'
}

export function kindOfMode(mode: string): GitEntry['kind'] {
  if (mode === '160000') return 'submodule'
  return mode === '120000' ? 'link' : 'file'
}

export function entriesOf(snapshot: Snapshot): GitEntry[] {
  const { folder, commit, prefix } = snapshot
  const part = prefix === '' ? [] : ['--', `:(literal)${prefix}`]
  const listing = git(folder, ['ls-tree', '-r', '-z', '--full-tree', commit, ...part]).toString()
  return Array.from(
    listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g),
    ([, mode = '', id = '', path = '']) => ({
      snapshot,
      path: path.slice(prefix.length),
      id,
      kind: kindOfMode(mode),
    }),
  )
}

/**
 * The entries' bytes as a checkout would write them: with the line ends, the encoding and the filters that the
 * attributes ask for. A link gives its target.
 */
export function readEntries(snapshot: Snapshot, entries: readonly GitEntry[]): Buffer[] {
  fetchAbsentBlobs(snapshot, entries)
  // The size that git prints is the one before the filters, so a mark has to part the files.
  const mark = randomUUID()
  const requests = entries.map(({ id, path, kind }) => {
    const name = kind === 'link' ? 'link' : (snapshot.prefix + path).replace(/[\r\n]/g, '?')
    return `${id} ${name}\n`
  })
  const output = git(snapshot.folder, ['cat-file', `--batch=${mark} %(rest)`, '--filters'], requests.join(''))
  const starts: number[] = []
  for (let at = output.indexOf(mark); at >= 0; at = output.indexOf(mark, at + 1)) starts.push(at)
  if (starts.length < entries.length) throw new GitError('the repository lacks some of its files')
  return starts.map((start, index) =>
    output.subarray(output.indexOf('\n', start) + 1, (starts[index + 1] ?? output.length) - 1),
  )
}

/** A partial clone would fetch them by itself, but with one connection for each. */
function fetchAbsentBlobs({ folder, commit }: Snapshot, entries: readonly GitEntry[]): void {
  const promisors = tryGit(folder, ['config', '--get-regexp', '^remote\\..*\\.promisor$']) ?? ''
  const [, remote] = /^remote\.(.*)\.promisor true$/m.exec(promisors) ?? []
  if (remote === undefined) return
  const objects = git(folder, ['rev-list', '--objects', '--no-walk', '--missing=print', commit, '--'])
  const absent = new Set(objects.toString().match(/(?<=^\?)\w+/gm))
  const wanted = entries.filter(({ id }) => absent.has(id)).map(({ id }) => `${id}\n`)
  if (wanted.length === 0) return
  const fetch = [...QUIET_FETCH, '--filter=blob:none', '--stdin', '--', remote]
  git(folder, ['-c', 'fetch.negotiationAlgorithm=noop', ...fetch], wanted.join(''))
}
