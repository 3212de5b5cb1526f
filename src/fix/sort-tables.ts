import { unique } from '../common/collections.js'
import { shortList } from '../common/short-list.js'
import { readTextTable } from '../formats/strings/reader.js'
import { commentsInTheWay } from '../formats/strings/sorter.js'
import { kindOf } from '../project/file-facts.js'
import { type Message, message } from '../rules/message.js'
import { Lines } from '../tree/lines.js'
import { sortTable } from './edit-table.js'
import type { Workspace } from './workspace.js'

const LINES_SHOWN = 5

/** Returns a note for each file in which some entries had to stay out of order. */
export async function sortTables(workspace: Workspace): Promise<Message[]> {
  const { tables } = (await workspace.opened()).project
  for (const path of unique(tables.flatMap(({ files }) => files.map((file) => file.path))))
    await workspace.edit(path, sortTable, () => ['sort'])

  const notes: Message[] = []
  for (const { path, text } of (await workspace.opened()).project.files) {
    if (kindOf(path) !== 'table' || workspace.refusals.has(path)) continue
    const comments = commentsInTheWay(await readTextTable(text))
    if (comments.length === 0) continue
    const lines = new Lines(text)
    const numbers = comments.map(({ start }) => String(lines.positionOf(start).line))
    const places = `${numbers.length > 1 ? 'lines' : 'line'} ${shortList(numbers, LINES_SHOWN)}`
    notes.push(
      message`${path} is not wholly sorted: a comment that may be a heading stays in place with its entry (${[places]}).`,
    )
  }
  return notes
}
