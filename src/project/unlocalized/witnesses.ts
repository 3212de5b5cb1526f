import { cached, groupBy, unique } from '../../common/collections.js'
import { isStatic } from '../../semantics/symbols/declarations.js'
import type { NameIndex } from '../../semantics/symbols/name-index.js'
import type { Span } from '../../source/destinations/brackets.js'
import type { Destination } from '../../source/destinations/destination.js'
import { bodyAfter } from '../../source/destinations/statements.js'
import { hashOfName } from '../../source/name-hash.js'
import type { Declaration, SourceFile } from '../../source/syntax.js'
import { Char } from '../../source/tokens.js'
import { isEvident, type Route } from '../evidence/route.js'
import type { Lookup } from '../lookups/lookup.js'
import { isGenerated } from '../usage/generated.js'
import { endOf, holderOf, isPiece, slotsOf } from './slots.js'

/** How many lookups a slot needs for each bare text beyond the one in question. */
const LOOKUPS_FOR_EACH_BARE = 4
const CROWD = 8
/** A type with fewer constants is not where the app keeps its texts. */
const MANY_TEXTS = 20

/** What the app itself says about where text for users goes: wherever it sends the results of its lookups. */
export class Witnesses {
  /** For each file that shows text through constants such as `L10n.title`, the first such name. */
  readonly accessors = new Map<SourceFile, string>()
  /** Where each file has its lookups. */
  private readonly localizing = new Map<SourceFile, number[]>()
  private readonly lookups = new Map<string, number>()
  private readonly bare = new Map<string, number>()

  constructor(
    lookups: readonly Lookup[],
    wrappers: ReadonlySet<Declaration>,
    private readonly index: NameIndex,
  ) {
    const byPath = groupBy(lookups, ({ call }) => call.path)
    const holders = new Set<Declaration>()
    for (const file of index.files) {
      const seen = new Set<number>()
      for (const { call, isImplicit, route, outcome } of byPath.get(file.path) ?? []) {
        const isLookup = isEvident(route) || (outcome.kind === 'defined' && !isData(route))
        if (!isLookup || seen.size === seen.add(call.start).size) continue
        if (!isImplicit || outcome.kind === 'defined')
          cached(this.localizing, file, () => []).push(call.start)
        const holder = isImplicit ? undefined : this.noteLookup(file, call.start, route)
        if (holder && (isStatic(holder) || !holder.parent)) holders.add(holder)
      }
    }
    for (const forwarder of forwardersOf(wrappers, index)) holders.add(forwarder)
    this.noteUses(holders)
  }

  localizes(file: SourceFile): boolean {
    return this.localizing.has(file)
  }

  localizesMemberAt(file: SourceFile, offset: number): boolean {
    const member = file.declarationBefore(offset)
    return this.localizing.get(file)?.some((each) => file.declarationBefore(each) === member) ?? false
  }

  noteBare(file: SourceFile, destination: Destination): void {
    tally(this.bare, file, destination)
  }

  /** Whether nearly all other text that goes there is looked up. */
  vouchFor(file: SourceFile, destination: Destination): boolean {
    for (const { name, witnesses } of slotsOf(file, destination)) {
      const lookups = this.lookups.get(name) ?? 0
      if (lookups < ((this.bare.get(name) ?? 0) - 1) * LOOKUPS_FOR_EACH_BARE) return false
      if (lookups >= witnesses) return true
    }
    return false
  }

  /** Whether much text goes there, and hardly any is looked up, as with a log or a list of data. */
  isMostlyBare(file: SourceFile, destination: Destination): boolean {
    const name = slotsOf(file, destination)[0]?.name ?? ''
    return (this.bare.get(name) ?? 0) >= CROWD + (this.lookups.get(name) ?? 0) * LOOKUPS_FOR_EACH_BARE
  }

  /** Returns the constant or the function whose value the lookup is. */
  private noteLookup(file: SourceFile, offset: number, route: Route): Declaration | undefined {
    if (isGenerated(file)) return file.declarationBefore(offset)
    const code = file.tokenIndex.brackets
    const token = code.tokenAt(offset)
    // Such a lookup is only known by its literal.
    const name = route.claim === 'unexplained' ? code.openerOf(token) - 1 : token
    const destination = this.noteValue(file, code.chainAround(name))
    if (destination?.kind === 'result') return holderOf(file, destination.body)
    return destination?.kind === 'assignment' ? file.declarationAt(destination.target) : undefined
  }

  private noteValue(file: SourceFile, value: Span): Destination | undefined {
    const destination = endOf(file.tokenIndex.brackets, value)
    // A log's line may quote a text for users, and is none itself.
    if (destination && !isPiece(file.tokenIndex.brackets, value)) tally(this.lookups, file, destination)
    return destination
  }

  /** `Type.name` is found by the type, which is far quicker than by each name. */
  private noteUses(holders: ReadonlySet<Declaration>): void {
    const byType = new Map<string, Set<number>>()
    for (const { parent, name } of holders) {
      if (parent) cached(byType, parent.name.replace(/.*\./, ''), () => new Set()).add(hashOfName(name))
      else for (const { file, token } of this.index.occurrencesOf(name)) this.noteUse(file, token)
    }
    for (const [type, names] of byType)
      for (const { file, token } of this.index.occurrencesOf(type)) {
        const { kinds, hashes } = file.tokenIndex.brackets.tokens
        const member = kinds[token + 1] === Char.Dot ? token + 2 : token + 1
        if (names.has(hashes[member] ?? 0)) this.noteUse(file, member, names.size >= MANY_TEXTS)
      }
  }

  private noteUse(file: SourceFile, token: number, isMainType = false): void {
    const code = file.tokenIndex.brackets
    const chain = code.chainAround(token)
    if (!this.noteValue(file, chain)) return
    cached(this.localizing, file, () => []).push(code.tokens.starts[token] ?? 0)
    if (!this.accessors.has(file) && isMainType) this.accessors.set(file, code.spelling(chain.first))
  }
}

/**
 * The functions that return a wrapper's result for a key of the app's own type, as `text(.cancel)` does. Their lookups
 * stand where the keys are declared, and not where the text is used.
 */
function forwardersOf(wrappers: ReadonlySet<Declaration>, index: NameIndex): Declaration[] {
  const keyTypes = [...wrappers].flatMap(({ keyword, parent }) =>
    keyword === 'init' && parent ? parent.name : [],
  )
  const returnsLookup = ({ file, start }: Declaration): boolean => {
    const code = file.tokenIndex.brackets
    const body = bodyAfter(code, code.tokenAt(start))
    const text = file.text.slice(code.tokens.starts[body], code.tokens.ends[code.partnerOf(body)])
    return [...wrappers].some(({ keyword, name }) => keyword === 'func' && text.includes(`${name}(`))
  }
  return unique(keyTypes).flatMap((keyType) =>
    index.occurrencesOf(keyType).flatMap(({ file, token }) => {
      const { kinds, starts } = file.tokenIndex.brackets.tokens
      const isAnnotation =
        kinds[token - 1] === Char.Colon &&
        kinds[token + 1] !== Char.Dot &&
        kinds[token + 1] !== Char.OpenParen
      const holder = isAnnotation ? file.declarationBefore(starts[token] ?? 0) : undefined
      const takesKey = holder?.type === 'String' && holder.parameters[0]?.type === keyType
      return takesKey && holder.body && !wrappers.has(holder) && returnsLookup(holder) ? holder : []
    }),
  )
}

/** Whether the keys only stand there, and are not given to a function by themselves. */
function isData({ claim, name }: Route): boolean {
  return claim === 'unexplained' && !name.endsWith('(_:)')
}

function tally(counts: Map<string, number>, file: SourceFile, destination: Destination): void {
  for (const { name } of slotsOf(file, destination)) counts.set(name, (counts.get(name) ?? 0) + 1)
}
