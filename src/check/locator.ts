import { memoized } from '../common/collections.js'
import type { FileFacts } from '../project/file-facts.js'
import { Lines } from '../tree/lines.js'
import type { Location } from './report.js'

/** Turns offsets into lines. Only the files that are asked about are ever split. */
export class Locator {
  private readonly files: Map<string, FileFacts>
  readonly linesOf = memoized((path: string) => new Lines(this.factsOf(path)?.text ?? ''))

  constructor(files: readonly FileFacts[]) {
    this.files = new Map(files.map((file) => [file.path, file]))
  }

  factsOf(path: string): FileFacts | undefined {
    return this.files.get(path)
  }

  locate({ path, start }: { path: string; start: number }): Location {
    const { line, column } = this.linesOf(path).positionOf(start)
    return { file: path, line, column }
  }
}
