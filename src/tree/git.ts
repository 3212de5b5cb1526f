import { spawnSync } from 'node:child_process'

/** Git's output, or nothing when there is no git, no repository, or the command fails. */
export function tryGit(folder: string, args: readonly string[]): string | undefined {
  // A repository's configuration may name a monitor program, which reading files must not start.
  const run = spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  return run.status === 0 ? run.stdout : undefined
}
