// Loaded into every run of the sheet tests, so that no mistake in one can reach a real host.
const { fetch } = globalThis

globalThis.fetch = (url, options) => {
  if (new URL(url).hostname === '127.0.0.1' && options?.redirect === 'manual') return fetch(url, options)
  process.stderr.write(`a test tried to reach ${new URL(url).host}\n`)
  process.exit(99)
}
