import { CannotRun } from '../check/cannot-run.js'
import type { StringsOutput } from '../check/generate-schema.js'
import { nearestTo } from '../project/nearest.js'
import type { Project } from '../project/project.js'
import type { Table } from '../project/tables/table.js'
import { BUNDLE_OF_CODE } from './accessors.js'
import { type Chosen, chooseBundle } from './bundle.js'
import { swiftLiteral } from './swift-text.js'

/** The tables of one output, and the Swift expression for their bundle. */
export function tablesFor(project: Project, output: StringsOutput): { tables: Table[]; bundle: string } {
  const { output: path, tables: names } = output
  const unknown = names?.find((name) => project.tables.every((table) => table.name !== name))
  if (unknown !== undefined) {
    const nearest = nearestTo(
      unknown,
      project.tables.map(({ name }) => name),
      Infinity,
    )
    throw new CannotRun(
      `found no table "${unknown}" for ${path}${nearest ? `. The nearest is "${nearest}"` : ''}`,
    )
  }
  const wanted = project.tables.filter(({ name, reader }) => names?.includes(name) ?? reader === 'code')
  const chosen = chooseBundle(project, output, wanted, ({ files }) => files.map((file) => file.path))
  const { resources: tables, holder, stranger } = chosen
  if (tables.length === 0) throw new CannotRun(`found no tables for ${path}`)

  const elsewhere = names?.find((name) => tables.every((table) => table.name !== name))
  if (elsewhere !== undefined)
    throw new CannotRun(
      `the table "${elsewhere}" is in another bundle or folder than ${path} reads. Give it an output of its own, or set "input"`,
    )
  if (holder && stranger && !output.bundle && !output.lookup)
    throw new CannotRun(
      `${path} is in ${stranger.name}, but the tables are in ${holder.name}. Move it there, or set "bundle"`,
    )
  return { tables, bundle: output.bundle?.trim() ?? expressionFor(chosen) }
}

function expressionFor({ holder, nested }: Chosen<Table>): string {
  const own = holder?.kind === 'framework' || holder?.kind === 'tests' ? BUNDLE_OF_CODE : 'Bundle.main'
  const outer = holder?.declaredIn.endsWith('.swift') ? 'Bundle.module' : own
  if (nested === undefined) return outer
  return `${outer}.url(forResource: ${swiftLiteral(nested)}, withExtension: "bundle").flatMap(Bundle.init(url:)) ?? ${outer}`
}
