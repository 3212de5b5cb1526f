import type { FindStaleFiles, OpenedProject } from '../check/open-project.js'
import { findProblems, type Found } from '../check/problems.js'
import { ruleContextOf } from '../check/rule-context.js'
import { cached, unique } from '../common/collections.js'
import type { TableEdit } from '../formats/table-edit.js'
import type { Project } from '../project/project.js'
import { type Message, message } from '../rules/message.js'
import { unusedKey } from '../rules/unused-key.js'
import type { FileChange } from '../write/changes.js'
import { applyCertainFixes } from './certain-fixes.js'
import { editTable, sortTable } from './edit-table.js'
import { missingEntries } from './missing-entries.js'
import { Workspace } from './workspace.js'

/** What is done beside the certain fixes. */
export interface FixRequest {
  removeUnused?: boolean | undefined
  addMissing?: boolean | undefined
  sort?: boolean | undefined
}

export interface FixPlan {
  /** Each with a name for every fix in it: that of a rule, or of what was asked for. */
  changes: (FileChange & { fixes: string[] })[]
  /** For each file that needs a change and cannot get it, the reason. */
  refusals: ReadonlyMap<string, string>
  notes: Message[]
}

/** One fix can bring the next to light. In practice the third round finds nothing. */
const MAX_ROUNDS = 10

/** Works out every change, and writes nothing. */
export async function planFix(
  opened: OpenedProject,
  request: FixRequest,
  findStaleFiles: FindStaleFiles,
): Promise<FixPlan> {
  let staleBefore: Set<string> | undefined
  for (let refusals = new Map<string, string>(); ;) {
    const workspace = new Workspace(opened, refusals)
    const notes = await settle(workspace, request)
    const changes = workspace.changes()
    const staleFiles = changes.length > 0 ? await findStaleFiles(await workspace.opened()) : []
    if (staleFiles.length > 0) staleBefore ??= new Set((await findStaleFiles(opened)).map(({ path }) => path))
    const stale = unique(staleFiles.map(({ path }) => path)).filter((path) => !staleBefore?.has(path))
    const imported = stale.filter((path) => changes.some((change) => change.path === path))
    if (imported.length === 0) {
      const reminders = stale.map(
        (path) => message`${path} is made from what changed. Run ${'locguard generate'}.`,
      )
      return { changes, refusals: workspace.refusals, notes: [...notes, ...reminders] }
    }
    refusals = new Map([
      ...refusals,
      ...imported.map((path) => [path, 'its table is imported, so the change belongs in the sheet'] as const),
    ])
  }
}

async function settle(
  workspace: Workspace,
  { removeUnused, addMissing, sort }: FixRequest,
): Promise<Message[]> {
  let notes: Message[] = []
  const generated = new Set<string>()
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const opened = await workspace.opened()
    const { project } = opened
    const found = findProblems(opened, ruleContextOf(opened))
    if (await applyCertainFixes(workspace, found)) continue

    const missing = addMissing ? missingEntries(project, found) : undefined
    notes = missing?.skipped ?? []
    const edits = removeUnused ? removalsOf(project, found) : new Map<string, TableEdit[]>()
    for (const [path, additions] of missing?.additions ?? [])
      edits.set(path, [...(edits.get(path) ?? []), ...additions])
    for (const path of filesNaming(edits, project)) generated.add(path)
    let hasChanged = false
    for (const [path, own] of edits) {
      const fixes = (): string[] => own.map(({ kind }) => (kind === 'set' ? 'add-missing' : 'remove-unused'))
      if (await workspace.edit(path, (file) => editTable(file, own), fixes)) hasChanged = true
    }
    if (!hasChanged) break
  }
  if (sort) {
    const { tables } = (await workspace.opened()).project
    const paths = unique(tables.flatMap(({ files }) => files.map(({ path }) => path)))
    for (const path of paths) await workspace.edit(path, sortTable, () => ['sort'])
  }
  return [
    ...notes,
    ...Array.from(generated, (path) => message`${path} has accessors for removed keys. Generate it again.`),
  ]
}

/** The generated files whose unused accessors look up a key that is to be removed. */
function filesNaming(edits: ReadonlyMap<string, TableEdit[]>, project: Project): string[] {
  const removed = new Set(
    [...edits.values()].flat().flatMap(({ kind, key }) => (kind === 'remove' ? [key] : [])),
  )
  return project.lookups
    .filter(({ key, isIdle }) => key && removed.has(key.text) && isIdle)
    .map(({ call }) => call.path)
}

/** Each reported key, from every file of its table that has it. */
function removalsOf({ tables }: Project, found: readonly Found[]): Map<string, TableEdit[]> {
  const tablesByPath = new Map(tables.flatMap((table) => table.files.map(({ path }) => [path, table])))
  const keysByPath = new Map<string, Set<string>>()
  for (const { rule, problem } of found) {
    const { key, place } = problem
    if (rule !== unusedKey || key === undefined) continue
    for (const file of tablesByPath.get(place.path)?.files ?? [])
      if (file.entryOf(key) ?? file.catalog?.details.has(key))
        cached(keysByPath, file.path, () => new Set()).add(key)
  }
  return new Map(
    Array.from(keysByPath, ([path, keys]) => [path, Array.from(keys, (key) => ({ kind: 'remove', key }))]),
  )
}
