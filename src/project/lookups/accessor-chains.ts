import { flatMap, memoized, remembered, unique } from '../../common/collections.js'
import { type ChainLink, staticMembersIn } from '../../source/glance.js'
import { type Declaration, hashOfName } from '../../source/syntax.js'
import { ASSET_SHELVES } from '../assets/shelves.js'
import type { Shelf } from '../bundles/shelf.js'
import type { Resolver } from '../symbols/resolver.js'
import type { Table } from '../tables/table.js'
import { isGenerated } from '../usage/generated.js'
import { accessorKey, foldedName, keysFitting, patternKey } from './key.js'
import { plainRequest, type Request } from './request.js'

type Subject = 'strings' | 'assets'

interface Chain {
  path: string
  /** The names after the root, such as `Shed` and `addRake` in `L10n.Shed.addRake`. */
  names: string[]
  /** As written. An alias stands for the first few names. */
  links: ChainLink[]
}

const TUIST_ROOT = /\b[A-Z]\w+(Strings|Asset)(?=\.)/g
const CONFIGURED_ROOT = /\benumName:\s*["']?(\w+)/g
const R_KINDS: Record<Subject, readonly string[]> = { strings: ['string'], assets: ASSET_SHELVES }
const DECLARING_WORDS = ['typealias', 'extension'].map(hashOfName)
const VOTERS = 40
const MIN_WITNESSES = 5

/** The names under which R.swift, SwiftGen and Tuist may have put their accessors. */
export function accessorRoots(files: readonly { path: string; text: string }[]): string[] {
  const hasTuist = files.some(({ path }) => /(^|\/)Project\.swift$/.test(path))
  const named = flatMap(files, ({ path, text }) => {
    if (path.endsWith('.swift')) return hasTuist ? (text.match(TUIST_ROOT) ?? []) : []
    return /swiftgen[^/]*\.ya?ml$/i.test(path)
      ? Array.from(text.matchAll(CONFIGURED_ROOT), ([, name = '']) => name)
      : []
  })
  return unique(['R', 'L10n', 'Asset', ...named])
}

/**
 * The roots of a script's own accessors. They are only looked for when the lookups explain few keys, and take
 * several fitting names of more than one word, which no type of the SDK has by chance.
 */
export function unknownRoots(tables: readonly Table[], lookups: number, resolver: Resolver): string[] {
  const { index } = resolver
  const own = tables.filter(({ reader }) => reader === 'code')
  if (!own.some(({ sourceEntries }) => sourceEntries.size > Math.max(lookups * 2, MIN_WITNESSES - 1)))
    return []
  const isWitness = (chain: Chain): boolean =>
    swiftGenRequest(chain, 'strings').some(({ key }) =>
      own.some((table) => key && keysFitting(key, table).some((text) => /^\w+[._-]\S+$/.test(text))),
    )
  return [...staticMembersIn(index.files).keys()].filter((root) => {
    if (root === '' || index.declarationsNamed(root).some(({ kind }) => kind !== 'extension')) return false
    return (
      unique(
        chainsByRoot(resolver)(root)
          .slice(0, VOTERS)
          .filter(isWitness)
          .map(({ names }) => names.join()),
      ).length >= MIN_WITNESSES
    )
  })
}

/**
 * The uses of accessors that a build generates, and whose code is not there to be read. A root only counts
 * where its names fit the shelves, since a dependency may own it.
 */
export function accessorChains(
  subject: Subject,
  roots: readonly string[],
  shelves: readonly Shelf[],
  resolver: Resolver,
): Request[] {
  return roots.flatMap((root) => {
    const definitions = resolver.index
      .declarationsNamed(root)
      .filter(({ kind, parent }) => kind !== 'extension' && !parent)
    if (shelves.length === 0 || definitions.some(({ file }) => !isGenerated(file))) return []
    const chains = chainsByRoot(resolver)(root)
    // Only where `R` is a type does its code make the lookups itself.
    const isRead = subject === 'strings' && definitions.some(({ kind }) => kind === 'type')
    if (root === 'R')
      return chains
        .filter((chain) => !(isRead && isDeclared(chain.names.slice(2, 3), root, resolver)))
        .flatMap((chain) => rSwiftRequest(chain, subject, shelves))
    const unread = chains
      .filter((chain) => !isDeclared(chain.names.slice(0, depthOfLeaf(chain) + 1), root, resolver))
      .flatMap((chain) => swiftGenRequest(chain, subject))
    if (unread.length === 0) return []
    const voters = chains.slice(0, VOTERS).flatMap((chain) => swiftGenRequest(chain, subject))
    return voters.filter((request) => fitsAny(request, shelves)).length * 2 < voters.length ? [] : unread
  })
}

/** Leaves out the `.name`s when none of them fits: then the project uses no symbols, and they are something else. */
export function confirmedSymbols(requests: Request[], shelves: readonly Shelf[]): Request[] {
  const usesSymbols = requests.some((request) => request.key?.symbols && fitsAny(request, shelves))
  return usesSymbols ? requests : requests.filter(({ key }) => !key?.symbols)
}

function fitsAny({ key }: Request, shelves: readonly Shelf[]): boolean {
  return key !== undefined && shelves.some((shelf) => keysFitting(key, shelf).length > 0)
}

const chainsByRoot = remembered((resolver: Resolver) =>
  memoized((root: string) => chainsFrom(root, resolver)),
)

function chainsFrom(root: string, { index }: Resolver): Chain[] {
  const aliases = index
    .occurrencesOf('typealias')
    .flatMap(({ file, token }) =>
      index.filesMentioning(root).has(file) ? (file.declarationAt(token + 1) ?? []) : [],
    )
    .filter(({ kind, type = '' }) => kind === 'alias' && `${type}.`.startsWith(`${root}.`))
  return flatMap([{ name: root, type: root }, ...aliases], ({ name, type = '' }) => {
    const implied = type.split('.').slice(1)
    return flatMap(index.occurrencesOf(name), ({ file, token }) => {
      const links = file.language === 'swift' && !isGenerated(file) ? file.glance.chainAt(token) : []
      if (links[0]?.name !== name || DECLARING_WORDS.includes(file.glance.nameHashes[token - 1] ?? 0))
        return []
      const names = implied.concat(links.slice(1).map((link) => link.name))
      const isAliased = aliases.some(
        (alias) => alias.file === file && alias.type === [root, ...names].join('.'),
      )
      return isAliased ? [] : { path: file.path, names, links }
    })
  })
}

/** `R.string.table.name`, or `R.image.name`. */
function rSwiftRequest(chain: Chain, subject: Subject, shelves: readonly Shelf[]): Request[] {
  const [kind = '', ...rest] = chain.names
  if (!R_KINDS[subject].includes(kind)) return []
  if (kind !== 'string') return requestAt(chain, 1, rest, [kind])
  const [written] = rest
  const table = shelves.find(({ name }) => foldedName(name) === foldedName(written ?? ''))?.name ?? written
  return requestAt(chain, 2, rest.slice(1, 2), table === undefined ? undefined : [table])
}

function swiftGenRequest(chain: Chain, subject: Subject): Request[] {
  const depth = depthOfLeaf(chain)
  const [leaf = '', ...members] = chain.names.slice(depth)
  // SwiftGen may name an asset's catalog and groups, which its own name lacks.
  const name = subject === 'assets' || leaf === 'self' ? leaf : chain.names.slice(0, depth + 1).join('.')
  return depth < 0 ? [] : requestAt(chain, depth, [name, ...members])
}

/** Namespaces start with a capital, and the accessor does not. */
function depthOfLeaf({ names }: Chain): number {
  return names.findIndex((name) => !/^_*\p{Lu}/u.test(name))
}

/** What is declared is read like any other code. */
function isDeclared(names: string[], root: string, { index, types }: Resolver): boolean {
  if (names.at(-1) === 'self') return index.declarationsNamed(root).some(({ kind }) => kind === 'type')
  const isMember = (each: Declaration): boolean =>
    each.kind !== 'type' &&
    each.kind !== 'extension' &&
    (each.parent?.kind === 'extension' || types.typesAround(each).includes(root))
  return names.some((name) => index.declarationsNamed(name).some(isMember))
}

/** `names` starts at the accessor, which is `depth` names into the chain. Later ones may be its members. */
function requestAt(
  { path, names: all, links }: Chain,
  depth: number,
  names: string[],
  tables?: string[],
): Request[] {
  const leaf = links.at(Math.min(depth - all.length, -1))
  if (!leaf) return []
  // A namespace that is handed around whole may be asked for any of its keys.
  const key = names.length > 0 && names[0] !== 'self' ? accessorKey(names) : patternKey(['', ''])
  const place = { path, start: leaf.start, end: leaf.start + leaf.name.length }
  return [
    {
      ...plainRequest(place, key),
      tables,
      formatting: leaf.hasArguments ? { arguments: undefined } : undefined,
    },
  ]
}
