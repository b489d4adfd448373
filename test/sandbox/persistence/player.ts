import { specOf } from '../../../src/conformance/judge/api.js'
import { loadSuite } from '../../../src/conformance/services/index.js'
import { buildRequest } from '../../../src/conformance/suite/requests.js'
import { basePathOf } from '../../../src/contract/service.js'
import type { Instance } from '../../../src/sandbox/core/service.js'
import type { RunningSandbox } from '../../../src/sandbox/core/start.js'
import type { ServiceName } from '../../../src/sandbox/index.js'
import { exampleParams } from '../../../src/spec/examples.js'

export type AnySandbox = Pick<RunningSandbox<Instance>, 'baseUrl' | 'credentials' | 'fetch' | 'control' | 'close'>

/** Stands for the sandbox's origin in all that a workload sees, so that a link to an earlier port stands out. */
const ORIGIN = 'http://127.0.0.1:1'

export class Refused extends Error {}

export type Player = Awaited<ReturnType<typeof createPlayer>>

/** Makes calls and writes down each answer. It asks for the sandbox before every call, so that it can be restarted. */
export async function createPlayer(name: ServiceName, sandboxNow: () => AnySandbox | Promise<AnySandbox>) {
  const subject = await loadSuite(name)
  const answers: string[] = []

  async function play(what: string, act: (sandbox: AnySandbox, origin: string) => Promise<unknown>) {
    const sandbox = await sandboxNow()
    const { origin } = new URL(sandbox.baseUrl)
    const answer = JSON.stringify((await act(sandbox, origin)) ?? null).replaceAll(`${origin}/`, `${ORIGIN}/`)
    await sandbox.control.flushWebhooks?.()
    answers.push(`${what} ${answer}`)
    const parsed = JSON.parse(answer)
    if (parsed?.refusal !== undefined) throw new Refused(`${what} ${answer}`)
    return parsed
  }

  async function read(response: Response) {
    const headers = Object.fromEntries(response.headers)
    // It follows the length of the port in the body's links.
    delete headers['content-length']
    const text = Buffer.from(await response.arrayBuffer()).toString()
    const body = headers['content-type']?.includes('json') ? JSON.parse(text) : text
    return { [response.status < 400 ? 'status' : 'refusal']: response.status, headers, body }
  }

  /** Sends the spec's example of an operation. `params.body` changes some of its fields, and `as` some credentials. */
  function send(operationId: string, params: Record<string, unknown> = {}, { key = '', as = {} } = {}) {
    return play(operationId, async ({ credentials, fetch }, origin) => {
      const { contract } = subject.service
      const target = { baseUrl: origin + basePathOf(contract.serverUrl), credentials: { ...credentials, ...as } }
      const example = exampleParams(subject.spec.document, specOf(subject, operationId))
      const body = params.body ? { body: { ...(example.body as object), ...params.body } } : {}
      const { url, ...request } = await buildRequest(subject, target, operationId, { ...params, ...body })
      const headers = new Headers(request.headers)
      const { idempotency } = contract.operations[operationId]!
      // The client's own keys are random.
      if (idempotency?.in === 'header') headers.set(idempotency.name, key || `key-${Date.now()}-${answers.length}`)
      return read(await fetch(url, { ...request, headers }))
    })
  }

  return {
    answers,
    send,
    call: async (...args: Parameters<typeof send>) => (await send(...args)).body,
    control: (control: string, ...args: unknown[]) =>
      play(control, (sandbox) =>
        Promise.resolve(sandbox.control[control]!(...(args as never[]))).catch((error) => {
          if (error.name !== 'UsageError') throw error
          return { refusal: error.message }
        }),
      ),
    /** Opens a link that the sandbox gave out, or posts a form to it. */
    visit: (link: string, form?: Record<string, string>) =>
      play(link, async ({ fetch }, origin) => {
        if (!link.startsWith(`${ORIGIN}/`)) throw new Error(`${link} does not lead to the sandbox.`)
        const init = form && { method: 'POST', body: new URLSearchParams(form) }
        return read(await fetch(origin + link.slice(ORIGIN.length), init))
      }),
    /** The reads whose examples can be sent as they stand. */
    reads: Object.values(subject.service.contract.operations)
      .filter(({ method }) => method === 'GET')
      .map(({ id }) => id),
  }
}
