import { assetJudge, interfaceRequests, withFallbacks } from './assets/asset-lookups.js'
import type { AssetShelf } from './assets/shelves.js'
import { absentShelves } from './bundles/absent-shelves.js'
import { BundleSearch } from './bundles/bundle-search.js'
import type { Layout } from './bundles/layout.js'
import type { FileFacts } from './file-facts.js'
import { accessorChains, accessorRoots, confirmedSymbols, unknownRoots } from './lookups/accessor-chains.js'
import { ASSET_FORMS, type CallForm, macroFamily, STRING_FORMS } from './lookups/call-forms.js'
import { conventionalAttempts, forwardedAttempts } from './lookups/conventions.js'
import { attemptsOfForm } from './lookups/direct-calls.js'
import { Formatters } from './lookups/formatting.js'
import { keyLiteralAttempts } from './lookups/key-literals.js'
import { type Lookup, lookUp, stringJudge } from './lookups/lookup.js'
import { requestsOfPatterns } from './lookups/patterns.js'
import { requestsOf } from './lookups/make-requests.js'
import { type Tracing, traceWrappers } from './lookups/wrappers.js'
import type { Resolver } from './symbols/resolver.js'
import type { Table } from './tables/table.js'
import type { GeneratedAccessors } from './usage/generated.js'
import { Evaluator } from './values/evaluator.js'

/** Connects the calls in the code to the tables and the assets, by one way for both. */
export class Linker {
  private readonly evaluator: Evaluator
  private readonly roots: string[]
  private readonly absent: ReturnType<typeof absentShelves>

  constructor(
    private readonly resolver: Resolver,
    private readonly files: readonly FileFacts[],
    private readonly layout: Layout,
    private readonly accessors: GeneratedAccessors,
    paths: readonly string[],
  ) {
    this.evaluator = new Evaluator(resolver)
    this.roots = accessorRoots(files)
    this.absent = absentShelves(layout.membership.targets, paths)
  }

  linkStrings(
    tables: readonly Table[],
    functions: readonly CallForm[],
    patterns: readonly string[],
  ): { lookups: Lookup[]; wrappers: Tracing['wrappers'] } {
    const { resolver, layout } = this
    const tracing = this.traceStrings([...STRING_FORMS, ...this.declaredMacros(), ...functions])
    const formatters = new Formatters(resolver, (declaration) => tracing.wrappers.has(declaration))
    const catalogs = tables.filter(({ files }) => files.some(({ catalog }) => catalog))
    const known = [
      ...confirmedSymbols(requestsOf(tracing, formatters), catalogs),
      ...accessorChains('strings', this.roots, tables, resolver),
      ...requestsOfPatterns(patterns, resolver.index.files),
    ]
    const others = unknownRoots(tables, known.length, resolver).filter((root) => !this.roots.includes(root))
    const requests = [...known, ...accessorChains('strings', others, tables, resolver)]
    const search = new BundleSearch(tables, this.absent.tables, layout.membership)
    return {
      lookups: lookUp(requests, search, stringJudge(tables), this.accessors),
      wrappers: tracing.wrappers,
    }
  }

  linkAssets(shelves: readonly AssetShelf[]): Lookup<AssetShelf>[] {
    const { resolver, evaluator, layout } = this
    const tracing = traceWrappers(
      ASSET_FORMS.flatMap((form) => attemptsOfForm(form, evaluator)),
      evaluator,
      // An asset in doubt gets no notice, and its literal counts as a use anyway.
      false,
    )
    const requests = [
      ...confirmedSymbols(requestsOf(withFallbacks(tracing, resolver.index)), shelves),
      ...accessorChains('assets', this.roots, shelves, resolver),
      ...interfaceRequests(this.files),
    ]
    return lookUp(
      requests,
      new BundleSearch(shelves, this.absent.assets, layout.membership),
      assetJudge(shelves, resolver.index),
      this.accessors,
    )
  }

  private traceStrings(forms: readonly CallForm[]): Tracing {
    const { evaluator } = this
    const direct = [
      ...forms.flatMap((form) => attemptsOfForm(form, evaluator)),
      ...conventionalAttempts(evaluator),
      ...keyLiteralAttempts(evaluator),
    ]
    const tracing = traceWrappers(direct, evaluator)
    const forwarded = forwardedAttempts(evaluator, (declaration) => tracing.wrappers.has(declaration))
    return forwarded.length > 0 ? traceWrappers([...direct, ...forwarded], evaluator) : tracing
  }

  /** The macros that a build setting names, and that a dependency must define. */
  private declaredMacros(): CallForm[] {
    const names = this.layout.settings.flatMap(([name, value]) =>
      name === 'LOCALIZED_STRING_MACRO_NAMES' ? value.split(' ') : [],
    )
    return [...new Set(names)]
      .flatMap(macroFamily)
      .filter(
        ({ name }) =>
          !STRING_FORMS.some((form) => form.name === name) &&
          this.resolver.index.declarationsNamed(name).length === 0,
      )
  }
}
