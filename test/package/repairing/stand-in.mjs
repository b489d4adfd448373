// Is loaded into each process of the manual's commands but npm's own. It sends whatever would leave this machine to the
// test's host, so that the commands can run as they are written and never reach the vendor.
if (!/(npm|npx)(-cli\.js)?$/.test(process.argv[1] ?? '')) {
  // Behind a corporate proxy, the command would not use the global fetch.
  for (const name of Object.keys(process.env)) if (/^https?_proxy$/i.test(name)) delete process.env[name]

  const { fetch, setTimeout } = globalThis
  globalThis.fetch = (url, init) => {
    const { hostname, pathname, search } = new URL(url)
    return fetch(hostname === '127.0.0.1' ? url : new URL(pathname + search, process.env.STAND_IN), init)
  }
  // In a conformance run, only the waits for the vendor's rate limit are this long.
  if (process.argv[2] === 'conform')
    globalThis.setTimeout = (run, ms, ...rest) => setTimeout(run, ms > 40_000 && ms < 600_000 ? 0 : ms, ...rest)
}
