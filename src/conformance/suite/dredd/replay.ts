import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { JSON_TYPE, mediaTypeOf } from '../../../contract/media-type.js'
import type { Spec } from '../../../spec/load.js'
import type { SpecOperation } from '../../../spec/operations.js'
import { specOf } from '../../judge/api.js'
import { toSentRequest, type SentRequest } from '../../judge/exchange.js'
import { bodySchemaFor, describeForDredd } from './description.js'
import { loadDredd, type Hooks, type Transaction } from './load.js'
import { startDreddRelay, type DreddRelay, type Forward } from './relay.js'

/** One operation's example, at the moment when Dredd is about to send it. */
export interface DreddExample {
  operationId: string
  /** The request that Dredd has built from the spec. Its `url` is only a path and a query. */
  request: SentRequest
  /** Has Dredd send this request through `forward`. Resolves to Dredd's complaint about the reply, if it has one. */
  send(request: SentRequest, forward: Forward): Promise<string | undefined>
}

/** If it does not call `send`, Dredd skips the example. */
type ExampleHandler = (example: DreddExample) => Promise<unknown>

// Dredd takes hooks only from a file, so this one hands them back to us.
const HOOK_FILE = "const hooks = require('hooks')\nhooks.configuration.custom.install(hooks)\n"

/** Runs Dredd over the operations, in their order. */
export async function replayWithDredd(
  spec: Spec,
  operations: readonly SpecOperation[],
  onExample: ExampleHandler,
): Promise<void> {
  const Dredd = loadDredd()
  const folder = await mkdtemp(join(tmpdir(), 'api-quartet-'))
  const relay = await startDreddRelay()
  try {
    await writeFile(join(folder, 'hooks.cjs'), HOOK_FILE)
    const dredd = new Dredd({
      endpoint: relay.origin,
      apiDescriptions: [describeForDredd(spec, operations)],
      hookfiles: ['hooks.cjs'],
      loglevel: 'silent',
      custom: { cwd: folder, install: (hooks: Hooks) => install(hooks, spec, operations, relay, onExample) },
    })
    await promisify(dredd.run.bind(dredd))()
  } finally {
    await relay.close()
    await rm(folder, { recursive: true })
  }
}

function install(
  hooks: Hooks,
  spec: Spec,
  operations: readonly SpecOperation[],
  relay: DreddRelay,
  onExample: ExampleHandler,
): void {
  let all: Transaction[] = []
  let handled: Promise<unknown>
  let giveVerdict: ((complaint: string | undefined) => void) | undefined
  const transactionsOf = (id: string): Transaction[] => all.filter(({ origin }) => origin.actionName === id)

  // Dredd would send an operation once for each of its successes, and a write must be sent only once.
  hooks.beforeAll((transactions, done) => {
    all = transactions.splice(0)
    transactions.push(...operations.flatMap(({ id }) => transactionsOf(id).slice(0, 1)))
    done()
  })

  hooks.beforeEach((transaction, done) => {
    const { method, uri, headers, body } = transaction.request
    transaction.skip = true
    handled = onExample({
      operationId: transaction.origin.actionName,
      request: toSentRequest(uri, { method, headers, body: body || null }),
      send(request, forward) {
        const bytes = Buffer.from((request.body ?? '') as string)
        Object.assign(transaction, { skip: false, fullPath: relay.acceptOnce(forward) + request.url })
        Object.assign(transaction.request, {
          headers: request.headers,
          body: bytes.toString('base64'),
          bodyEncoding: 'base64',
        })
        return new Promise((resolve) => {
          giveVerdict = resolve
          done()
        })
      },
    }).finally(() => transaction.skip && done())
  })

  // The reply may be any of the operation's successes, so Dredd is given its expectation for the one that came.
  hooks.beforeEachValidation((transaction, done) => {
    const { origin, real } = transaction
    // Dredd would take `application/json; charset=utf-8` for another media type.
    const mediaType = mediaTypeOf(real.headers['content-type'])
    if (mediaType) real.headers['content-type'] = mediaType
    const sameStatus = transactionsOf(origin.actionName).filter((each) => +each.expected.statusCode === real.statusCode)
    const { expected } =
      sameStatus.find((each) => each.expected.headers['Content-Type'] === mediaType) ?? sameStatus[0] ?? transaction
    const operation = specOf({ spec }, origin.actionName)
    const bodySchema = mediaType === JSON_TYPE ? bodySchemaFor(spec, operation, +expected.statusCode) : undefined
    transaction.expected = { ...expected, ...(bodySchema && { bodySchema }) }
    done()
  })

  hooks.afterEach(({ skip, test }, done) => {
    if (!skip)
      giveVerdict?.(test?.status === 'pass' ? undefined : test?.message.trim() || 'it could not read the reply')
    void handled.finally(done)
  })
}
