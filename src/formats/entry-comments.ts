import type { Entry, Span, TableContent } from './table-content.js'

/** An entry with the comments that are about it alone. */
export interface Block extends Span {
  entry: Entry
  above: Span[]
  /** On its last line. */
  after: Span[]
}

const SAME_LINE = /^[ \t]*$/
const NEXT_LINE = /^[ \t]*(\r\n?|\n)?[ \t]*$/
const HEADING = /^\W*(MARK\b|pragma mark\b)|^\W*(\*{4}|[-=#/]{4})|^(\/\/|\/\*)\s*"[^\n]*"\s*=\s*"[^\n]*";\W*$/
const FILE_HEADER = /copyright|©|licen[sc]e|created by|generated|\.strings\b|translat(ed by|ors?:)/i
const DIRECTIVE = /^(locguard-disable|ignore-same-translation-warning)/

/**
 * Gives each comment to its entry. Those of the file's header, of a section or of a run of entries
 * belong to none, and so stay when an entry is moved or removed.
 */
export function blocksOf({
  text,
  entries,
  comments,
}: Pick<TableContent, 'text'> & { entries: readonly Entry[]; comments: readonly Span[] }): Block[] {
  const blocks: Block[] = []
  let next = 0
  for (const entry of entries) {
    const { offset: start, end = entry.valueEnd ?? start } = entry
    if (start === undefined || end === undefined) continue
    const block: Block = { entry, start, end, above: [], after: [] }
    const first = next
    while ((comments[next]?.start ?? Infinity) < start) next++
    for (const comment of comments.slice(first, next).reverse()) {
      const written = text.slice(comment.start, comment.end)
      if (!NEXT_LINE.test(text.slice(comment.end, block.start)) || HEADING.test(written)) break
      block.above.unshift(comment)
      block.start = comment.start
    }
    while ((comments[next]?.start ?? Infinity) < end) next++
    for (
      let comment;
      (comment = comments[next]) && SAME_LINE.test(text.slice(block.end, comment.start));
      next++
    ) {
      block.after.push(comment)
      block.end = comment.end
    }
    blocks.push(block)
  }
  releaseSharedComments(text, blocks)
  return blocks
}

/** What the comments above an entry say, or else those after it, without their markers. */
export function commentText(text: string, { above, after }: Block): string | undefined {
  const wordsOf = (spans: Span[]): string =>
    spans
      .map(({ start, end }) => withoutMarkers(text.slice(start, end)))
      .filter((words) => !DIRECTIVE.test(words))
      .join('\n')
  return wordsOf(above) || wordsOf(after) || undefined
}

function withoutMarkers(comment: string): string {
  return comment
    .replace(/^\/\/+|^\/\*+([^]*?)\*+\/$|^<!--([^]*)-->$/, '$1$2')
    .replace(/[ \t]*(\r\n?|\n)[ \t]*/g, '\n')
    .trim()
}

function releaseSharedComments(text: string, blocks: Block[]): void {
  const isOnePerEntry = blocks.filter(({ above }) => above.length > 0).length > blocks.length * 0.6
  blocks.forEach((block, index) => {
    const following = blocks[index + 1]
    const { offset = block.start } = block.entry
    const headsRun =
      !isOnePerEntry &&
      following?.above.length === 0 &&
      NEXT_LINE.test(text.slice(block.end, following.start))
    const isHeader =
      index === 0 && text.slice(0, block.start).trim() === '' && FILE_HEADER.test(text.slice(0, offset))
    if (!headsRun && !isHeader) return
    block.above = block.above
      .slice(-1)
      .filter(({ start, end }) => DIRECTIVE.test(withoutMarkers(text.slice(start, end))))
    block.start = block.above[0]?.start ?? offset
  })
}
