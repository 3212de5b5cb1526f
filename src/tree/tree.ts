/** A set of files. Paths are relative to its root and use `/`. */
export interface Tree {
  /** Sorted, so that every run reads in the same order. */
  readonly paths: readonly string[]
  /** Folders that could not be listed. What they hold is unknown. */
  readonly closedFolders: readonly { path: string; cause: string }[]
  /** Throws an error whose message is the cause. */
  read(path: string): Buffer
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOENT: 'no such file or folder',
  ENOTDIR: 'it is not a folder',
  EISDIR: 'it is a folder',
  ELOOP: 'its links form a loop',
  ENOSPC: 'the disk is full',
}

/** Why a file operation failed, without the absolute path that Node puts in its messages. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const code = 'code' in error ? String(error.code) : undefined
  return code === undefined ? error.message : (CAUSES[code] ?? code)
}
