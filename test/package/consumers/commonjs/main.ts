import * as btelo from 'api-quartet/btelo'
import { createOAuthClient } from 'api-quartet/btelo/oauth'
import { conform } from 'api-quartet/conformance'
import * as mailbox from 'api-quartet/mailbox'
import * as mandate from 'api-quartet/mandate'
import { createClient, type Order } from 'api-quartet/mintbot'
import spec from 'api-quartet/mintbot/openapi.json'
import { responses } from 'api-quartet/mintbot/validators'
import { startSandbox } from 'api-quartet/sandbox'

async function main() {
  const sandbox = await startSandbox('mintbot')
  const client = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials })
  const urls = { success_url: 'https://example.com/', cancel_url: 'https://example.com/' }
  const { id } = await client.createOrder({ body: { tier: 's1', duration_months: 1, ...urls } })
  await sandbox.control.payOrder(id)
  const order: Order = await client.getOrder({ id })
  // @ts-expect-error The types must have arrived, and not turned into any.
  void order.nothing
  await sandbox.close()

  const others = [btelo.createClient, mailbox.createClient, mandate.createClient, createOAuthClient, conform]
  console.log(order.status, responses.getOrder['200']?.['application/json']?.(order), spec.openapi.slice(0, 3))
  console.log(...new Set(others.map((each) => typeof each)))
}

void main()
