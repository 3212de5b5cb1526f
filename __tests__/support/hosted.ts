// A private repository as GitHub hosts it: with branches, a pull request and its test merge, and served by git itself.
import { spawn } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { pathToFileURL } from 'node:url'
import { TOKEN } from './github.js'
import { BARE_ENV, commit, git, layOut, write } from './project.js'
import { runAction } from './runner.js'

export const CREDENTIALS = Buffer.from(`x-access-token:${TOKEN}`).toString('base64')

/** Writes the files, and deletes those whose content is null. */
export function change(folder, files) {
  const entries = Object.entries(files)
  for (const [path] of entries.filter(([, text]) => text === null))
    rmSync(join(folder, path), { recursive: true })
  write(folder, Object.fromEntries(entries.filter(([, text]) => text !== null)))
}

export function host(files) {
  const folder = layOut(files)
  git(folder, 'init', '-q', '-b', 'main')
  for (const name of ['allowAnySHA1InWant', 'allowFilter'])
    git(folder, 'config', `uploadpack.${name}`, 'true')
  commit(folder)
  const diff = (...args) => git(folder, 'diff', `${hosted.pull.base.ref}...${hosted.pull.head.sha}`, ...args)

  const hosted = {
    folder,
    pull: undefined,
    tip: (branch) => git(folder, 'rev-parse', branch),

    /** Commits to a branch, which starts at `from` if it is new. */
    push(branch, changes, from = 'main') {
      const isNew = git(folder, 'branch', '--list', branch) === ''
      git(folder, 'checkout', '-q', ...(isNew ? ['-b', branch, from] : [branch]))
      change(folder, changes)
      return commit(folder)
    },

    /** Opens or updates the pull request. Returns its event, which checks out the test merge. */
    openPull(branch, { into = 'main', event = 'pull_request', baseSha = hosted.tip(into) } = {}) {
      git(folder, 'checkout', '-q', '--detach', into)
      git(folder, 'merge', '-q', '--no-ff', '--no-edit', branch)
      git(folder, 'update-ref', 'refs/pull/7/merge', 'HEAD')
      hosted.pull = {
        number: 7,
        state: 'open',
        head: { sha: hosted.tip(branch) },
        base: { ref: into, sha: baseSha },
      }
      const sha = hosted.tip(event === 'pull_request' ? 'HEAD' : 'main')
      return { event, sha, payload: { pull_request: hosted.pull } }
    },

    mergeBase(one, other) {
      const isKnown = (sha) => git(folder, 'rev-list', '--all').includes(sha)
      return isKnown(one) && isKnown(other) ? git(folder, 'merge-base', one, other) : undefined
    },

    changedFiles: () =>
      diff('--name-only', '-z')
        .split('\0')
        .filter(Boolean)
        .map((filename) => ({ filename, patch: /^@@[^]*/m.exec(diff('--', filename))?.[0] })),

    isInDiff: ({ path, line, start_line: first = line }) =>
      [...diff('--', path).matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)].some(
        ([, start, count = 1]) => first >= Number(start) && line < Number(start) + Number(count),
      ),

    /** Does what the button "Commit suggestions" does. */
    accept(branch, comments) {
      git(folder, 'checkout', '-q', branch)
      for (const { path, body, line, start_line: first = line } of comments.toSorted(
        (a, b) => b.line - a.line,
      )) {
        const lines = readFileSync(join(folder, path), 'utf8').split('\n')
        const [, , text] = /^(`{3,})suggestion\n([^]*?)^\1$/m.exec(body)
        lines.splice(first - 1, line - first + 1, ...text.split('\n').slice(0, -1))
        write(folder, { [path]: lines.join('\n') })
      }
      return commit(folder)
    },

    /** Does what actions/checkout does, and returns the workspace. */
    checkOut(github, sha, { depth = 1, path = '.', persist = true, sparse } = {}) {
      const workspace = layOut()
      const clone = join(workspace, path)
      mkdirSync(clone, { recursive: true })
      git(clone, 'init', '-q')
      git(clone, 'remote', 'add', 'origin', pathToFileURL(folder).href)
      const limits = [...(depth ? [`--depth=${depth}`] : []), ...(sparse ? ['--filter=blob:none'] : [])]
      git(clone, 'fetch', '-q', '--no-tags', ...limits, 'origin', sha)
      if (sparse) git(clone, 'sparse-checkout', 'set', '--no-cone', ...sparse)
      git(clone, 'checkout', '-q', '--detach', sha)
      git(clone, 'remote', 'set-url', 'origin', `${github.url}/acme/app`)
      if (persist)
        git(clone, 'config', `http.${github.url}/.extraheader`, `AUTHORIZATION: basic ${CREDENTIALS}`)
      return workspace
    },

    /** Checks out and runs the Action, as a workflow for the event would. */
    async run(github, { event, sha, payload }, { ref = sha, checkout, workspace, inputs, env } = {}) {
      workspace ??= hosted.checkOut(github, ref, checkout)
      const run = await runAction(github, workspace, {
        event,
        payload: { repository: { default_branch: 'main' }, ...payload },
        inputs,
        env: { GITHUB_SHA: sha, GITHUB_SERVER_URL: github.url, ...env },
      })
      const path = run.outputs['report-path']
      const report = path && JSON.parse(readFileSync(path, 'utf8'))
      const keys = report?.findings.filter(({ severity }) => severity === 'error').map(({ key }) => key)
      return { ...run, workspace, report, keys }
    },

    async serve(request, response, url) {
      const given = request.headersDistinct.authorization ?? []
      if (given.length > 1) return response.writeHead(400).end('Duplicate header')
      if (given[0] !== `basic ${CREDENTIALS}`)
        return response
          .writeHead(401, { 'www-authenticate': 'Basic realm="GitHub"', connection: 'close' })
          .end()
      const backend = spawn('git', ['http-backend'], {
        env: {
          ...BARE_ENV,
          GIT_PROJECT_ROOT: folder,
          GIT_HTTP_EXPORT_ALL: '1',
          GIT_PROTOCOL: request.headers['git-protocol'],
          PATH_INFO: url.pathname.replace('/acme/app', '/.git'),
          QUERY_STRING: url.search.slice(1),
          REQUEST_METHOD: request.method,
          CONTENT_TYPE: request.headers['content-type'],
          HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
        },
      })
      request.pipe(backend.stdin.on('error', () => {}))
      const output = await buffer(backend.stdout)
      const end = output.indexOf('\r\n\r\n')
      const [, type] = /^content-type: (.*)/im.exec(output.subarray(0, end).toString())
      response.writeHead(200, { 'content-type': type, connection: 'close' }).end(output.subarray(end + 4))
    },
  }
  return hosted
}
