export type HeaderPairs = [name: string, value: string][]

// These speak of one connection. The next hop gets its own.
const HOP_BY_HOP = 'connection keep-alive proxy-authorization proxy-connection te transfer-encoding upgrade'.split(' ')

/** From a flat list of names and values, those that are meant for the other end, as they were written. */
export function endToEnd(raw: readonly (string | Buffer)[], alsoDropped: readonly string[] = []): HeaderPairs {
  const pairs: HeaderPairs = []
  for (let at = 0; at < raw.length; at += 2)
    pairs.push([raw[at]?.toString('latin1') ?? '', raw[at + 1]?.toString('latin1') ?? ''])
  const listed = pairs.flatMap(([name, value]) =>
    name.toLowerCase() === 'connection' ? value.toLowerCase().split(/\s*,\s*/) : [],
  )
  const dropped = new Set([...HOP_BY_HOP, ...alsoDropped, ...listed])
  return pairs.filter(([name]) => !dropped.has(name.toLowerCase()))
}

/** The form in which repeated headers survive a corporate proxy's agent too. */
export function grouped(pairs: HeaderPairs): Record<string, string | string[]> {
  const groups = new Map<string, string | string[]>()
  for (const [name, value] of pairs) {
    const earlier = groups.get(name)
    groups.set(name, earlier === undefined ? value : [earlier, value].flat())
  }
  return Object.fromEntries(groups)
}

/** node:http re-encodes a Content-Disposition that comes after the Content-Length. */
export function withLengthLast(pairs: HeaderPairs): HeaderPairs {
  const rank = ([name]: HeaderPairs[number]): number => Number(name.toLowerCase() === 'content-length')
  return pairs.toSorted((a, b) => rank(a) - rank(b))
}
