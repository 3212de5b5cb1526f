import { readFileSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { repositoryOf } from '../check/repository.js'
import { isRecord } from '../formats/json.js'

/** Where this run takes place, and what it has checked. */
export interface WorkflowRun {
  /** As `owner/name`. */
  repository: string | undefined
  pullNumber: number | undefined
  /** The checked folder's path in the repository, with a closing `/`, or '' at its root. */
  prefix: string
  commit: string | undefined
  filesUrl: string | undefined
  runUrl: string | undefined
}

export function describeRun(folder: string): WorkflowRun {
  const {
    GITHUB_REPOSITORY: repository,
    GITHUB_SERVER_URL,
    GITHUB_SHA,
    GITHUB_RUN_ID,
    GITHUB_WORKSPACE,
  } = process.env
  const checkout = repositoryOf(folder)
  // The checkout may be of another commit than the event's, and a link must show the line that was read.
  const commit = checkout?.commit ?? GITHUB_SHA
  const home = repository && GITHUB_SERVER_URL ? `${GITHUB_SERVER_URL}/${repository}` : undefined
  const inWorkspace = relative(GITHUB_WORKSPACE ?? '.', resolve(folder)).replaceAll(sep, '/')
  return {
    repository,
    pullNumber: eventPullNumber(),
    prefix: checkout?.prefix ?? (inWorkspace && `${inWorkspace}/`),
    commit,
    filesUrl: home && commit && `${home}/blob/${commit}/`,
    runUrl: home && GITHUB_RUN_ID && `${home}/actions/runs/${GITHUB_RUN_ID}`,
  }
}

function eventPullNumber(): number | undefined {
  const path = process.env.GITHUB_EVENT_PATH
  const event: unknown = path ? JSON.parse(readFileSync(path, 'utf8')) : undefined
  const number = isRecord(event) && isRecord(event.pull_request) ? event.pull_request.number : undefined
  return typeof number === 'number' ? number : undefined
}
