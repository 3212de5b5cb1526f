import type { OpenedProject } from '../check/open-project.js'
import { CannotRun } from '../common/cannot-run.js'
import type { Output } from '../config/generate-schema.js'
import { type Message, message } from '../rules/message.js'
import type { StaleFile } from '../rules/rule.js'
import { exclusionTest, withParents } from '../tree/exclusions.js'
import { tryGit } from '../tree/git.js'
import { ignoredTest } from '../tree/ignored-files.js'
import { trackedFilesIn } from '../tree/tracked-files.js'
import { causeOf } from '../tree/tree.js'
import { isRealChange } from '../write/changes.js'
import { outputsOf } from './outputs.js'
import { planOutput } from './plan.js'

export async function findStaleOutputs(opened: OpenedProject): Promise<StaleFile[]> {
  const stale: StaleFile[] = []
  for (const output of outputsOf(opened.config)) {
    const fault = await faultOf(opened, output)
    if (fault) stale.push({ path: output.output, message: fault })
  }
  return stale
}

async function faultOf(opened: OpenedProject, output: Output): Promise<Message | undefined> {
  const path = output.output
  if (!opened.tree.paths.includes(path)) {
    if (await isLeftOut(opened, path)) return undefined
    return message`This file is configured but absent. Run ${'locguard generate'} and commit it.`
  }
  let before: Buffer
  try {
    before = opened.tree.read(path)
  } catch (error) {
    return [`This generated file cannot be read: ${causeOf(error)}.`]
  }
  try {
    if (!isRealChange(await planOutput(opened, output, before))) return undefined
    return message`This generated file is out of date. Run ${'locguard generate'} and commit it.`
  } catch (error) {
    if (error instanceof CannotRun) return message`This file cannot be generated: ${error.message}.`
    throw error
  }
}

/** Whether the tree would not list the file even if it were there, as when a build phase makes it. */
async function isLeftOut({ options, config }: OpenedProject, path: string): Promise<boolean> {
  const tests = [
    exclusionTest(config.exclude ?? []),
    await ignoredTest(options.path, trackedFilesIn(options.path)),
  ]
  const isHidden = tests.some((test) => withParents(test)(path, false))
  // Git lists only the ignored files that exist. A repository that ignores the whole folder has no say.
  const gitIgnores = (each: string): boolean =>
    tryGit(options.path, ['check-ignore', '--', each]) !== undefined
  return isHidden || (gitIgnores(`./${path}`) && !gitIgnores('.'))
}
