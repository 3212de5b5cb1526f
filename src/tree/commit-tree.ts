import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ensureCommit } from './commits.js'
import { exclusionTest, type PathTest, withParents } from './exclusions.js'
import { entriesOf, type GitEntry, type Snapshot } from './git-objects.js'
import { GitTree } from './git-tree.js'
import { GitError, tryGit } from './git.js'
import type { Tree } from './tree.js'

/** What the folder of `disk` held in a commit, with the submodules that are checked out now. */
export function openCommitTree(snapshot: Snapshot, disk: Tree, excludedGlobs: readonly string[]): GitTree {
  const isExcluded = exclusionTest(excludedGlobs)
  const own = entriesOf(snapshot)
  const entries = own.length > 0 ? own : entriesBeforeMove(snapshot)
  return new GitTree(new Map(withSubmodules(entries, '', disk, withParents(isExcluded))), isExcluded)
}

function withSubmodules(
  entries: GitEntry[],
  parent: string,
  disk: Tree,
  isLeftOut: PathTest,
): [string, GitEntry][] {
  return entries.flatMap((entry): [string, GitEntry][] => {
    const path = parent + entry.path
    if (entry.kind !== 'submodule') return [[path, entry]]
    if (isLeftOut(path, true) || !disk.paths.some((each) => each.startsWith(`${path}/`))) return []
    // Without its tables every key would be missing in the base, and so no missing key would be new.
    const folder = join(entry.snapshot.folder, entry.path)
    if (!existsSync(join(folder, '.git'))) throw new GitError(`${path} was a submodule, whose files are gone`)
    ensureCommit(folder, entry.id)
    return withSubmodules(entriesOf({ folder, commit: entry.id, prefix: '' }), `${path}/`, disk, isLeftOut)
  })
}

/** The folder is new. It may be an old one under another name: the one that most of its files came from. */
function entriesBeforeMove(snapshot: Snapshot): GitEntry[] {
  const { folder, commit, prefix } = snapshot
  const args = ['diff-index', '--cached', '-z', '--name-status', '-M100%', '--diff-filter=R', commit, '--']
  const votes = new Map<string, number>()
  for (const [, from = '', to = ''] of (tryGit(folder, args) ?? '').matchAll(/R100\0([^\0]+)\0([^\0]+)\0/g)) {
    const inner = to.slice(prefix.length)
    if (!to.startsWith(prefix) || !`/${from}`.endsWith(`/${inner}`)) continue
    const origin = from.slice(0, -inner.length)
    votes.set(origin, (votes.get(origin) ?? 0) + 1)
  }
  const [winner] = [...votes].sort(([, a], [, b]) => b - a)
  return winner ? entriesOf({ ...snapshot, prefix: winner[0] }) : []
}
