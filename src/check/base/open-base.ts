import { type FileFacts, kindOf } from '../../project/file-facts.js'
import { openCommitTree } from '../../tree/commit-tree.js'
import type { GitTree } from '../../tree/git-tree.js'
import { GitError } from '../../tree/git.js'
import { tryRead } from '../../tree/tree.js'
import { CannotRun } from '../cannot-run.js'
import type { Config } from '../config-schema.js'
import { type OpenedProject, openTree } from '../open-project.js'
import { repositoryOf } from '../repository.js'
import { configForBase, earlierConfig } from './earlier-config.js'
import { NoBase } from './no-base.js'

export interface Base extends OpenedProject {
  /** The configuration that it had itself. Nothing when that is broken. */
  ownConfig: Config | undefined
}

/** Reads a commit from git's objects. The files that are the same on disk are not read again. */
export async function openBase(head: OpenedProject, commit: string): Promise<Base> {
  const { options, config } = head
  try {
    const snapshot = { folder: options.path, commit, prefix: repositoryOf(options.path)?.prefix ?? '' }
    const tree = openCommitTree(snapshot, head.tree, config.exclude ?? [])
    const shared = sharedFacts(head, tree)
    const ownConfig = await earlierConfig(head, tree, commit)
    const opened = { options, tree, config: configForBase(config, ownConfig) }
    return { ...(await openTree(opened, (path) => shared.get(path))), ownConfig }
  } catch (error) {
    if (!(error instanceof GitError || error instanceof CannotRun)) throw error
    throw new NoBase(`the base ${commit.slice(0, 7)} cannot be read: ${error.message}`)
  }
}

/** Compares the bytes. Git's index would be quicker, but it can be told to overlook a changed file. */
function sharedFacts(head: OpenedProject, tree: GitTree): Map<string, FileFacts> {
  const shared = new Map(head.project.files.map((facts) => [facts.path, facts]))
  const bytesNow = (path: string): Buffer | undefined =>
    shared.has(path) ? tryRead(head.tree, path) : undefined
  const doubtful = tree.paths.filter((path) => {
    if (!kindOf(path)) return false
    const bytes = bytesNow(path)
    return !bytes || !tree.stores(path, bytes)
  })
  const failure = tree.load(doubtful)
  if (failure) throw failure
  // What git stores may differ from the disk only by its line ends, its encoding or a filter.
  for (const path of doubtful) {
    const before = tryRead(tree, path)
    if (!before || !bytesNow(path)?.equals(before)) shared.delete(path)
  }
  return shared
}
