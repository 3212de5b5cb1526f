import { lstatSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { Ignore } from 'ignore'
import { lazily } from '../common/collections.js'
import type { PathTest } from './exclusions.js'
import { tryGit } from './git.js'
import type { TrackedFiles } from './tracked-files.js'

const LIST_IGNORED = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory']

/** Asks git where it can, because only git knows that a file is tracked in spite of a pattern. */
export async function ignoredTest(root: string, tracked: TrackedFiles | undefined): Promise<PathTest> {
  if (!tracked) return gitignoreTest(root)
  const known = withFolders(tracked.paths)
  // Git walks the whole folder for this, which a fresh checkout never needs.
  const ignored = lazily(() => new Set(tryGit(root, LIST_IGNORED)?.split('\0')))
  // "./" means that the checked folder is itself ignored, so the repository around it is not its own.
  if (known.size === 0 && ignored().has('./')) return gitignoreTest(root)
  return (path, isFolder) => {
    const entry = isFolder ? `${path}/` : path
    return !known.has(entry) && ignored().has(entry)
  }
}

/** The paths, and each folder above them with its closing `/`. */
function withFolders(paths: readonly string[]): Set<string> {
  const all = new Set<string>()
  for (let path of paths)
    for (; path !== '' && !all.has(path); path = path.slice(0, path.lastIndexOf('/', path.length - 2) + 1))
      all.add(path)
  return all
}

async function gitignoreTest(root: string): Promise<PathTest> {
  const { default: ignore } = await import('ignore')
  const byFolder = new Map<string, Ignore | undefined>()

  function rulesIn(folder: string): Ignore | undefined {
    if (!byFolder.has(folder)) {
      const text = readIfPlainFile(join(root, folder, '.gitignore'))
      byFolder.set(folder, text === undefined ? undefined : ignore({ ignorecase: false }).add(text))
    }
    return byFolder.get(folder)
  }

  return (path, isFolder) => {
    for (let folder = posix.dirname(path); ; folder = posix.dirname(folder)) {
      const relative = folder === '.' ? path : path.slice(folder.length + 1)
      const verdict = rulesIn(folder)?.test(isFolder ? `${relative}/` : relative)
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored
      if (folder === '.') return false
    }
  }
}

function readIfPlainFile(path: string): string | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, 'utf8') : undefined
  } catch {
    // Ignoring nothing checks more, never less.
    return undefined
  }
}
