import { existsSync, realpathSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { tryGit } from '../tree/git.js'

/**
 * Lets git open the checkout and fetch into it. The settings live in this process's environment, so the token
 * is in no file and on no command line, and git sends it to this GitHub server alone.
 */
export function prepareGit(folder: string, token: string | undefined): void {
  const { env } = process
  env.GIT_TERMINAL_PROMPT = '0'
  env.GCM_INTERACTIVE = 'Never'
  // In a container job another user owns the workspace. The checkout step trusts it in the same way.
  const checkout = checkoutAround(folder)?.replaceAll(sep, '/')
  for (const path of checkout ? [checkout, `${checkout}/*`] : []) addSetting('safe.directory', path)

  const server = env.GITHUB_SERVER_URL && `${env.GITHUB_SERVER_URL}/`
  if (token === undefined || !server) return
  // The checkout's own credentials may reach further, and GitHub refuses a request that has two.
  if (/^authorization:/i.test(tryGit(folder, ['config', '--get-urlmatch', 'http.extraheader', server]) ?? ''))
    return
  // The empty value drops the header that a submodule may have kept.
  for (const value of [
    '',
    `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
  ])
    addSetting(`http.${server}.extraheader`, value)
}

function addSetting(key: string, value: string): void {
  const index = Number(process.env.GIT_CONFIG_COUNT ?? 0)
  process.env[`GIT_CONFIG_KEY_${index}`] = key
  process.env[`GIT_CONFIG_VALUE_${index}`] = value
  process.env.GIT_CONFIG_COUNT = String(index + 1)
}

/** Never a repository above the workspace. */
function checkoutAround(folder: string): string | undefined {
  const workspace = process.env.GITHUB_WORKSPACE
  if (workspace === undefined || !existsSync(workspace) || !existsSync(folder)) return undefined
  const top = join(realpathSync(workspace), sep)
  for (let path = realpathSync(folder); join(path, sep).startsWith(top); path = dirname(path)) {
    if (existsSync(join(path, '.git'))) return path
    if (path === dirname(path)) break
  }
  return undefined
}
