import type { Reference } from '../../source/syntax.js'
import { ASSET_SHELVES } from '../assets/shelves.js'
import type { Shelf } from '../bundles/shelf.js'
import { unique } from '../collections.js'
import type { Resolver } from '../symbols/resolver.js'
import { isGenerated } from '../usage/generated.js'
import { accessorKey, foldedName, keysFitting, patternKey } from './key.js'
import { placeOf, plainRequest, type Request } from './request.js'

/** The names after a root, such as `Shed` and `addRake` in `L10n.Shed.addRake`. */
interface Chain {
  names: string[]
  references: Reference[]
}

const TUIST_ROOT = /\b[A-Z]\w+(Strings|Asset)(?=\.)/g
const CONFIGURED_ROOT = /\benumName:\s*["']?(\w+)/g
const R_KINDS: Readonly<Record<string, readonly string[]>> = { strings: ['string'], assets: ASSET_SHELVES }

/**
 * The uses of accessors that a build generates, so that their code is not there to be read: those of R.swift,
 * SwiftGen and Tuist. A root counts only where its names fit the shelves, since a dependency may own it.
 */
export function accessorChains(
  subject: 'strings' | 'assets',
  roots: readonly string[],
  shelves: readonly Shelf[],
  resolver: Resolver,
): Request[] {
  return roots.flatMap((root) => {
    const definitions = resolver.index
      .declarationsNamed(root)
      .filter(({ kind, parent }) => kind !== 'extension' && !parent)
    if (definitions.some(({ file }) => !isGenerated(file))) return []
    // A committed file is read like any other. Only what it lacks is left to find.
    const requests = chainsFrom(root, resolver).flatMap((chain) =>
      root === 'R' ? rSwiftRequest(chain, subject, shelves) : swiftGenRequest(chain, subject, resolver),
    )
    const fitting = requests.filter((request) => fitsAny(request, shelves))
    const isOurs =
      fitting.length * 2 >= requests.length ||
      (root === 'R' && shelves.length > 0) ||
      (definitions.length > 0 && fitting.length > 0)
    return isOurs ? requests : []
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

/** The names under which generators may have put their accessors. */
export function accessorRoots(files: readonly { path: string; text: string }[]): string[] {
  const hasTuist = files.some(({ path }) => /(^|\/)Project\.swift$/.test(path))
  const named = files.flatMap(({ path, text }) => {
    if (/swiftgen[^/]*\.ya?ml$/i.test(path))
      return Array.from(text.matchAll(CONFIGURED_ROOT), ([, name = '']) => name)
    return hasTuist && path.endsWith('.swift') ? (text.match(TUIST_ROOT) ?? []) : []
  })
  return unique(['R', 'L10n', 'Asset', ...named])
}

function chainsFrom(root: string, { index }: Resolver): Chain[] {
  const aliases = [...index.filesMentioning(root)]
    .filter(({ text }) => text.includes('typealias'))
    .flatMap((file) => file.declarations())
    .filter(({ kind, type = '' }) => kind === 'alias' && `${type}.`.startsWith(`${root}.`))
  const starts = [{ name: root, type: root }, ...aliases]
  return starts.flatMap(({ name, type = '' }) =>
    index
      .referencesTo(name)
      .filter(({ binding, file }) => (!binding || binding.kind === 'alias') && !isGenerated(file))
      .map((start) => {
        const references = [start]
        for (let each = start.member; each; each = each.member) references.push(each)
        return {
          names: [...type.split('.').slice(1), ...references.slice(1).map((each) => each.name)],
          references,
        }
      }),
  )
}

/** `R.string.table.name`, or `R.image.name`. */
function rSwiftRequest(chain: Chain, subject: string, shelves: readonly Shelf[]): Request[] {
  const [kind = '', ...rest] = chain.names
  if (!R_KINDS[subject]?.includes(kind)) return []
  if (kind !== 'string') return requestAt(chain, 1, rest, [kind])
  const table = shelves.find(({ name }) => foldedName(name) === foldedName(rest[0] ?? ''))?.name
  return requestAt(chain, 2, rest.slice(1, 2), table === undefined ? rest.slice(0, 1) : [table])
}

/** Namespaces start with a capital, and the accessor does not. */
function swiftGenRequest(chain: Chain, subject: string, resolver: Resolver): Request[] {
  const depth = chain.names.findIndex((name) => !/^_*\p{Lu}/u.test(name))
  const leaf = chain.references.at(depth - chain.names.length)
  if (depth < 0 || !leaf || leaf.name === 'self' || resolver.targetsOf(leaf).declarations.length > 0)
    return []
  // SwiftGen may name an asset's catalog and groups, which its own name lacks.
  const prefix = subject === 'assets' ? '' : chain.names.slice(0, depth).join('.')
  const names = chain.names.slice(depth)
  return requestAt(chain, depth, prefix === '' ? names : [`${prefix}.${leaf.name}`, ...names.slice(1)])
}

/** `names` starts at the accessor, which is `depth` names into the chain. Later ones may be its members. */
function requestAt(
  { names: all, references }: Chain,
  depth: number,
  names: string[],
  tables?: string[],
): Request[] {
  const leaf = references.at(Math.min(depth - all.length, -1))
  if (!leaf) return []
  const isFormatted = leaf.arguments?.some(({ label }) => label !== 'preferredLanguages')
  // A namespace that is handed around whole may be asked for any of its keys.
  const key = names.length > 0 && names[0] !== 'self' ? accessorKey(names) : patternKey(['', ''])
  return [
    {
      ...plainRequest(placeOf(leaf), key),
      tables,
      formatting: isFormatted ? { arguments: undefined } : undefined,
    },
  ]
}
