import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as core from '@actions/core'
import type { Report } from '../check/report.js'
import { formatJson } from '../report/json.js'
import { causeOf } from '../tree/tree.js'
import { warn } from './log.js'

export function setOutputs(report: Report, markdown: string): void {
  // A folder of its own, so that a second run in the same job overwrites nothing.
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'locguard-'))
  const reportPath = join(folder, 'report.json')
  const markdownPath = join(folder, 'report.md')
  writeFileSync(reportPath, formatJson(report))
  writeFileSync(markdownPath, markdown)
  core.setOutput('keys-missing', report.summary.missing > 0)
  core.setOutput('errors', report.summary.errors)
  core.setOutput('warnings', report.summary.warnings)
  core.setOutput('report-path', reportPath)
  core.setOutput('markdown-path', markdownPath)
}

export async function writeJobSummary(markdown: string): Promise<void> {
  try {
    await core.summary.addRaw(markdown).write()
  } catch (error) {
    warn(`The job summary was not written: ${causeOf(error)}`)
  }
}
