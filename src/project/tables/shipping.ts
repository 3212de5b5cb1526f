import { flatMap } from '../../common/collections.js'
import type { Build } from '../bundles/build.js'
import type { Lookup } from '../lookups/lookup.js'
import type { TableFile } from './table-file.js'
import type { Table } from './table.js'

/** Why no user gets a language's file. `notes`: it is for translators, and was never meant to ship. */
export type Omission = 'unlisted' | 'notes'

const NOTES_LANGUAGE = 'qqq'

export function omissionOf({ path, language }: TableFile, build: Build): Omission | undefined {
  if (language === NOTES_LANGUAGE) return 'notes'
  return path.includes('.lproj/') && build.skipsLanguageOf(path) ? 'unlisted' : undefined
}

/**
 * The tables in no target that no target's code could get either: master copies, a translation tool's input and
 * leftovers. One that a target lacks and looks into is taken to be copied there by a script.
 */
export function spareTables(tables: readonly Table[], lookups: readonly Lookup[], build: Build): Set<Table> {
  const outside = tables.filter(({ files }) => files.every(({ path }) => build.leavesOut(path)))
  const read = new Set(
    flatMap(outside.length > 0 ? lookups : [], ({ searched, targets }) =>
      targets.length > 0 || searched.every((table) => outside.includes(table)) ? searched : [],
    ),
  )
  return new Set(outside.filter((table) => !read.has(table)))
}
