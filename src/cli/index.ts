#!/usr/bin/env node
import { favourQuickStart } from '../common/quick-start.js'
import { EXIT } from './command.js'
import { main } from './main.js'

// A reader that has seen enough, such as `head`, closes the pipe. That changes no verdict.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return
  process.stderr.write(`locguard: cannot write the report: ${error.message}\n`)
  process.exit(EXIT.cannotRun)
})

favourQuickStart()
// A run that stops short of a verdict must not pass.
process.exitCode = EXIT.cannotRun
void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status
  // Left to end by itself, Node would first give its heap back page by page.
  process.stderr.write('', () => process.stdout.write('', (error) => error ?? process.exit()))
})
