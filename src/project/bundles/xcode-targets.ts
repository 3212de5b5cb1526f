import { posix } from 'node:path'
import type { XcodeProject, XcodeTarget } from '../../formats/xcode-project.js'
import { cached } from '../collections.js'
import type { Target } from './target.js'

/** `path` is that of the `project.pbxproj`. */
export function xcodeTargets(path: string, { targets }: XcodeProject): Target[] {
  const declaredIn = posix.dirname(path)
  const folder = posix.dirname(declaredIn)
  const joined = new Map<string, string>()
  const placed = (paths: string[]): string[] =>
    paths.map((each) => cached(joined, each, () => posix.join(folder, each, '.')))
  return targets.map((target) => ({
    name: target.name,
    kind: kindOf(target),
    declaredIn,
    members: placed(target.members),
    exceptions: placed(target.exceptions),
    dependencies: target.dependencies,
    products: target.products,
  }))
}

function kindOf({ productType, isStatic }: XcodeTarget): Target['kind'] {
  if (/^bundle\..*test/.test(productType)) return 'tests'
  if (/application|extension|xpc-service/.test(productType)) return 'app'
  if (productType === 'tool') return 'tool'
  return /^(framework|bundle)$/.test(productType) && !isStatic ? 'framework' : 'library'
}
