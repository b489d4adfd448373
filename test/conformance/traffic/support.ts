import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { conform } from '../../../src/conformance/index.js'
import { exampleReply } from '../../../src/spec/examples.js'
import { loadSpec } from '../../../src/spec/load.js'
import { scratchFolder, startCli } from '../../support/cli.js'

export const MINTBOT = 'https://mint.mintbot.ai/api/v1'
export const ORDER = {
  tier: 's1',
  duration_months: 1,
  success_url: 'https://example.com/a',
  cancel_url: 'https://example.com/b',
}

export const example = (service, operationId) => exampleReply(loadSpec(service).operations.get(operationId)!)
export const asText = (body) => (typeof body === 'string' ? body : JSON.stringify(body))
const pairs = (headers) => Object.entries(headers).map(([name, value]) => ({ name, value }))

/** A HAR entry. A body that is no string is JSON. `content` and `postData` replace what is made of the bodies. */
export function entry(
  line: string,
  { status = 200, reply, replyHeaders = {}, content, body, headers = {}, postData } = {},
) {
  const [method, url] = line.split(' ')
  const mimeType = 'application/json'
  return {
    request: {
      method,
      url,
      headers: pairs(headers),
      postData: postData ?? (body === undefined ? undefined : { mimeType, text: asText(body) }),
    },
    response: { status, headers: pairs(replyHeaders), content: content ?? { mimeType, text: asText(reply) } },
  }
}

export async function writeHar(entries, encode = (text: string): string | Buffer => text) {
  const folder = await scratchFolder()
  const file = join(folder, 'traffic.har')
  await writeFile(file, encode(JSON.stringify({ log: { entries } })))
  return { folder, file }
}

export async function judgeHar(entries, options = {}) {
  const report = await conform({ har: (await writeHar(entries)).file, ...options })
  return { ...report.services[0], exitCode: report.exitCode, report }
}

/** Starts the proxy command on a free port. `stop` gives its output and its JSON report. */
export async function startProxyCommand(service: string, baseUrl: string, flags: string[] = [], env = {}) {
  const file = join(await scratchFolder(), 'report.json')
  const cli = startCli(['proxy', service, '--port', '0', '--base-url', baseUrl, '--json', file, ...flags], env)
  await cli.printed('Ready')
  const [, proxied] = /_BASE_URL=(\S+)/.exec(cli.output.stdout)!
  async function stop(signal: NodeJS.Signals = 'SIGINT') {
    cli.child.kill(signal)
    const finished = await cli.finished
    return { ...finished, ...JSON.parse(await readFile(file, 'utf8')).services[0] }
  }
  return { ...cli, baseUrl: proxied, webhookUrl: `${new URL(proxied).origin}/__webhooks`, stop }
}
