import { bySpecificity, type Operation } from '../../contract/operation.js'
import { baseUrlOf, type Contract } from '../../contract/service.js'

export interface Route {
  operation: Operation
  /** The path and query parameters. */
  params: Record<string, string>
}

/** Makes the function that tells which operation a request is, from nothing but its method and URL. */
export function createRouter(contract: Contract, baseUrl: string): (method: string, url: string) => Route | undefined {
  const routes = Object.values(contract.operations)
    .sort(bySpecificity)
    .map((operation) => ({
      operation,
      base: baseUrlOf(operation, baseUrl),
      pattern: new RegExp(`^${operation.path.replaceAll('.', '\\.').replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`),
    }))

  return (method, url) => {
    const { origin, pathname, searchParams } = new URL(url)
    const address = origin + pathname
    for (const { operation, base, pattern } of routes) {
      const match = operation.method === method && address.startsWith(base) && pattern.exec(address.slice(base.length))
      if (!match) continue
      const inPath = Object.entries(match.groups ?? {}).map(([name, value]) => [name, decodeSegment(value)] as const)
      return { operation, params: Object.fromEntries([...searchParams, ...inPath]) }
    }
    return undefined
  }
}

// Another program's URL can hold a stray percent sign.
function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}
