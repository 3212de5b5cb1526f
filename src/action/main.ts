import { CannotRun, NothingToCheck } from '../check/cannot-run.js'
import { check } from '../check/check.js'
import type { Report } from '../check/report.js'
import { findStaleFiles } from '../generate/stale-files.js'
import { formatAnnotations } from '../report/annotations.js'
import { codeSpan, link } from '../report/markdown-text.js'
import { formatMarkdown, type MarkdownOptions } from '../report/markdown.js'
import { formatText } from '../report/text.js'
import { headline } from '../report/wording.js'
import { type Inputs, readInputs } from './inputs.js'
import { fail, info, warn } from './log.js'
import { setOutputs, writeJobSummary } from './outputs.js'
import { describeRun, type WorkflowRun } from './workflow-run.js'

const MAX_COMMENT_BYTES = 65_536
const MAX_SUMMARY_BYTES = 1_000_000
/** GitHub shows ten of each severity. One is kept for the verdict, and one for a refused comment. */
const MAX_ANNOTATIONS = 9
const CHECKOUT_HINT = 'Does an actions/checkout step run before this one, and is "path" right?'

export async function run(): Promise<void> {
  try {
    await checkAndReport(readInputs())
  } catch (error) {
    const cause = error instanceof CannotRun ? error.message : `internal error: ${String(error)}`
    const hint = error instanceof NothingToCheck ? ` ${CHECKOUT_HINT}` : ''
    fail(`locguard could not run: ${cause}.${hint}`)
    await writeJobSummary(`## ❌ Localization check could not run\n\n${codeSpan(cause)}\n\n${hint.trim()}\n`)
  }
}

async function checkAndReport(inputs: Inputs): Promise<void> {
  const report = await check(inputs.options, inputs.failOn, findStaleFiles)
  const workflow = describeRun(inputs.options.path)
  const { prefix } = workflow
  process.stdout.write(formatText(report, { prefix, hasColor: false }))
  process.stdout.write(formatAnnotations(report.findings, prefix, MAX_ANNOTATIONS))

  const layout = layoutOf(workflow)
  setOutputs(report, formatMarkdown(report, layout))
  await writeJobSummary(
    formatMarkdown(report, {
      ...layout,
      maxBytes: MAX_SUMMARY_BYTES,
      overflowHint: "The step's log has them all.",
    }),
  )
  if (inputs.wantsComment) await comment(report, inputs, workflow)
  if (!report.hasPassed) fail(`Localization check failed: ${headline(report)}.`)
}

function layoutOf({ prefix, filesUrl, commit }: WorkflowRun): MarkdownOptions {
  const folder = prefix === '' ? '' : ` ${codeSpan(prefix)} at`
  return {
    prefix,
    filesUrl,
    footer: `locguard checked${folder} ${commit ? codeSpan(commit.slice(0, 7)) : 'this run'}`,
  }
}

/** Whatever happens to the comment, the verdict stands. */
async function comment(report: Report, inputs: Inputs, workflow: WorkflowRun): Promise<void> {
  const { repository, prefix, runUrl } = workflow
  const pullNumber = inputs.pullNumber ?? workflow.pullNumber
  if (pullNumber === undefined || repository === undefined) {
    info(
      'This run has no pull request, so the report is in the job summary. Set pr-number to comment on one.',
    )
    return
  }
  if (inputs.token === undefined) {
    warn('The comment was not posted: the token is empty. The job summary has the report.')
    return
  }
  const { explainFailure, publishComment } = await import('./comment.js')
  const marker = `<!-- locguard path=${encodeURIComponent(prefix || '.').replaceAll('-', '%2D')} -->`
  const markdown = formatMarkdown(report, {
    ...layoutOf(workflow),
    maxBytes: MAX_COMMENT_BYTES - marker.length - 1,
    overflowHint: `See the ${runUrl ? link('job summary', runUrl) : 'job summary'}.`,
  })
  const isWorthOpening = report.summary.errors + report.summary.warnings > 0
  try {
    info(
      await publishComment({ token: inputs.token, repository, pullNumber, marker, markdown, isWorthOpening }),
    )
  } catch (error) {
    warn(`The comment was not posted: ${explainFailure(error)}. The job summary has the report.`)
  }
}
