import { readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { CannotRun, NothingToCheck } from '../common/cannot-run.js'
import { unique } from '../common/collections.js'
import { loadConfig } from '../config/load.js'
import type { Config } from '../config/schema.js'
import { LANGUAGE_CODE } from '../formats/text/language.js'
import { isSourceOrTable } from '../project/file-facts.js'
import { SlowPatternError } from '../project/lookups/patterns.js'
import { loadProject, type Project, type ProjectOptions } from '../project/project.js'
import { openDiskTree } from '../tree/disk-tree.js'
import { tryGit } from '../tree/git.js'
import { prefixInRepository } from '../tree/repository.js'
import type { SparseFiles } from '../tree/sparse-files.js'
import { trackedFilesIn } from '../tree/tracked-files.js'
import { causeOf, type Tree } from '../tree/tree.js'
import { Locator } from './locator.js'
import type { Options } from './options.js'

export interface OpenedProject {
  options: Options
  config: Config
  tree: Tree
  project: Project
}

/** `other` opens the folder under another configuration than its own, with the files that are already read. */
export async function openProject(
  options: Options,
  other?: { config: Config; knownFacts: ProjectOptions['knownFacts'] },
): Promise<OpenedProject> {
  const { path } = options
  assertFolder(path)
  const tracked = trackedFilesIn(path)
  const sparse = tracked?.hasSkipped ? await sparseFilesIn(path) : undefined
  const config = other?.config ?? (await loadConfig(options, sparse))
  const excluded = config.exclude ?? []
  const disk = await openDiskTree(path, excluded, tracked)
  const tree = sparse?.addTo(disk, excluded) ?? disk
  if (tree.closedFolders.length === 0 && !tree.paths.some(isSourceOrTable))
    throw new NothingToCheck(`found no source files and no localization tables in ${resolve(path)}`)
  return openTree({ options, config, tree }, other?.knownFacts)
}

export async function openTree(
  { options, config, tree }: Omit<OpenedProject, 'project'>,
  knownFacts: ProjectOptions['knownFacts'],
): Promise<OpenedProject> {
  const sourceLanguage = options.sourceLanguage ?? config['source-language'] ?? undefined
  if (sourceLanguage !== undefined && !LANGUAGE_CODE.test(sourceLanguage)) {
    throw new CannotRun(`the source language "${sourceLanguage}" is not a language code, such as en`)
  }
  const functions = (config.functions ?? []).map(({ name, key = 0, table }) => ({
    name: name.replace(/^#|\(.*/g, ''),
    key: typeof key === 'string' ? key.replace(/:$/, '') : key,
    ...(table !== undefined && { fixedTable: table }),
    isConfigured: true,
  }))
  try {
    const patterns = config.patterns ?? []
    const project = await loadProject(tree, { sourceLanguage, functions, patterns, knownFacts })
    return { options, config, tree, project }
  } catch (error) {
    throw error instanceof SlowPatternError ? new CannotRun(error.message) : error
  }
}

/** The project as it would be with these files' bytes. The other files are not read again. */
export async function openWithFiles(
  opened: OpenedProject,
  files: ReadonlyMap<string, Buffer>,
): Promise<OpenedProject> {
  if (files.size === 0) return opened
  const known = new Locator(opened.project.files)
  const tree: Tree = {
    paths: unique([...opened.tree.paths, ...files.keys()]).sort(),
    closedFolders: opened.tree.closedFolders,
    read: (path) => files.get(path) ?? opened.tree.read(path),
  }
  return openTree({ ...opened, tree }, (path) => (files.has(path) ? undefined : known.factsOf(path)))
}

export function assertFolder(path: string): void {
  try {
    readdirSync(path)
  } catch (error) {
    throw new CannotRun(`cannot check ${path}: ${causeOf(error)}`)
  }
}

async function sparseFilesIn(folder: string): Promise<SparseFiles | undefined> {
  if (tryGit(folder, ['config', '--bool', 'core.sparseCheckout'])?.trim() !== 'true') return undefined
  const prefix = prefixInRepository(folder)
  const { SparseFiles } = await import('../tree/sparse-files.js')
  return prefix === undefined ? undefined : new SparseFiles(folder, prefix)
}
