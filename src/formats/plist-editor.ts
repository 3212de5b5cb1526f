import { type Block, blocksOf, commentText, isDirective, startsSection } from './entry-comments.js'
import { likeFinder, orderOf, placesOf } from './key-order.js'
import { type PlistSyntax, textSyntax, xmlSyntax } from './plist-syntax.js'
import { isXmlPlist } from './plist-table.js'
import { plistNodeOf } from './plist-value.js'
import type { Span, TableContent, TextEdit } from './table-content.js'
import type { SetEntry } from './table-edit.js'
import { applyEdits, indentAt, lineBreakOf, removalsOf } from './text-edits.js'

/** With fewer, that the keys are in order may be chance. */
const MIN_SORTED_KEYS = 4
const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/

export function removeEntries(content: TableContent, keys: ReadonlySet<string>): string {
  const blocks = blocksOf(content).filter(({ entry }) => keys.has(entry.key))
  return applyEdits(content.text, removalsOf(content.text, blocks))
}

/** One edit for each key. New entries go in order if the file has one, else last. */
export function setEntries(content: TableContent, entries: readonly SetEntry[]): string {
  const { text } = content
  const syntax = isXmlPlist(text) ? xmlSyntax(text) : textSyntax(text)
  const blocks = blocksOf(content)
  const winners = new Map(blocks.map((block) => [block.entry.key, block]))
  const changes = entries.flatMap(({ key, value = key, comment }) => {
    const block = winners.get(key)
    if (!block) return []
    const { offset = block.start } = block.entry
    return [
      ...commentEdits(text, block, comment, syntax),
      ...syntax.change({ ...block.entry, offset }, plistNodeOf(value), indentAt(text, offset) ?? ''),
    ]
  })
  const added = entries.filter(({ key }) => !winners.has(key))
  // An entry that goes before another must also go before that one's new comment.
  const insertions = added.length > 0 ? insertionsOf(text, blocks, added, syntax) : []
  return applyEdits(text, [...insertions, ...changes])
}

/**
 * Sorts each section by itself. Comments go with their entries; headings and blank lines stay. A heading that
 * would come to look like an entry's comment gets a blank line under it; with `setsHeadingsApart`, each does.
 */
export function sortEntries(content: TableContent, setsHeadingsApart = false): string {
  const { text } = content
  const sections = sectionsOf(content)
  if (orderOf(sections.map(({ blocks }) => blocks.map(({ entry }) => entry.key)))) return text
  const edits = sections.flatMap(({ heading, blocks }) => {
    const sorted = blocks.toSorted((a, b) => likeFinder(a.entry.key, b.entry.key))
    const moves = blocks.map(({ start, end }, index) => ({
      start,
      end,
      text: text.slice(sorted[index]?.start, sorted[index]?.end),
    }))
    const isTouching = heading !== undefined && !BLANK_LINE.test(text.slice(heading.end, blocks[0]?.start))
    const needsSpace =
      isTouching && (setsHeadingsApart || (sorted[0] !== blocks[0] && sorted[0]?.above.length !== 0))
    if (!needsSpace) return moves
    const isSameLine = !/[\r\n]/.test(text.slice(heading.end, blocks[0]?.start))
    return [
      { start: heading.end, end: heading.end, text: lineBreakOf(text).repeat(isSameLine ? 2 : 1) },
      ...moves,
    ]
  })
  return applyEdits(text, edits)
}

function sectionsOf(content: TableContent): { heading: Span | undefined; blocks: Block[] }[] {
  const { text, comments } = content
  const sections: ReturnType<typeof sectionsOf> = []
  let next = 0
  for (const block of blocksOf(content, true)) {
    let heading: Span | undefined
    for (let comment; (comment = comments[next]) && comment.start < block.end; next++)
      if (comment.start < block.start && startsSection(text.slice(comment.start, comment.end)))
        heading = comment
    if (heading || sections.length === 0) sections.push({ heading, blocks: [block] })
    else sections.at(-1)?.blocks.push(block)
  }
  return sections
}

function insertionsOf(text: string, blocks: Block[], added: SetEntry[], syntax: PlistSyntax): TextEdit[] {
  const lineBreak = lineBreakOf(text)
  const apart = blocks.filter(({ end }, index) =>
    BLANK_LINE.test(text.slice(end, blocks[index + 1]?.start ?? end)),
  )
  const isSpaced =
    blocks.length < 2
      ? !isXmlPlist(text) &&
        (blocks.some(({ above }) => above.length > 0) || added.some(({ comment }) => comment))
      : apart.length * 2 >= blocks.length - 1
  const gapOf = (indent: string): string => lineBreak.repeat(isSpaced ? 2 : 1) + indent
  const write = (entries: SetEntry[], indent: string): string =>
    entries
      .map(
        ({ key, value = key, comment }) =>
          (comment ? syntax.comment(comment) + lineBreak + indent : '') +
          syntax.entry(key, plistNodeOf(value), indent),
      )
      .join(gapOf(indent))

  const last = blocks.at(-1)
  if (!last) return [syntax.fill((indent) => write(added, indent))]
  const keys = blocks.map(({ entry }) => entry.key)
  const order = keys.length >= MIN_SORTED_KEYS ? orderOf([keys]) : undefined
  return Array.from(placesOf(keys, added, order), ([index, entries]) => {
    const following = blocks[index]
    const indent = indentAt(text, (following ?? last).start) ?? ''
    return following
      ? { start: following.start, end: following.start, text: write(entries, indent) + gapOf(indent) }
      : { start: last.end, end: last.end, text: gapOf(indent) + write(entries, indent) }
  })
}

function commentEdits(
  text: string,
  block: Block,
  comment: string | undefined,
  syntax: PlistSyntax,
): TextEdit[] {
  if (comment === undefined || comment === (commentText(text, block) ?? '')) return []
  const written = syntax.comment(comment)
  const [first, ...others] = block.above.filter((span) => !isDirective(text, span))
  if (first && comment) return [{ ...first, text: written }, ...removalsOf(text, others)]
  if (first) return removalsOf(text, [first, ...others])
  // The comment may be there, and have been taken for a heading.
  if (!comment || text.slice(0, block.start).trimEnd().endsWith(written)) return []
  const { start } = block
  return [{ start, end: start, text: written + lineBreakOf(text) + (indentAt(text, start) ?? '') }]
}
