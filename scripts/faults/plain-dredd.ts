import { EventEmitter } from 'node:events'
import { readFileSync } from 'node:fs'
import { promisify } from 'node:util'
import type { LoadedApi } from '../../src/conformance/judge/api.js'
import { loadDredd } from '../../src/conformance/suite/dredd/load.js'
import { basePathOf } from '../../src/contract/service.js'
import { generatedFile } from '../../src/spec/load.js'
import type { OpenApiDocument } from '../../src/spec/openapi.js'
import { listOperations, successesOf } from '../../src/spec/operations.js'
import type { Fault } from './fault.js'
import { startProxy } from './proxy.js'

interface DreddTest {
  origin: { actionName: string }
  message: string
}

/**
 * The faults in a reply's shape that Dredd notices without our hooks. To be fair to it, the host needs no credentials
 * or real ids, and any complaint counts that it does not also make about the unbroken reply.
 */
export async function caughtByPlainDredd(api: LoadedApi, faults: Fault[]): Promise<Fault[]> {
  const { contract } = api.service
  // The upstream is never contacted: the recorded replies stand in for it.
  const proxy = await startProxy(contract, `http://127.0.0.1${basePathOf(contract.serverUrl)}`)
  const description = describe(api)

  async function complaints(batch: Fault[], isBroken: boolean): Promise<Map<string, string>> {
    proxy.intercept = (request) => {
      const fault = batch.find(({ operationId }) => operationId === request.operation?.id)
      const recorded = () => Promise.resolve(fault?.sample ?? { status: 404, headers: {}, body: Buffer.alloc(0) })
      return fault && isBroken ? fault.intercept(request, recorded) : recorded()
    }
    const said = new Map<string, string>()
    const emitter = new EventEmitter().on('test fail', ({ origin, message }: DreddTest) => {
      said.set(origin.actionName, (said.get(origin.actionName) ?? '') + message)
    })
    const dredd = new (loadDredd())({
      endpoint: new URL(proxy.baseUrl).origin,
      apiDescriptions: [description],
      loglevel: 'silent',
      emitter,
    })
    await promisify(dredd.run.bind(dredd))()
    return said
  }

  try {
    const caught: Fault[] = []
    // Dredd's transactions do not depend on each other, so one run can hold a fault in every operation.
    for (const kind of new Set(faults.filter(({ sample }) => sample).map((fault) => fault.kind))) {
      const batch = faults.filter((fault) => fault.kind === kind)
      const [before, after] = [await complaints(batch, false), await complaints(batch, true)]
      caught.push(...batch.filter(({ operationId: id }) => after.has(id) && after.get(id) !== before.get(id)))
    }
    return caught
  } finally {
    await proxy.close()
  }
}

/** The mock's spec, relabelled 3.0 for Dredd's parser, with the success responses only. */
function describe({ name }: LoadedApi): string {
  const document = JSON.parse(readFileSync(generatedFile(name, 'mock.json'), 'utf8')) as OpenApiDocument
  for (const operation of listOperations(document)) {
    operation.source.summary = operation.id
    operation.source.responses = Object.fromEntries(
      successesOf(operation).map(([status, response]) => [status.replace('XX', '01'), response]),
    )
  }
  return JSON.stringify({ ...document, openapi: '3.0.3' })
}
