// The uses of a declaration that are no name in code: a selector or a class in a literal, and a storyboard or a plist.
import { cached, lazily, memoized } from '../../common/collections.js'
import type { NameIndex, Occurrence } from '../../semantics/symbols/name-index.js'
import type { FileFacts } from '../file-facts.js'
import { dataAmong } from '../usage/data-texts.js'

const LAST_NAME = /(?:^|\.)(\w+):?$/

export class IndirectUses {
  private readonly literals = lazily(() => {
    const byName = new Map<string, Occurrence[]>()
    for (const file of this.index.files)
      for (const { start, segments } of file.tokenIndex.literals()) {
        const name = LAST_NAME.exec(segments.at(-1) ?? '')?.[1]
        if (name)
          cached(byName, name, () => []).push({ file, token: file.tokenIndex.brackets.tokenAt(start) })
      }
    return byName
  })

  /** A class's own xib names it, but is only loaded by that name. */
  readonly inData = memoized((name: string): FileFacts[] =>
    dataAmong(this.files).filter(
      ({ path, text }) => text.includes(name) && !`/${path}`.endsWith(`/${name}.xib`),
    ),
  )

  constructor(
    private readonly index: NameIndex,
    private readonly files: readonly FileFacts[],
  ) {}

  /** Those that may name a class, a nib, a scene or a selector. */
  inLiterals(name: string): readonly Occurrence[] {
    return this.literals().get(name) ?? []
  }
}
