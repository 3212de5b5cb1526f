import type { OpenedProject } from '../../check/open-project.js'
import { findProblems, type Found, severityOf } from '../../check/problems.js'
import { ruleContextOf } from '../../check/rule-context.js'
import { argumentsOf } from '../../formats/forms.js'
import type { Value } from '../../formats/table-content.js'
import { plainMessage, quoted } from '../../report/plain-text.js'
import { RULES } from '../../rules/index.js'
import { expectationOf, type Mismatch, mismatchesOf } from '../../rules/translations/placeholders.js'
import type { Remarks } from '../remarks.js'
import type { SheetTable } from '../sheet-table.js'
import type { Cell } from '../tab.js'
import { formName, TEXT, type Wording } from '../wording.js'
import type { KeyChange } from './key-merge.js'
import type { TableChange } from './table-changes.js'

const OUTCOMES = { crash: 'would crash', garbage: 'would show garbage', loss: 'would lose something' }

/** Reports what the import would break. What the tables already had wrong is not the sheet's fault. */
export function checkPlaceholders(
  changes: readonly TableChange[],
  { before, after }: { before: OpenedProject; after: OpenedProject },
  remarks: Remarks,
): void {
  const isError = (before.config.rules?.['placeholder-mismatch'] ?? 'error') === 'error'
  const sourceCells = new Map<string, Cell>()
  for (const { table, keys } of changes) {
    for (const change of keys) {
      const [sourceCell] = change.values.get(table.sourceLanguage)?.cells.values() ?? []
      if (sourceCell) sourceCells.set(subjectOf({ table: table.table.name, key: change.key }), sourceCell)
      for (const { cell, cause, isHarmless } of newMismatches(table, change, sourceCell)) {
        if (isHarmless || !isError) remarks.warn(cell, cause)
        else remarks.fault(cell, cause)
      }
    }
  }
  if (sourceCells.size === 0) return

  const known = new Set(faultyCalls(before).map(({ problem }) => subjectOf(problem)))
  for (const { problem } of faultyCalls(after)) {
    const cell = known.has(subjectOf(problem)) ? undefined : sourceCells.get(subjectOf(problem))
    if (cell)
      remarks.fault(
        cell,
        `the text no longer fits a call in ${problem.place.path}: ${plainMessage(problem.message)}`,
      )
  }
}

function* newMismatches(
  table: SheetTable,
  { key, values }: KeyChange,
  sourceCell: Cell | undefined,
): Generator<{ cell: Cell; cause: string; isHarmless: boolean }> {
  const oldSource = table.valueOf(key, table.sourceLanguage)
  const source = values.get(table.sourceLanguage)?.value ?? oldSource
  // A new source text may also break the translations that the sheet leaves as they are.
  for (const language of new Set([...values.keys(), ...(sourceCell ? table.languages : [])])) {
    const old = table.valueOf(key, language)
    const { value = old, cells = new Map<string, Cell>() } = values.get(language) ?? {}
    const isFiller = values.has(language) && cells.size === 0
    if (isFiller) continue
    const known = mismatches(key, old, oldSource).map(identityOf)
    for (const mismatch of mismatches(key, value, source)) {
      const own = cellOf(mismatch, cells)
      const cell = own ?? sourceCell
      if (!cell || known.includes(identityOf(mismatch))) continue
      const subject = own
        ? `${quoted(key)} (${language})`
        : `with this text, the ${language} translation of ${quoted(key)}`
      const cause = `${subject} ${OUTCOMES[mismatch.effect]}: ${plainMessage(mismatch.cause)}. ${plainMessage(mismatch.remedy)}`
      yield { cell, cause, isHarmless: mismatch.effect === 'loss' }
    }
  }
}

function mismatches(key: string, value: Value | undefined, source: Value | undefined): Mismatch[] {
  if (value === undefined || source === undefined) return []
  const [fromSource, fromKey] = [expectationOf(source), expectationOf(key)]
  // The code passes what a key such as `%lld replies` names, even if the source text leaves it out.
  const classes = [...fromSource.classes, ...fromKey.classes.slice(fromSource.classes.length)]
  if (classes.length === 0 && typeof source === 'object') classes.push(['integer'])
  // A text without arguments may be shown as it is, so only a placeholder that looks meant counts.
  if (classes.length === 0 && (fromSource.hasOwnSigns || argumentsOf(value).length === 0)) return []
  return mismatchesOf(value, { ...fromSource, classes })
}

function identityOf({ form, cause }: Mismatch): string {
  return JSON.stringify([form.path, form.text, cause])
}

function cellOf({ form: { path } }: Mismatch, cells: Wording<Cell>): Cell | undefined {
  const [variable, category = TEXT] = [path.at(-2)?.name, path.at(-1)?.name]
  return cells.get(formName(variable, category)) ?? cells.get(category) ?? [...cells.values()][0]
}

function faultyCalls(opened: OpenedProject): Found[] {
  const others = RULES.filter(({ name }) => name !== 'argument-mismatch').map(
    ({ name }) => [name, 'off'] as const,
  )
  const config = { ...opened.config, rules: { ...opened.config.rules, ...Object.fromEntries(others) } }
  return findProblems({ ...opened, config }, ruleContextOf(opened)).filter(
    (found) => severityOf(found) === 'error',
  )
}

function subjectOf({ table, key }: { table?: string | undefined; key?: string | undefined }): string {
  return JSON.stringify([table, key])
}
