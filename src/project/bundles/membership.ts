import { posix } from 'node:path'
import { cached, unique } from '../collections.js'
import type { Target } from './target.js'

/** Which targets hold a file, and which apps run a library's code. */
export class Membership {
  /** For each path that a target names, whether it includes or excludes it. */
  private readonly claims = new Map<string, Map<Target, boolean>>()
  private readonly holders = new Map<string, Target[]>()
  private readonly dependents = new Map<Target, Target[]>()

  constructor(readonly targets: readonly Target[]) {
    for (const target of targets) {
      const claim = (path: string, isMember: boolean): unknown =>
        cached(this.claims, normalized(path), () => new Map()).set(target, isMember)
      for (const path of target.members) claim(path, true)
      for (const path of target.exceptions) claim(path, false)
    }
  }

  targetsOf(path: string): Target[] {
    return this.holdersOf(normalized(path))
  }

  /** The targets that link this one, directly or through libraries. An app only embeds its extensions. */
  dependentsOf(library: Target): Target[] {
    return cached(this.dependents, library, () => {
      const found = new Set([library])
      for (const each of found) {
        if (each.kind === 'app') continue
        for (const other of this.targets)
          if (other.kind !== 'tests' && other.dependencies.some((name) => each.products.includes(name)))
            found.add(other)
      }
      return [...found].slice(1)
    })
  }

  /** The apps whose main bundle a target's code reads. All of them, when none is known to link it. */
  hostsOf(target: Target): Target[] {
    if (target.kind === 'app') return [target]
    const hosts = this.dependentsOf(target).filter(({ kind }) => kind === 'app')
    return hosts.length > 0 ? hosts : this.targets.filter(({ kind }) => kind === 'app')
  }

  private holdersOf(path: string): Target[] {
    return cached(this.holders, path, () => {
      const folder = posix.dirname(path)
      const inherited = folder === path ? [] : this.holdersOf(folder)
      const claims = this.claims.get(path)
      return claims
        ? unique([...inherited, ...claims.keys()]).filter((each) => claims.get(each) ?? true)
        : inherited
    })
  }
}

/** A Mac finds a file whatever its case and Unicode form, and a localized file's languages go together. */
export function normalized(path: string): string {
  return path
    .normalize()
    .toLowerCase()
    .replace(/[^/]*\.lproj\//, '')
    .replace(/\/$/, '')
}
