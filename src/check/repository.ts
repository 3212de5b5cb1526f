import { tryGit } from '../tree/git.js'

export interface Repository {
  /** The checked folder's path in the repository, with a closing `/`, or '' at its root. */
  prefix: string
  commit: string | undefined
}

/** Nothing when the folder is in no repository that git will open. */
export function repositoryOf(folder: string): Repository | undefined {
  const prefix = tryGit(folder, ['rev-parse', '--show-prefix'])
  if (prefix === undefined) return undefined
  return {
    prefix: prefix.replace(/\n$/, ''),
    commit: tryGit(folder, ['rev-parse', '--verify', 'HEAD'])?.trim(),
  }
}
