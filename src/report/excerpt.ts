import type { Finding } from '../check/report.js'
import { visible } from './plain-text.js'

const WIDTH = 160
const LEAD = 60

export interface Excerpt {
  before: string
  fault: string
  after: string
}

/** A finding's line without its indentation, cut to a window around the fault if it is long. */
export function excerptOf({ sourceLine, column, length }: Finding): Excerpt | undefined {
  if (sourceLine.trim() === '') return undefined
  const start = column - 1
  const indentation = Math.min(start, sourceLine.search(/[^ \t]/))
  const from = sourceLine.length - indentation > WIDTH ? Math.max(indentation, start - LEAD) : indentation
  const to = from + WIDTH
  const end = Math.min(start + length, to)
  const part = (first: number, last: number): string =>
    visible(sourceLine.slice(first, last).replaceAll('\t', ' '))
  return {
    before: (from > indentation ? '…' : '') + part(from, start),
    fault: part(start, end),
    after: part(end, to) + (sourceLine.length > to ? '…' : ''),
  }
}
