import { fieldOf } from '../event.js'

/** Where the answer names no time. */
const SECONDARY_LIMIT_MS = 60_000
const PRIMARY_LIMIT_MS = 3_600_000

export function statusOf(error: unknown): number | undefined {
  const status = error instanceof Error && 'status' in error ? error.status : undefined
  return typeof status === 'number' ? status : undefined
}

/** A server's fault, a lost connection or a timeout. The request may have taken effect all the same. */
export function isTransient(error: unknown): boolean {
  return (
    (statusOf(error) ?? 0) >= 500 || (error instanceof Error && /^(Abort|Timeout)Error$/.test(error.name))
  )
}

export function isDenied(error: unknown): boolean {
  return statusOf(error) === 403 && rateLimitWait(error) === undefined
}

/** For how many milliseconds a rate limit holds. Nothing for any other fault. */
export function rateLimitWait(error: unknown): number | undefined {
  const status = statusOf(error)
  if (!(error instanceof Error) || (status !== 403 && status !== 429)) return undefined
  const headers = 'response' in error ? fieldOf(error.response, 'headers') : undefined
  const header = (name: string): number => Number(fieldOf(headers, name))
  if (header('retry-after') >= 0) return header('retry-after') * 1000
  if (header('x-ratelimit-remaining') === 0 && header('x-ratelimit-reset') > 0)
    return Math.max(0, header('x-ratelimit-reset') * 1000 - Date.now())
  if (status === 429 || /secondary rate limit/i.test(error.message)) return SECONDARY_LIMIT_MS
  return /rate limit/i.test(error.message) ? PRIMARY_LIMIT_MS : undefined
}

/** Why a request failed, and what to do about it. */
export function explainFailure(error: unknown): string {
  const cause = error instanceof Error ? error.message.slice(0, 300) : String(error)
  if (rateLimitWait(error) !== undefined) return "the token has hit GitHub's rate limit"
  if (isDenied(error)) {
    return `GitHub refused it (${cause}). The job needs "pull-requests: write", which pull requests from forks never get`
  }
  return statusOf(error) === 404 ? 'GitHub knows no such pull request, or the token may not see it' : cause
}
