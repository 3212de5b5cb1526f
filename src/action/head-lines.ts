import { lineMap } from '../check/line-map.js'
import { cached, unique } from '../common/collections.js'
import { ensureCommit } from '../tree/commits.js'
import { decode } from '../tree/decode.js'
import { entriesOf } from '../tree/git-objects.js'
import { GitTree } from '../tree/git-tree.js'
import { GitError } from '../tree/git.js'
import { tryRead } from '../tree/tree.js'
import type { WorkflowRun } from './workflow-run.js'

/** A line of the checkout, as the pull request's head numbers it. Nothing for one that the head lacks. */
export type HeadLine = (file: string, line: number) => number | undefined

/**
 * The checkout is a merge, but annotations and suggestions count lines in the head. The two differ where the
 * base branch has edited the same file. What cannot be read keeps its numbers.
 */
export async function headLines(run: WorkflowRun, head: string, files: string[]): Promise<HeadLine> {
  const texts = new Map<string, [string, string]>()
  try {
    const [merged, own] = [treeOf(run, 'HEAD', files), treeOf(run, head, files)]
    for (const file of unique(files)) {
      const [here, there] = [tryRead(merged, file), tryRead(own, file)]
      if (here && there && !here.equals(there))
        texts.set(file, [(await decode(here)).text, (await decode(there)).text])
    }
  } catch (error) {
    if (!(error instanceof GitError)) throw error
  }
  const maps = new Map<string, Map<number, number>>()
  return (file, line) => {
    const both = texts.get(file)
    return both ? cached(maps, file, () => lineMap(...both)).get(line) : line
  }
}

function treeOf({ folder, prefix }: WorkflowRun, commit: string, files: string[]): GitTree {
  ensureCommit(folder, commit)
  const entries = entriesOf({ folder, commit, prefix })
  const tree = new GitTree(new Map(entries.map((entry) => [entry.path, entry])), () => true)
  tree.load(files)
  return tree
}
