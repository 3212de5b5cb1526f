import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import type { FileFacts } from '../../project/file-facts.js'
import type { Lookup } from '../../project/lookups/lookup.js'
import { tryGit } from '../../tree/git.js'
import { tryRead } from '../../tree/tree.js'
import type { OpenedProject } from '../open-project.js'
import type { Change } from './change.js'

/** The unreadable files behind which the change may hide a fault. That they were unreadable before is no excuse. */
export function blindSpotsOf(change: Change, head: OpenedProject, commit: string): Set<string> {
  const unread = head.project.files.filter(isUnread)
  if (unread.length === 0) return new Set()
  const asked = pathsNewlyAsked(change)

  function isTouched({ path, text }: FileFacts): boolean {
    if (text !== change.earlierTextOf(path)) return true
    if (text !== '') return false
    const bytes = tryRead(head.tree, path)
    // A pointer is the checkout's fault, and would blind every later check too.
    if (bytes) return !change.isUntouched(path) || bytes.includes('git-lfs')
    return isLinkChanged(head.options.path, path, commit)
  }
  return new Set(unread.filter((file) => asked.has(file.path) || isTouched(file)).map(({ path }) => path))
}

/** Other faults are read past, so the rest of their file is checked. */
export function isUnread({ faults, tableFiles }: FileFacts): boolean {
  return (
    faults.some(({ isHarmless }) => !isHarmless) && (tableFiles?.some((file) => !file.isComplete) ?? true)
  )
}

/** The tables that could not answer a lookup which the base did not make. */
function pathsNewlyAsked({ head, base }: Change): Set<string> {
  const isUnanswered = ({ outcome }: Lookup): boolean =>
    outcome.kind === 'undetermined' && outcome.reason === 'unread-table'
  const nameOf = ({ tables, key }: Lookup): string => JSON.stringify([tables, key?.text])
  const earlier = new Set(base.lookups.filter(isUnanswered).map(nameOf))
  const added = head.lookups.filter((lookup) => isUnanswered(lookup) && !earlier.has(nameOf(lookup)))
  const tables = new Set(added.flatMap(({ searched }) => searched))
  return new Set([...tables].flatMap(({ sourceFiles }) => sourceFiles.map(({ path }) => path)))
}

/** Only git can tell, for a link that leads out of the checked folder. */
function isLinkChanged(folder: string, path: string, commit: string): boolean {
  const changesIn = (each: string): string | undefined =>
    tryGit(folder, ['diff-index', '--name-only', commit, '--', `:(literal)${each}`])
  if (changesIn(path) !== '') return true
  try {
    return Boolean(changesIn(realpathSync(join(folder, path))))
  } catch {
    // It leads nowhere, as it did.
    return false
  }
}
