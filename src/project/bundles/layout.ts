import { posix } from 'node:path'
import { startingWith } from '../../common/bisect.js'
import { flatMap, unique } from '../../common/collections.js'
import { normalizeLanguage } from '../../formats/language.js'
import type { SourceFile } from '../../source/syntax.js'
import { type FileFacts, kindOf } from '../file-facts.js'
import type { DeclaredLanguage } from '../tables/source-language.js'
import { Build } from './build.js'
import { Membership } from './membership.js'
import { isManifest, readManifests } from './package-targets.js'
import { xcodeTargets } from './xcode-targets.js'

/** What the Xcode projects and the package manifests say. */
export interface Layout {
  membership: Membership
  build: Build
  languages: DeclaredLanguage[]
  settings: [name: string, value: string][]
  manifests: SourceFile[]
}

export function readLayout(files: readonly FileFacts[], paths: readonly string[]): Layout {
  const projects = flatMap(files, ({ path, xcodeProject }) => (xcodeProject ? { path, xcodeProject } : []))
  const manifests = flatMap(files, ({ source }) => (source && isManifest(source) ? source : []))
  const packages = readManifests(manifests, (folder) => foldersIn(folder, paths))
  const declared = (path: string, language: string | undefined): DeclaredLanguage[] =>
    language === undefined
      ? []
      : [{ path, folder: posix.dirname(path), language: normalizeLanguage(language) }]
  const membership = new Membership([
    ...projects.flatMap(({ path, xcodeProject }) => xcodeTargets(path, xcodeProject)),
    ...packages.flatMap(({ targets }) => targets),
  ])
  // A project that could not be read may hold any file.
  const isRead = projects.length === paths.filter((path) => kindOf(path) === 'project').length
  const withTargets = projects.filter(({ xcodeProject }) => isRead && xcodeProject.targets.length > 0)
  return {
    membership,
    build: new Build(
      membership,
      withTargets.map(({ path }) => posix.dirname(posix.dirname(path))),
      paths,
    ),
    languages: [
      ...projects.flatMap(({ path, xcodeProject }) =>
        declared(posix.dirname(path), xcodeProject.developmentRegion),
      ),
      ...packages.flatMap(({ path, defaultLocalization }) => declared(path, defaultLocalization)),
    ],
    settings: projects.flatMap(({ xcodeProject }) => xcodeProject.settings),
    manifests,
  }
}

function foldersIn(folder: string, paths: readonly string[]): string[] {
  const prefix = folder === '.' ? '' : `${folder}/`
  const inside = startingWith(paths, prefix).filter((path) => path.includes('/', prefix.length))
  return unique(inside.map((path) => path.slice(prefix.length, path.indexOf('/', prefix.length))))
}
