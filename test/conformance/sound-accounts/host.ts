import { onTestFinished } from 'vitest'
import type { Fetch } from '../../../src/client/options.js'
import { createRouter } from '../../../src/conformance/judge/router.js'
import { resolveOptions, type ConformOptions } from '../../../src/conformance/runner/options.js'
import { loadSuite } from '../../../src/conformance/services/index.js'
import type { Check } from '../../../src/conformance/suite/check.js'
import { runService } from '../../../src/conformance/suite/run-service.js'
import { EXTERNAL, type Timer } from '../../../src/conformance/suite/target.js'
import type { Operation } from '../../../src/contract/operation.js'
import type { SandboxService } from '../../../src/sandbox/core/service.js'
import { start } from '../../../src/sandbox/core/start.js'
import type { Store } from '../../../src/sandbox/core/store.js'
import type { Sandbox, ServiceName } from '../../../src/sandbox/index.js'
import { mapValues } from '../../../src/util/json.js'
import { virtualTimer } from '../support.js'

/** Every row of every table, and every record, by the table's name and the row's id. */
export type Snapshot = Map<string, Record<string, unknown>>

/** Fills a sandbox. It may give credentials to use in place of the seeded ones. */
export type Arrange<Name extends ServiceName> = (sandbox: Sandbox<Name>) => Promise<Record<string, string> | void>

export interface Call {
  operation: Operation
  /** Hands the request to the sandbox, or to another host. */
  forward: (to?: Fetch) => Promise<Response>
}
export type Network = (call: Call, clock: Timer) => Promise<Response>

/** A sandbox whose whole state can be read, and that the suite reaches in process as an external host. */
export async function soundHost<Name extends ServiceName>(name: Name, arrange?: Arrange<Name>) {
  const api = await loadSuite(name)
  const { service } = (await import(`../../../src/sandbox/${name}/index.ts`)) as { service: SandboxService }
  let store: Store
  const create: SandboxService['create'] = (runtime) => service.create({ ...runtime, store: (store = runtime.store) })
  const sandbox = (await start({ ...service, create }, {})) as Sandbox<Name>
  onTestFinished(() => sandbox.close())
  const { baseUrl } = sandbox
  const route = createRouter(api.service.contract, baseUrl)
  const credentials = (await arrange?.(sandbox)) ?? sandbox.credentials

  function snapshot(): Snapshot {
    const rows = [...store.tables].flatMap(([table, each]) => [...each.table].map((row) => [`${table} ${row.id}`, row]))
    return structuredClone(new Map([...rows, ...store.records] as [string, Record<string, unknown>][]))
  }

  async function check(
    options: ConformOptions & { network?: Network; select?: (check: Check) => boolean; only?: string[] } = {},
  ) {
    const { network = ({ forward }) => forward(), select, only } = options
    const clock = virtualTimer()
    const askedFor = new Map<unknown, string>()
    const notices: string[] = []
    const fetch: Fetch = (url, init) => {
      const operation = route(init.method ?? 'GET', url)?.operation as Operation
      async function forward(to: Fetch = sandbox.fetch): Promise<Response> {
        const response = await to(url, init)
        if (operation.method !== 'POST' || typeof init.body !== 'string') return response
        for (const [, id] of (await response.clone().text()).matchAll(/"id":"(.+?)"/g))
          if (!askedFor.has(id)) askedFor.set(id, init.body)
        return response
      }
      return network({ operation, forward }, clock)
    }
    const held = mapValues(api.service.credentials, (_source, option) =>
      (only?.includes(option) ?? true) ? (credentials[option] ?? '') : '',
    )
    const settings = resolveOptions({ dredd: false, onNotice: ({ text }) => notices.push(text), ...options })
    const before = snapshot()
    const { report } = await runService(
      api,
      { ...EXTERNAL, baseUrl, credentials: held, fetch, timer: clock },
      settings,
      select,
    )
    return { ...report, notices, askedFor, before, after: snapshot(), waitedMs: clock.now() }
  }
  return { api, sandbox, check }
}
