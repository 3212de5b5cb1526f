import { spawnSync } from 'node:child_process'
import { causeOf } from './tree.js'

/** Git is absent, or a command failed. The message is the cause. */
export class GitError extends Error {}

/** Long enough to fetch a large app, and short enough that a stalled server does not hold a job for hours. */
const TIMEOUT_MS = 600_000

export function git(folder: string, args: readonly string[], input = ''): Buffer {
  // A repository's configuration may name a monitor program, which reading files must not start.
  const run = spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], {
    cwd: folder,
    // A hook may get GIT_DIR alone, with which git would take any folder for the repository's root.
    env: process.env.GIT_WORK_TREE ? process.env : { ...process.env, GIT_DIR: undefined },
    input,
    maxBuffer: Infinity,
    timeout: TIMEOUT_MS,
  })
  if (run.status === 0) return run.stdout
  if (run.status === null) throw new GitError(`git did not run: ${causeOf(run.error ?? run.signal)}`)
  const [, cause = `exit status ${run.status}`] =
    /^(?:fatal|error): (.*?)\.?$/m.exec(String(run.stderr)) ?? []
  // A remote's address may hold a password.
  throw new GitError(`git says: ${cause.replace(/\/\/[^/\s]*@/g, '//')}`)
}

/** Git's output, or nothing when there is no git, no repository, or the command fails. */
export function tryGit(folder: string, args: readonly string[], input?: string): string | undefined {
  try {
    return git(folder, args, input).toString()
  } catch (error) {
    if (error instanceof GitError) return undefined
    throw error
  }
}
