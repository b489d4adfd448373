import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { Operation } from '../../../contract/operation.js'
import { close, listen } from '../../../node/listen.js'
import type { Spec } from '../../../spec/load.js'
import type { SentRequest } from '../../judge/exchange.js'
import type { JudgedExchange } from '../gate/gate.js'
import { describeForDredd } from './description.js'
import { type Hooks, loadDredd, type Transaction } from './load.js'
import { createRelay, type Forward, type Relay } from './relay.js'

/** Lets Dredd send one request. It resolves to what the gate saw of it. */
export type SendThroughDredd = (request: SentRequest, forward: Forward) => Promise<JudgedExchange>

/** Plays one transaction. If it never calls `send`, Dredd skips the transaction. It gives the reason for a failure. */
export type Player = (operationId: string, send: SendThroughDredd) => Promise<string | undefined>

const HOOK_FILE = "const hooks = require('hooks')\nhooks.configuration.custom.install(hooks)\n"

/** Runs Dredd over the operations. It is pointed at a loopback relay, so that its traffic passes the gate like any other. */
export async function replayWithDredd(spec: Spec, operations: readonly Operation[], play: Player): Promise<void> {
  const Dredd = loadDredd()
  const relay = createRelay()
  const folder = await mkdtemp(join(tmpdir(), 'api-quartet-'))
  try {
    await writeFile(join(folder, 'hooks.cjs'), HOOK_FILE)
    const dredd = new Dredd({
      endpoint: await listen(relay.server, 0),
      apiDescriptions: [describeForDredd(spec, operations)],
      hookfiles: ['hooks.cjs'],
      loglevel: 'silent',
      custom: { cwd: folder, install: (hooks: Hooks) => install(hooks, operations, relay, play) },
    })
    await promisify(dredd.run.bind(dredd))()
  } finally {
    await close(relay.server)
    await rm(folder, { recursive: true })
  }
}

function install(hooks: Hooks, operations: readonly Operation[], relay: Relay, play: Player): void {
  const rankOf = ({ origin }: Transaction): number => operations.findIndex(({ id }) => id === origin.actionName)
  let verdict: Promise<string | undefined>

  hooks.beforeAll((transactions, done) => {
    transactions.sort((a, b) => rankOf(a) - rankOf(b))
    done()
  })

  hooks.beforeEach((transaction, done) => {
    transaction.skip = true
    verdict = play(transaction.origin.actionName, (request, forward) => {
      const { path, exchange } = relay.expect(request, forward)
      const body = request.body === undefined ? '' : Buffer.from(request.body as string).toString('base64')
      Object.assign(transaction, { skip: false, fullPath: path })
      Object.assign(transaction.request, { uri: path, headers: { ...request.headers }, body, bodyEncoding: 'base64' })
      done()
      return exchange
    })
    void verdict.then(() => transaction.skip && done())
  })

  hooks.beforeEachValidation((transaction, done) => {
    void verdict.then((failure) => {
      // Our judge decides, so Dredd's own comparison is given nothing to object to.
      transaction.expected = { statusCode: transaction.real.statusCode }
      if (failure) transaction.fail = failure
      done()
    })
  })
}
