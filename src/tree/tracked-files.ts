import { tryGit } from './git.js'
import { mayBeInRepository } from './repository.js'

/** What git's index holds of a folder. */
export interface TrackedFiles {
  paths: string[]
  /** Git does not look for some of them on disk, as in a sparse checkout. */
  hasSkipped: boolean
}

/** Nothing outside a repository. */
export function trackedFilesIn(folder: string): TrackedFiles | undefined {
  const listing = mayBeInRepository(folder) ? tryGit(folder, ['ls-files', '-z', '-t', '--cached']) : undefined
  if (listing === undefined) return undefined
  // Each entry is a letter, a space and the path.
  const entries = listing.split('\0')
  return {
    paths: entries.map((entry) => entry.slice(2)),
    hasSkipped: entries.some((entry) => entry.startsWith('S')),
  }
}
