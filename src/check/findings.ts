import { byCodeUnit } from '../formats/key-order.js'
import type { Locator } from './locator.js'
import { type Found, severityOf } from './problems.js'
import type { Finding } from './report.js'

export function findingOf(found: Found, locator: Locator): Finding {
  const { place, message, key, table, suggestion, languages = [] } = found.problem
  const location = locator.locate(place)
  return {
    rule: found.rule.name,
    severity: severityOf(found),
    ...location,
    message,
    key,
    table,
    languages,
    suggestion,
    sourceLine: locator.linesOf(place.path).textOf(location.line),
    length: place.end - place.start,
  }
}

export function byPlace(a: Finding, b: Finding): number {
  const subjectOf = ({ rule, table, key, languages }: Finding): string =>
    JSON.stringify([rule, table, key, languages])
  return (
    byCodeUnit(a.file, b.file) ||
    a.line - b.line ||
    a.column - b.column ||
    byCodeUnit(subjectOf(a), subjectOf(b))
  )
}
