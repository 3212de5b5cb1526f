import { lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { decode } from '../tree/decode.js'
import { readInside } from '../tree/disk-tree.js'
import { causeOf } from '../tree/tree.js'
import { CannotRun } from './cannot-run.js'
import type { Config } from './config-schema.js'
import type { Options } from './options.js'

const DEFAULT_NAMES = ['.locguard.yml', '.locguard.yaml']

export async function loadConfig({ path, config }: Options): Promise<Config> {
  const name = config ?? DEFAULT_NAMES.find((each) => lstatSync(join(path, each), { throwIfNoEntry: false }))
  if (name === undefined) return {}
  const shownName = config ?? join(path, name)
  let bytes: Buffer
  try {
    bytes = config === undefined ? readInside(path, name) : readFileSync(config)
  } catch (error) {
    throw new CannotRun(`cannot read the configuration ${shownName}: ${causeOf(error)}`)
  }
  const { parseConfig } = await import('./config-parser.js')
  return parseConfig(await decode(bytes), shownName)
}
