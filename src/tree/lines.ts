export interface Position {
  line: number
  column: number
}

/** Turns offsets into lines and columns, both counted from 1. Columns are UTF-16 units. */
export class Lines {
  private readonly starts = [0]

  constructor(private readonly text: string) {
    // Searching for one character is several times quicker than an expression.
    const plain = text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text
    for (let end = plain.indexOf('\n'); end >= 0; end = plain.indexOf('\n', end + 1))
      this.starts.push(end + 1)
  }

  positionOf(offset: number): Position {
    let low = 0
    let high = this.starts.length - 1
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if ((this.starts[middle] ?? 0) <= offset) low = middle
      else high = middle - 1
    }
    return { line: low + 1, column: offset - (this.starts[low] ?? 0) + 1 }
  }

  textOf(line: number): string {
    return this.text.slice(this.starts[line - 1], this.starts[line]).trimEnd()
  }
}
