import { loadSuite } from '../../src/conformance/services/index.js'
import { buildRequest } from '../../src/conformance/suite/requests.js'
import { JSON_TYPE } from '../../src/contract/media-type.js'
import type { ServiceName } from '../../src/contract/names.js'
import { examplePayload, exampleReply } from '../../src/spec/examples.js'
import { falseCredentials } from '../../src/spec/false-credentials.js'
import { successesOf } from '../../src/spec/operations.js'
import { signEvent } from '../../src/webhooks/sign.js'

const toPairs = (headers: object): object[] =>
  Object.entries(headers).map(([name, value]: [string, unknown]) => ({ name, value }))

/** A HAR entry for each example with a JSON reply, and for each event. `change` can alter each of those bodies. */
export async function exampleTraffic(name: ServiceName, change = (body: unknown): unknown => body): Promise<object[]> {
  const api = await loadSuite(name)
  const { spec, service } = api
  const { serverUrl, webhookDelivery } = service.contract
  const entries: object[] = []

  for (const operation of spec.operations.values()) {
    const [status = '', { content = {} } = {}] = successesOf(operation)[0] ?? []
    if (Object.keys(content)[0] !== JSON_TYPE) continue
    const target = { baseUrl: serverUrl, credentials: falseCredentials(service) }
    const { method, url, headers, body } = await buildRequest(api, target, operation.id)
    const text = JSON.stringify(change(exampleReply(operation)))
    entries.push({
      request: {
        method,
        url,
        headers: toPairs(headers),
        postData: typeof body === 'string' ? { text: body } : undefined,
      },
      response: { status: Number(status.replaceAll('X', '0')), content: { mimeType: JSON_TYPE, text } },
    })
  }
  if (!webhookDelivery) return entries

  for (const [type, webhook] of spec.webhooks) {
    const payload = change(examplePayload(webhook))
    const { headers, body } = await signEvent(webhookDelivery, { type, payload, secret: 'any' })
    const url = 'https://app.example.com/hook'
    entries.push({ request: { method: 'POST', url, headers: toPairs(headers), postData: { text: body } } })
  }
  return entries
}
