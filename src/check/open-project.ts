import { readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { LANGUAGE_CODE } from '../formats/language.js'
import { kindOf } from '../project/file-facts.js'
import { SlowPatternError } from '../project/lookups/patterns.js'
import { loadProject, type Project } from '../project/project.js'
import type { StaleFile } from '../rules/rule.js'
import { openDiskTree } from '../tree/disk-tree.js'
import { causeOf, type Tree } from '../tree/tree.js'
import { CannotRun, NothingToCheck } from './cannot-run.js'
import type { Config } from './config-schema.js'
import { loadConfig } from './config.js'
import type { Options } from './options.js'

export interface OpenedProject {
  options: Options
  config: Config
  tree: Tree
  project: Project
}

/** The commands that write files know whether those are up to date. The shells hand that to the check. */
export type FindStaleFiles = (opened: OpenedProject) => Promise<StaleFile[]>

export async function openProject(options: Options): Promise<OpenedProject> {
  const { path } = options
  assertFolder(path)
  const config = await loadConfig(options)
  const sourceLanguage = options.sourceLanguage ?? config['source-language'] ?? undefined
  if (sourceLanguage !== undefined && !LANGUAGE_CODE.test(sourceLanguage)) {
    throw new CannotRun(`the source language "${sourceLanguage}" is not a language code, such as en`)
  }

  const tree = await openDiskTree(path, config.exclude ?? [])
  if (
    tree.closedFolders.length === 0 &&
    tree.paths.every((each) => (kindOf(each) ?? 'project') === 'project')
  ) {
    throw new NothingToCheck(`found no Swift sources and no localization tables in ${resolve(path)}`)
  }
  const functions = (config.functions ?? []).map(({ name, key = 0, table }) => ({
    name: name.replace(/^#|\(.*/g, ''),
    key: typeof key === 'string' ? key.replace(/:$/, '') : key,
    ...(table !== undefined && { fixedTable: table }),
    isConfigured: true,
  }))
  try {
    return {
      options,
      tree,
      project: await loadProject(tree, { sourceLanguage, functions, patterns: config.patterns ?? [] }),
      config,
    }
  } catch (error) {
    throw error instanceof SlowPatternError ? new CannotRun(error.message) : error
  }
}

function assertFolder(path: string): void {
  try {
    readdirSync(path)
  } catch (error) {
    throw new CannotRun(`cannot check ${path}: ${causeOf(error)}`)
  }
}
