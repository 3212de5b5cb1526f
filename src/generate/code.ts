import { CannotRun } from '../check/cannot-run.js'
import type { Output } from '../check/generate-schema.js'
import { type FileFacts, kindOf } from '../project/file-facts.js'
import type { Project } from '../project/project.js'
import { Lines } from '../tree/lines.js'
import { accessorsFile } from './accessors.js'
import { chooseBundle } from './bundle.js'
import { constantsFile } from './constants.js'
import { constantOfAsset, constantsOfInterface } from './resource-names.js'
import { tablesFor } from './tables.js'

/** The text of one output. `earlier` is that of the file which it replaces. */
export function codeOf(project: Project, output: Output, earlier: string): string {
  const filesOfKind = (kind: ReturnType<typeof kindOf>): FileFacts[] =>
    project.files.filter(({ path }) => kindOf(path) === kind)
  switch (output.kind) {
    case 'assets': {
      const { resources } = chooseBundle(project, output, project.assets, ({ path }) => [path])
      const isUsed = (group: FileFacts): boolean =>
        resources.some(({ path }) => path.startsWith(group.path.replace(/[^/]*$/, '')))
      assertReadable(filesOfKind('asset-group').filter((group) => group.faults.length > 0 && isUsed(group)))
      return constantsFile(output, resources.map(constantOfAsset), earlier)
    }
    case 'identifiers': {
      const { resources } = chooseBundle(project, output, filesOfKind('interface'), ({ path }) => [path])
      assertReadable(resources)
      return constantsFile(output, resources.flatMap(constantsOfInterface), earlier)
    }
    default: {
      const { tables, bundle } = tablesFor(project, output)
      const paths = new Set(tables.flatMap(({ sourceFiles }) => sourceFiles.map(({ path }) => path)))
      assertReadable(project.files.filter(({ path }) => paths.has(path)))
      return accessorsFile(output, tables, bundle, earlier)
    }
  }
}

/** Code made from half a file would drop names without a word. */
function assertReadable(files: readonly FileFacts[]): void {
  for (const { path, text, faults } of files) {
    const fault = faults.find(({ isHarmless }) => !isHarmless)
    if (fault)
      throw new CannotRun(
        `${path}:${new Lines(text).positionOf(fault.offset).line}: ${fault.cause.replace(/\.$/, '')}`,
      )
  }
}
