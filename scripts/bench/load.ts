import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

export interface Read {
  url: string
  headers: Record<string, string>
}

/** Requests per second, measured by wrk on one connection. Throws unless every reply is a success. */
export async function requestsPerSecond({ url, headers }: Read, seconds: number): Promise<number> {
  const flags = Object.entries(headers).flatMap(([name, value]) => ['-H', `${name}: ${value}`])
  const { stdout } = await promisify(execFile)('wrk', [
    '-t1',
    '-c1',
    `-d${seconds}s`,
    '--timeout',
    '30s',
    ...flags,
    url,
  ]).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ENOENT' ? new Error('The benchmark needs wrk: apt install wrk, or brew install wrk.') : error
  })
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(`Some requests to ${url} failed.\n${stdout}`)
  return Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)?.[1])
}
