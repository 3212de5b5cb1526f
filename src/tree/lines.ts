import { countUpTo } from '../common/bisect.js'

export interface Position {
  line: number
  column: number
}

/** Turns offsets into lines and columns, both counted from 1. Columns are UTF-16 units. */
export class Lines {
  /** Where each line starts. */
  readonly starts = [0]

  constructor(private readonly text: string) {
    // Searching for one character is several times quicker than an expression.
    const plain = text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text
    for (let end = plain.indexOf('\n'); end >= 0; end = plain.indexOf('\n', end + 1))
      this.starts.push(end + 1)
  }

  positionOf(offset: number): Position {
    const line = countUpTo(this.starts, offset) || 1
    return { line, column: offset - (this.starts[line - 1] ?? 0) + 1 }
  }

  textOf(line: number): string {
    return this.text.slice(this.starts[line - 1], this.starts[line]).trimEnd()
  }
}
