import { FILE_HEADERS_ONLY, formatPatch, type StructuredPatchHunk } from 'diff'
import { decode } from '../tree/decode.js'
import { type FileChange, isRealChange } from './changes.js'
import { type Replacement, replacementsOf } from './line-diff.js'

const CONTEXT = 3

/** A unified diff of the files' text, whatever their encoding. For UTF-8 files, `git apply` takes it. */
export async function diffOf(changes: readonly FileChange[]): Promise<string> {
  const patches: string[] = []
  for (const { path, before, after } of changes.filter(isRealChange)) {
    const oldLines = before ? await linesOf(before) : []
    const newLines = await linesOf(after)
    const hunks = clustered(replacementsOf(oldLines, newLines)).map((each) =>
      hunkOf(each, oldLines, newLines),
    )
    const names = { oldFileName: before ? `a/${path}` : '/dev/null', newFileName: `b/${path}` }
    patches.push(
      formatPatch({ ...names, oldHeader: undefined, newHeader: undefined, hunks }, FILE_HEADERS_ONLY),
    )
  }
  return patches.join('')
}

/** Each with its line feed. */
async function linesOf(bytes: Buffer): Promise<string[]> {
  const { text, encoding } = await decode(bytes)
  return (encoding === 'utf-8' ? bytes.toString() : text).match(/[^\n]*\n|[^\n]+/g) ?? []
}

function clustered(replacements: Replacement[]): Replacement[][] {
  const clusters: Replacement[][] = []
  for (const replacement of replacements) {
    const open = clusters.at(-1)
    if (open && replacement.oldStart - (open.at(-1)?.oldEnd ?? 0) <= CONTEXT * 2) open.push(replacement)
    else clusters.push([replacement])
  }
  return clusters
}

function hunkOf(cluster: Replacement[], before: string[], after: string[]): StructuredPatchHunk {
  const { oldStart = 0, newStart = 0 } = cluster[0] ?? {}
  const lead = Math.min(CONTEXT, oldStart)
  const lines: string[] = []
  const add = (sign: string, source: string[], start: number, end: number): void => {
    for (const line of source.slice(start, end)) {
      if (line.endsWith('\n')) lines.push(sign + line.slice(0, -1))
      else lines.push(sign + line, '\\ No newline at end of file')
    }
  }
  let shown = oldStart - lead
  for (const each of cluster) {
    add(' ', before, shown, each.oldStart)
    add('-', before, each.oldStart, each.oldEnd)
    add('+', after, each.newStart, each.newEnd)
    shown = each.oldEnd
  }
  add(' ', before, shown, shown + CONTEXT)
  const countOf = (sign: string): number =>
    lines.filter((line) => line.startsWith(' ') || line.startsWith(sign)).length
  return {
    oldStart: oldStart - lead + 1,
    oldLines: countOf('-'),
    newStart: newStart - lead + 1,
    newLines: countOf('+'),
    lines,
  }
}
