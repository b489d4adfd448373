import { cp } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { type ServiceName, SERVICES } from '../../../src/contract/names.js'
import { scratchFolder } from '../../support/cli.js'
import { judgedSandbox } from '../../support/judged-sandbox.js'
import { bareSandbox } from '../core/support.js'
import { liveIn, readSaved, type Saved } from './live-in.js'
import { type AnySandbox, createPlayer, type Player } from './player.js'
import { readEverything } from './workloads.js'

// The fixtures stand for the folders that users have. When a test here fails, mend the code and not the fixture.
const FIXTURE = fileURLToPath(new URL('fixtures/version-1', import.meta.url))

const DAY = 24 * 60 * 60

afterEach(() => void vi.useRealTimers())

/** A copy, at the moment when it was saved. */
async function copyOfFixture(name: ServiceName) {
  const stateDir = await scratchFolder()
  await cp(FIXTURE, stateDir, { recursive: true })
  const saved = await readSaved(stateDir, name)
  vi.useFakeTimers({ toFake: ['Date'], now: saved.savedAt })
  return { stateDir, saved }
}

const tablesOf = ({ core, account }: Saved) =>
  Object.entries({ core, account }).flatMap(([section, content]) =>
    Object.entries(content).flatMap(([name, rows]) =>
      Array.isArray(rows) ? [[`${section}.${name}`, rows] as const] : [],
    ),
  )

/** `table.field` for each field that all of a table's rows have. */
const fieldsOf = (saved: Saved) =>
  tablesOf(saved).flatMap(([table, rows]) =>
    Object.keys(rows[0] ?? {})
      .filter((field) => rows.every((row) => field in row))
      .map((field) => `${table}.${field}`),
  )

/** What a user finds on coming back. */
const RETURNS: Record<ServiceName, (player: Player) => Promise<void>> = {
  async mintbot({ call, control, visit }) {
    expect(await call('getOrder', { id: 1 })).toMatchObject({ status: 'deployed', external_id: 'cart-5521' })
    const open = await call('getOrder', { id: 5 })
    expect((await visit(open.checkout_url)).body).toContain('Pay')
    expect((await call('createOrder')).id).toBe(6)
    await control('advanceClock', DAY)
    expect((await call('getOrder', { id: 5 })).status).toBe('expired')
  },
  async btelo({ call, control }) {
    expect(JSON.stringify(await call('listEntitlements', { user_id: (await control('getSeed')).userId }))).toContain(
      'maps-1',
    )
    const sent = (await control('listSentEmails')).length
    await control('advanceClock', 100 * 365 * DAY)
    expect(await control('listSentEmails')).toHaveLength(sent + 2)
  },
  async mailbox({ call, visit }) {
    const [{ id }] = (await call('listMail')).outbound_mail
    const { outbound_mail: letter } = await call('getMail', { id })
    expect(letter).toMatchObject({ recipient_name: 'Registry 1', status: 'mailed' })
    expect((await visit(letter.pdf_url)).body).toMatch(/^%PDF/)
  },
  async mandate({ call }) {
    const { agents } = await call('listAgents')
    const { mandates } = await call('listAgentMandates', {
      agent_id: agents.find(({ id }: { id: string }) => id !== 'agt_93d6f0a2c418').id,
    })
    expect(mandates).toMatchObject([{ status: 'EXPIRED', max_daily_amount: '300.000000000000000001' }])
    expect((await call('getThresholds')).overrides).toMatchObject({ own_1: 1 })
  },
}

describe.each(SERVICES)("%s's lived-in state of version 1", (name) => {
  test("opens with nothing lost, and with every field that today's rows have", async () => {
    const { stateDir, saved } = await copyOfFixture(name)
    const { origin } = saved
    await (await bareSandbox(name, { stateDir })).close()
    const reopened = await readSaved(stateDir, name)
    const { core, account } = JSON.parse(JSON.stringify(saved).replaceAll(origin, reopened.origin))
    expect(reopened).toMatchObject({ core, account })

    const today = await scratchFolder()
    await liveIn(name, today)
    const lived = await readSaved(today, name)
    const unused = tablesOf(lived).filter(([table, rows]) => table.startsWith('account.') && rows.length === 0)
    expect(unused, 'Each table needs a workload that gives it rows.').toEqual([])
    const empty = tablesOf(reopened).flatMap(([table, rows]) => (rows.length === 0 ? table : []))
    const expected = fieldsOf(lived).filter((field) => !empty.some((table) => field.startsWith(`${table}.`)))
    const present = fieldsOf(reopened)
    expect(
      expected.filter((field) => !present.includes(field)),
      "A new field needs a value in its table's defaults.",
    ).toEqual([])
  })

  test('carries on, and answers as its contract says', async () => {
    const { stateDir } = await copyOfFixture(name)
    const { sandbox, fetch } = await judgedSandbox(name, { stateDir })
    await sandbox.control.clearFaults()
    const player = await createPlayer(name, () => ({ ...sandbox, fetch }) as unknown as AnySandbox)
    await RETURNS[name](player)
    await readEverything(player)
    expect(player.answers.filter((answer) => answer.includes('{"refusal":5'))).toEqual([])
  })
})
