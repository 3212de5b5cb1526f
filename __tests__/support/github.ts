// A stand-in for GitHub's REST API on loopback. It holds each request to GitHub's own OpenAPI description.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import Ajv from 'ajv'
import { ROOT } from './project.js'

export const TOKEN = 'ghs_standInToken'
export const BOT = { login: 'github-actions[bot]', type: 'Bot' }

const { paths, components } = JSON.parse(
  readFileSync(join(ROOT, 'node_modules/@octokit/openapi/generated/api.github.com.json'), 'utf8'),
)
const ajv = new Ajv({ strict: false, validateFormats: false })

/** The operation that a request is, with its path's parameters, or else how it breaks the description. */
export function describeRequest(method, url, body) {
  for (const [template, operations] of Object.entries(paths)) {
    const match = new RegExp(`^${template.replace(/\{[^}]+\}/g, '([^/]+)')}$`).exec(url.pathname)
    const operation = match && operations[method.toLowerCase()]
    if (!operation) continue
    const names = Array.from(template.matchAll(/\{([^}]+)\}/g), ([, name]) => name)
    const given = {
      ...Object.fromEntries(url.searchParams),
      ...Object.fromEntries(names.map((name, index) => [name, match[index + 1]])),
    }
    const declared = (operation.parameters ?? []).map(
      (each) => components.parameters[each.$ref?.split('/').at(-1)] ?? each,
    )
    const isValid = ([name, value]) => {
      const schema = declared.find((each) => each.name === name)?.schema
      return schema && ajv.validate(schema, schema.type === 'integer' ? Number(value) : value)
    }
    const bodySchema = operation.requestBody?.content['application/json'].schema
    if (!Object.entries(given).every(isValid)) continue
    if (bodySchema && !ajv.validate({ ...bodySchema, additionalProperties: false }, body))
      return { violation: ajv.errorsText() }
    return { id: operation.operationId, parameters: given }
  }
  return { violation: `no operation fits ${method} ${url.pathname}${url.search}` }
}

export async function startGitHub() {
  const github = {
    url: '',
    /** Who the token belongs to. */
    user: BOT,
    comments: [],
    /** The ID of each operation that was asked for. */
    calls: [],
    violations: [],
    /** By operation ID: the status and the message to answer with. */
    refusals: {},
    addComment(body, user, pull = 7) {
      github.comments.push({ id: github.comments.length + 1, pull, body, user })
      return github.comments.at(-1)
    },
    close: () => new Promise((resolve) => server.close(resolve)),
  }

  function answer({ id, parameters }, url, body) {
    if (github.refusals[id]) return [github.refusals[id][0], { message: github.refusals[id][1] }]
    if (body?.body.length > 65_536)
      return [422, { message: 'Body is too long (maximum is 65536 characters)' }]
    const pull = Number(parameters.issue_number)
    switch (id) {
      case 'issues/list-comments': {
        const [page, size] = [Number(parameters.page ?? 1), Math.min(100, Number(parameters.per_page ?? 30))]
        const all = github.comments.filter((comment) => comment.pull === pull)
        url.searchParams.set('page', String(page + 1))
        return [
          200,
          all.slice((page - 1) * size, page * size),
          all.length > page * size && { link: `<${url}>; rel="next"` },
        ]
      }
      case 'issues/create-comment':
        return [201, github.addComment(body.body, github.user, pull)]
      case 'issues/update-comment':
        return [200, Object.assign(github.comments[parameters.comment_id - 1], body)]
      case 'users/get-authenticated':
        return github.user.type === 'Bot'
          ? [403, { message: 'Resource not accessible by integration' }]
          : [200, github.user]
      default:
        github.violations.push(`unexpected operation ${id}`)
        return [404, {}]
    }
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url, github.url)
    const body = request.method === 'GET' ? undefined : await json(request)
    const operation = describeRequest(request.method, url, body)
    if (request.headers.authorization !== `token ${TOKEN}`) operation.violation = 'the token is absent'
    if (operation.violation) github.violations.push(operation.violation)
    else github.calls.push(operation.id)
    const [status, payload, headers] = operation.violation ? [400, {}] : answer(operation, url, body)
    response.writeHead(status, { 'content-type': 'application/json', connection: 'close', ...headers })
    response.end(JSON.stringify(payload))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  github.url = `http://127.0.0.1:${server.address().port}`
  return github
}
