import { groupBy } from '../common/collections.js'
import { plainMessage } from '../report/plain-text.js'
import { counted } from '../report/wording.js'
import type { FixPlan } from './plan.js'

const PHRASES: Readonly<Record<string, (count: number) => string>> = {
  'invalid-file': (count) => `${counted(count, 'semicolon')} mended`,
  'duplicate-key': (count) => `${counted(count, 'duplicate')} removed`,
  'placeholder-mismatch': (count) => `positions added to ${counted(count, 'text')}`,
  'remove-unused': (count) => `${counted(count, 'unused key')} removed`,
  'add-missing': (count) => `${counted(count, 'key')} added`,
  sort: () => 'sorted',
}

/** A line for each file and note, and a last one with the counts. */
export function summaryOf({ changes, refusals, notes }: FixPlan, isDryRun: boolean): string[] {
  const changed = changes.map(({ path, fixes }) => {
    const phrases = Array.from(
      groupBy(fixes, (name) => name),
      ([name, { length }]) => PHRASES[name]?.(length) ?? `${name} fixed`,
    )
    return `${path}: ${phrases.join(', ')}`
  })
  const refused = Array.from(refusals, ([path, reason]) => `${path}: left alone, as ${reason}`).sort()
  const totals = [
    changes.length > 0 && `${counted(changes.length, 'file')} ${isDryRun ? 'would change' : 'changed'}`,
    refusals.size > 0 && `${counted(refusals.size, 'file')} left alone`,
  ]
  return [
    ...changed,
    ...refused,
    ...notes.map(plainMessage),
    `${totals.filter(Boolean).join(', ') || 'Nothing to fix'}.`,
  ]
}
