import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { type ServiceName, SERVICES } from '../../../src/contract/names.js'
import type { Runtime, SandboxService } from '../../../src/sandbox/core/service.js'
import { start } from '../../../src/sandbox/core/start.js'
import { Store } from '../../../src/sandbox/core/store.js'
import { scratchFolder } from '../../support/cli.js'
import { serve } from '../../support/server.js'
import { createPlayer } from './player.js'
import { orRefusal, readEverything, WORKLOADS, type Workload } from './workloads.js'

afterEach(() => void vi.useRealTimers())

const load = async (name: ServiceName): Promise<SandboxService> =>
  (await import(`../../../src/sandbox/${name}/index.ts`)).service

/** Every answer and every webhook. Before each call, `restarts` says in turn whether to restart on a new port. */
async function transcriptOf(service: SandboxService, workloads: Workload[], restarts?: boolean[]) {
  vi.useFakeTimers({ toFake: ['Date', 'performance'], now: Date.UTC(2030, 4, 17) })
  const receiver = await serve(({ body }, response, index) => {
    player.answers.push(`webhook ${String(body).replaceAll(new URL(sandbox.baseUrl).origin, '')}`)
    response.writeHead(index % 3 === 2 ? 200 : 500).end()
  })
  const options = { forwardTo: receiver.origin, rateLimits: true, stateDir: restarts && (await scratchFolder()) }
  let sandbox = await start(service, options)
  let calls = 0
  const player = await createPlayer(service.contract.service as ServiceName, async () => {
    if (restarts?.[calls++ % restarts.length]) {
      await sandbox.close()
      sandbox = await start(service, options)
    }
    return sandbox
  })
  try {
    for (const [n, workload] of workloads.entries()) await orRefusal(workload(player, n))
  } finally {
    await Promise.all([sandbox.close(), receiver.stop()])
  }
  return player.answers.map((answer) => answer.replaceAll(receiver.origin, 'the receiver'))
}

describe.each(SERVICES)('%s', (name) => {
  const workloads = Object.keys(WORKLOADS[name])

  test('restarts between seeded calls change no answer and no webhook', async () => {
    const service = await load(name)
    const plan = fc.array(fc.constantFrom(...workloads), { minLength: 2, maxLength: 6 })
    const restarts = fc.array(fc.boolean(), { minLength: 1 }).map((others) => [...others, true])
    const property = fc.asyncProperty(plan, restarts, async (chosen, when) => {
      const calls = [...chosen.map((workload) => WORKLOADS[name][workload]!), readEverything]
      expect(await transcriptOf(service, calls, when)).toEqual(await transcriptOf(service, calls))
    })
    // The first run has every workload, with a restart before every call.
    await fc.assert(property, {
      examples: [[workloads, [true]]],
      numRuns: Number(process.env.RESTART_RUNS ?? 3),
      endOnFailure: true,
    })
  })

  test("all of its state is in the core's store, and no row holds another", async () => {
    const service = await load(name)
    const { createState } = await import(`../../../src/sandbox/${name}/state.ts`)
    let runtime!: Runtime
    const inspected: SandboxService = { ...service, create: (given) => service.create((runtime = given)) }
    await transcriptOf(inspected, Object.values(WORKLOADS[name]))
    expect(sharedRows(runtime.store)).toEqual([])

    const store = new Store()
    const fields = Object.entries(createState({ ...runtime, store }))
    const kept = new Set<unknown>([...store.records.values(), ...[...store.tables.values()].map(({ table }) => table)])
    expect(fields.filter(([field, value]) => !(field in runtime) && !kept.has(value))).toEqual([])
  })
})

/** After a restart such a row would be a copy, which no longer follows the original. */
function sharedRows({ tables }: Store): string[] {
  const rows = new Set<unknown>([...tables.values()].flatMap(({ table }) => [...table]))
  const holdsRow = (value: object): boolean =>
    Object.values(value).some(
      (child) =>
        typeof child === 'object' && child && !ArrayBuffer.isView(child) && (rows.has(child) || holdsRow(child)),
    )
  return [...tables].filter(([, { table }]) => [...table].some(holdsRow)).map(([name]) => name)
}

describe('state that would be lost is found', () => {
  /** mintbot, with another handler of getPartner. */
  async function planted(plant: (runtime: Runtime) => () => unknown): Promise<SandboxService> {
    const service = await load('mintbot')
    return {
      ...service,
      async create(runtime) {
        const instance = await service.create(runtime)
        return { ...instance, handlers: { ...instance.handlers, getPartner: plant(runtime) } }
      },
    }
  }
  const twice: Workload = async ({ call }) => [await call('getPartner'), await call('getPartner')]

  test.each<[string, Parameters<typeof planted>[0]]>([
    [
      'in a closure',
      () =>
        (
          (calls) => () =>
            ++calls
        )(0),
    ],
    [
      'with the origin in it',
      ({ store, origin }) => {
        const saved = store.record('saved', { link: `${origin}/` })
        return () => saved
      },
    ],
  ])('%s', async (_, plant) => {
    const service = await planted(plant)
    expect(await transcriptOf(service, [twice], [true])).not.toEqual(await transcriptOf(service, [twice]))
  })

  test('in a Map', async () => {
    const service = await planted(({ store }) => {
      const saved = store.record('saved', { seen: new Map() })
      return () => saved
    })
    await expect(transcriptOf(service, [twice], [true])).rejects.toThrow('A Map is not plain data, in saved')
  })
})
