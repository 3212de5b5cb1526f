import { git, tryGit } from './git.js'

export const COMMIT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/
/** Adds objects, and changes no ref. */
export const QUIET_FETCH = [
  'fetch',
  '--quiet',
  '--no-tags',
  '--no-write-fetch-head',
  '--no-auto-gc',
  '--recurse-submodules=no',
]

/** The commit that a name stands for, if the repository has it. */
export function commitNamed(folder: string, name: string): string | undefined {
  if (name.startsWith('-')) return undefined
  // With rev-parse, a partial clone would fetch an absent commit, and all of its history.
  const id = tryGit(folder, [
    'rev-list',
    '--no-walk',
    '--missing=allow-any',
    `${name}^{commit}`,
    '--',
  ])?.trim()
  return id !== undefined && !name.includes('..') && COMMIT_ID.test(id) ? id : undefined
}

/** Reads the commit itself, because at the edge of a shallow clone git's history shows no parents. */
export function parentsOf(folder: string, commit: string): string[] {
  const [header = ''] = git(folder, ['cat-file', 'commit', commit]).toString().split('\n\n')
  return Array.from(header.matchAll(/^parent (\w+)$/gm), ([, id = '']) => id)
}

export function isShallow(folder: string): boolean {
  return tryGit(folder, ['rev-parse', '--is-shallow-repository'])?.trim() === 'true'
}

/** Gets a commit from `origin`, unless it is here. */
export function ensureCommit(folder: string, commit: string): void {
  if (commitNamed(folder, commit) !== undefined) return
  // A depth would cut the history of a full clone.
  git(folder, [...QUIET_FETCH, ...(isShallow(folder) ? ['--depth=1'] : []), '--', 'origin', commit])
}

/** The last commit that two share, as far as the history here shows. */
export function mergeBase(folder: string, one: string, other: string): string | undefined {
  return tryGit(folder, ['merge-base', one, other])?.trim()
}
