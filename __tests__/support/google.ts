// A stand-in for Google's hosts on loopback, which answers as they are documented or reported to.
import { generateKeyPairSync, verify } from 'node:crypto'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

export const TOKEN = 'ya29.stand-in-token'
export const ACCOUNT = 'reader@example.iam.gserviceaccount.com'

export const keyPair = () =>
  generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  })

/** `answer` returns a status, a body and headers, or nothing to leave the request hanging. */
export async function serve(answer) {
  const requests = []
  const server = createServer(async (request, response) => {
    const { url, method, headers } = request
    const seen = { url, method, headers, body: await text(request) }
    requests.push(seen)
    const [status, body, fields] = answer(seen, response) ?? []
    if (status) response.writeHead(status, fields).end(body)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return { url: `http://127.0.0.1:${server.address().port}`, requests }
}

const json = (status, value) => [status, JSON.stringify(value), { 'content-type': 'application/json' }]

/** The token service and the Sheets API, for the sheet with the ID `private`. A tab's gid is its index. */
export function sheetsApi(tabs, publicKey) {
  return ({ url, method, headers, body }) => {
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1')
    if (pathname === '/token' && method === 'POST') return tokenFor(new URLSearchParams(body), publicKey)
    if (headers.authorization !== `Bearer ${TOKEN}`)
      return json(401, { error: { message: `Invalid ${headers.authorization}` } })
    if (pathname === '/v4/spreadsheets/private') {
      const sheets = Object.keys(tabs).map((title, sheetId) => ({
        properties: { title, sheetId, sheetType: 'GRID' },
      }))
      return json(200, {
        sheets: [...sheets, { properties: { title: 'Chart', sheetId: 99, sheetType: 'OBJECT' } }],
      })
    }
    if (pathname !== '/v4/spreadsheets/private/values:batchGet')
      return json(403, { error: { message: 'The caller does not have permission' } })
    const names = searchParams
      .getAll('ranges')
      .map((range) => /^'((?:[^']|'')*)'$/.exec(range)?.[1].replaceAll("''", "'"))
    if (!names.every((name) => name in tabs))
      return json(400, { error: { message: 'Unable to parse range' } })
    return json(200, { valueRanges: names.map((name) => ({ values: tabs[name] })) })
  }
}

function tokenFor(form, publicKey) {
  const [header, claims, signature] = form.get('assertion').split('.')
  const { iss, aud, scope, iat, exp } = JSON.parse(Buffer.from(claims, 'base64url'))
  const isValid =
    form.get('grant_type') === 'urn:ietf:params:oauth:grant-type:jwt-bearer' &&
    JSON.parse(Buffer.from(header, 'base64url')).alg === 'RS256' &&
    verify('sha256', Buffer.from(`${header}.${claims}`), publicKey, Buffer.from(signature, 'base64url')) &&
    [iss, aud, scope].join() ===
      `${ACCOUNT},https://oauth2.googleapis.com/token,https://www.googleapis.com/auth/spreadsheets.readonly` &&
    Math.abs(iat - Date.now() / 1000) < 60 &&
    exp - iat === 3600
  return isValid ? json(200, { access_token: TOKEN }) : json(400, { error: 'invalid_grant' })
}
