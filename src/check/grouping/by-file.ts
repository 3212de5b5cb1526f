import { cached, flatMap, groupBy, unique } from '../../common/collections.js'
import { isWholesale } from '../../project/tables/copies.js'
import type { Table } from '../../project/tables/table.js'
import { type Message, message } from '../../rules/message.js'
import type { UntranslatedText } from '../../rules/rule.js'
import { languagesPhrase, listed } from '../../rules/translations/subject.js'
import { type Violation, narrowed, RANKS, severityOf } from '../violations.js'
import { type Group, type Grouping, MAX_KEYS_OF_A_CHANGE } from './group.js'

/** The untranslated texts of one language in one table. */
interface LanguageFile {
  table: Table
  language: string
  members: Violation[]
  lead: Violation
}

const KINDS: readonly UntranslatedText['kind'][] = ['absent', 'blank', 'copied']

/** Makes one group of each language file that is largely absent, blank or copied, and returns what is left beside them. */
export function groupByFile(
  all: readonly Violation[],
  grouping: Grouping,
): { groups: Group[]; rest: Violation[] } {
  const byTable = new Map<Table, Map<string, Violation[]>>()
  for (const violation of all) {
    const { untranslatedText, languages = [] } = violation.problem
    if (!untranslatedText) continue
    const byLanguage = cached(byTable, untranslatedText.table, () => new Map())
    for (const language of languages) cached(byLanguage, language, () => []).push(violation)
  }
  const isGrouped = (members: Violation[]): boolean =>
    isWholesale(members.length, members[0]?.problem.untranslatedText?.total ?? Infinity) &&
    (grouping === 'whole' || members.length > MAX_KEYS_OF_A_CHANGE)
  for (const byLanguage of byTable.values())
    for (const [language, members] of byLanguage) if (!isGrouped(members)) byLanguage.delete(language)

  const rest = flatMap(all, (violation) => {
    const { untranslatedText, languages = [] } = violation.problem
    const grouped = untranslatedText && byTable.get(untranslatedText.table)
    if (!grouped) return violation
    const left = languages.filter((language) => !grouped.has(language))
    return left.length > 0 ? narrowed(violation, left) : []
  })
  const groups = [...byTable].flatMap(([table, byLanguage]) => {
    const texts = [...byLanguage].flatMap(([language, members]) => languageFileOf(table, language, members))
    return [...groupBy(texts, signatureOf).values()].flatMap(groupOf)
  })
  return { groups, rest }
}

function languageFileOf(table: Table, language: string, members: Violation[]): LanguageFile[] {
  const candidates = [
    ...groupBy(
      members,
      ({ problem }) => problem.untranslatedText?.shown ?? problem.untranslatedText?.kind,
    ).values(),
  ]
    .flatMap(([first]) => (first ? narrowed(first, [language]) : []))
    .sort((a, b) => RANKS[severityOf(b)] - RANKS[severityOf(a)] || orderOf(a) - orderOf(b))
  return candidates.slice(0, 1).map((lead) => ({ table, language, members, lead }))
}

function orderOf({ problem }: Violation): number {
  return KINDS.indexOf(problem.untranslatedText?.kind ?? 'copied')
}

/** Languages that have the very same untranslated texts share a finding. */
function signatureOf({ lead, members }: LanguageFile): string {
  return (
    severityOf(lead) +
    members
      .map(({ problem }) => `${problem.untranslatedText?.kind ?? ''} ${problem.key ?? ''}`)
      .sort()
      .join('\0')
  )
}

function groupOf(alike: LanguageFile[]): Group[] {
  return alike.slice(0, 1).map(({ table, language, members, lead }) => {
    const languages = alike.map((each) => each.language).sort()
    const file = alike.length === 1 ? table.files.find((each) => each.language === language) : undefined
    const texts = flatMap(members, ({ problem }) => problem.untranslatedText ?? [])
    const required = lead.problem.isRequired
      ? [alike.length > 1 ? ' They are required.' : ' It is required.']
      : []
    const text = message`Table ${table.name} is largely untranslated in ${languagesPhrase(languages)}: of its ${texts[0]?.total ?? 0} texts, ${statesOf(texts)}.${effectOf(texts)}${required} Translate them.`
    const place = file ? { path: file.path, start: 0, end: 0 } : lead.problem.place
    return {
      lead,
      summary: { place, message: text, table: table.name, languages },
      count: members.length * alike.length,
      keys: unique(flatMap(members, ({ problem }) => problem.key ?? [])),
    }
  })
}

function statesOf(texts: UntranslatedText[]): Message {
  return listed(
    KINDS.flatMap((kind) => {
      const { length } = texts.filter((untranslatedText) => untranslatedText.kind === kind)
      const state = kind === 'copied' ? 'copied from the source' : kind
      return length > 0 ? [message`${length} ${[length === 1 ? 'is' : 'are']} ${[state]}`] : []
    }),
  )
}

function effectOf(texts: UntranslatedText[]): Message {
  const raw = texts.filter(({ shown }) => shown === 'key').length
  const isKnown = texts.every(({ kind, shown }) => kind !== 'absent' || shown !== undefined)
  if (raw === texts.length) return [' Users see the key for each.']
  if (raw > 0) return message` Users see the key for ${isKnown ? [] : ['at least ']}${raw} of them.`
  return isKnown && texts.every(({ kind }) => kind !== 'blank') ? [' Users see the source text.'] : []
}
