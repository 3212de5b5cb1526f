import type { Declaration, SourceFile } from '../../source/syntax.js'
import { cached, countWhile, lazily } from '../collections.js'
import { isTypeScope } from '../symbols/declarations.js'
import { NameIndex, type Occurrence } from '../symbols/name-index.js'
import type { Resolver } from '../symbols/resolver.js'

const NOTICE = /generated (using|by|with|file)|auto-?generated/i
const HEADER_LENGTH = 1000

const verdicts = new WeakMap<SourceFile, boolean>()

/** Whether a comment before its code says so. */
export function isGenerated(file: SourceFile): boolean {
  return cached(verdicts, file, () => {
    let end = 0
    for (const comment of file.comments) {
      if (comment.start > HEADER_LENGTH || file.text.slice(end, comment.start).trim() !== '') break
      end = comment.end
    }
    return NOTICE.test(file.text.slice(0, end))
  })
}

/** A generated file names every key. Only the accessors that other code uses are uses. */
export class GeneratedAccessors {
  private readonly accessors = new Map<SourceFile, Declaration[]>()
  private readonly verdicts = new Map<Declaration, boolean>()

  private readonly files: Map<string, SourceFile>
  private readonly tests: () => NameIndex

  constructor(
    private readonly resolver: Resolver,
    testFiles: readonly SourceFile[],
  ) {
    this.files = new Map(resolver.index.files.filter(isGenerated).map((file) => [file.path, file]))
    this.tests = lazily(() => new NameIndex(testFiles))
  }

  /** Whether the place lies in a generated accessor that nothing uses. */
  isIdle({ path, start }: { path: string; start: number }): boolean {
    const file = this.files.get(path)
    if (!file) return false
    const declarations = cached(this.accessors, file, () => file.declarations())
    const accessor = declarations[countWhile(declarations, (each) => each.start <= start) - 1]
    if (
      !accessor ||
      isTypeScope(accessor) ||
      accessor.kind === 'case' ||
      accessor.modifiers.includes('private')
    )
      return false
    return !cached(this.verdicts, accessor, () => this.isUsed(accessor))
  }

  private isUsed(accessor: Declaration): boolean {
    const { index, types } = this.resolver
    const uses = index.occurrencesOf(accessor.name).filter(({ file }) => file !== accessor.file)
    const inTests = this.tests().occurrencesOf(accessor.name)
    const parent = types.parentOf(accessor)
    // Only the static members of a generated namespace are always reached through their type.
    if (parent === undefined || !accessor.modifiers.includes('static') || !types.definitionOf(parent))
      return uses.length + inTests.length > 0
    if ([...uses, ...inTests].some((use) => isQualifiedAs(parent, use))) return true
    return uses.some(({ file, token }) => {
      const reference = file.referenceAt(token)
      if (!reference) return false
      const { declarations, isCertain } = this.resolver.targetsOf(reference)
      const mayBeNamespace =
        isCertain ||
        (reference.isImplicitMember && accessor.parent?.keyword !== 'enum') ||
        this.isHandedAround(accessor)
      return mayBeNamespace && declarations.includes(accessor)
    })
  }

  /** As after `let texts = L10n.Shed.self`. */
  private isHandedAround({ parent }: Declaration): boolean {
    return this.resolver.index.qualifiedReferences(parent?.name ?? '', 'self').length > 0
  }
}

/** Whether the names before it are the type's, as far as either goes. */
function isQualifiedAs(type: string, { file, token }: Occurrence): boolean {
  const names = type.split('.').reverse()
  const written = names.map((_, index) => file.qualifierAt(token - 2 * index))
  const end = written.findIndex((name) => !name)
  return (
    end !== 0 && names.slice(0, end < 0 ? undefined : end).every((name, index) => name === written[index])
  )
}
