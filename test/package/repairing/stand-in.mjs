// Is loaded before the api-quartet command. It sends what is meant for the vendor to the test's own host, and nothing
// anywhere else, so that the manual's commands can run as they are written.
if (/api-quartet(\.js)?$|cli\.js$/.test(process.argv[1] ?? '') && !/npm-cli|npx-cli/.test(process.argv[1])) {
  // Behind a corporate proxy, the command would not use the global fetch.
  for (const name of Object.keys(process.env)) if (/^https?_proxy$/i.test(name)) delete process.env[name]

  const { fetch, setTimeout } = globalThis
  globalThis.fetch = (url, init) => {
    const { pathname, search } = new URL(url)
    return fetch(new URL(pathname + search, process.env.STAND_IN), init)
  }
  // Only the waits for the vendor's rate limit are this long.
  globalThis.setTimeout = (run, ms, ...rest) => setTimeout(run, ms > 40_000 ? 0 : ms, ...rest)
}
