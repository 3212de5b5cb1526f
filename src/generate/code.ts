import { CannotRun } from '../check/cannot-run.js'
import type { Output, StringsOutput } from '../check/generate-schema.js'
import type { OpenedProject } from '../check/open-project.js'
import { nearestTo } from '../project/nearest.js'
import type { Project } from '../project/project.js'
import type { Table } from '../project/tables/table.js'
import { Lines } from '../tree/lines.js'
import { accessorsFile } from './accessors.js'

/** The text of one output. `earlier` is that of the file which it replaces. */
export function codeOf({ project }: OpenedProject, output: Output, earlier: string): string {
  if (output.kind !== undefined && output.kind !== 'strings')
    throw new CannotRun(`cannot generate ${output.kind}`)
  const tables = tablesFor(project, output as StringsOutput)
  assertReadable(
    project,
    tables.flatMap(({ sourceFiles }) => sourceFiles.map(({ path }) => path)),
  )
  return accessorsFile(output as StringsOutput, tables, 'Bundle.main', earlier)
}

function tablesFor({ tables }: Project, { output, input = '.', tables: names }: StringsOutput): Table[] {
  const near = tables.filter(({ folder }) => input === '.' || `${folder}/`.startsWith(`${input}/`))
  const unknown = names?.find((name) => near.every((table) => table.name !== name))
  if (unknown !== undefined) {
    const nearest = nearestTo(
      unknown,
      near.map(({ name }) => name),
      Infinity,
    )
    throw new CannotRun(
      `found no table "${unknown}" for ${output}${nearest ? `. The nearest is "${nearest}"` : ''}`,
    )
  }
  const chosen = near.filter(({ name, reader }) => names?.includes(name) ?? reader === 'code')
  if (chosen.length === 0) throw new CannotRun(`found no tables for ${output}`)
  return chosen
}

/** Code made from half a file would drop names without a word. */
function assertReadable({ files }: Project, paths: readonly string[]): void {
  const wanted = new Set(paths)
  for (const { path, text, faults } of files) {
    const fault = wanted.has(path) ? faults.find(({ isHarmless }) => !isHarmless) : undefined
    if (fault)
      throw new CannotRun(
        `${path}:${new Lines(text).positionOf(fault.offset).line}: ${fault.cause.replace(/\.$/, '')}`,
      )
  }
}
