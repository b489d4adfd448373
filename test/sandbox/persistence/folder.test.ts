import { existsSync } from 'node:fs'
import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { sha256 } from '../../../src/sandbox/core/persistence/snapshot.js'
import { start } from '../../../src/sandbox/core/start.js'
import { startSandbox } from '../../../src/sandbox/index.js'
import { service as mintbot } from '../../../src/sandbox/mintbot/index.js'
import { createClient as mailboxClient } from '../../../src/services/mailbox/index.js'
import { createClient } from '../../../src/services/mintbot/index.js'
import { eventually, scratchFolder } from '../../support/cli.js'
import { serve } from '../../support/server.js'
import { bareSandbox } from '../core/support.js'
import { letter } from '../mailbox/support.js'
import { DAY, purchase } from '../mintbot/support.js'
import { readSaved } from './live-in.js'

afterEach(() => void vi.useRealTimers())

async function open(stateDir: string, options = {}) {
  const sandbox = await bareSandbox('mintbot', { stateDir, ...options })
  const client = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials })
  return { ...sandbox, client, order: () => client.createOrder({ body: purchase }) }
}

/** A folder in which one order was saved. */
async function savedOrder() {
  const stateDir = await scratchFolder()
  const { order, close } = await open(stateDir)
  await order()
  await close()
  return { stateDir, file: join(stateDir, 'mintbot.json') }
}

/** Changes a state as another release would have written it, with the right checksum. */
function rewritten(text: string, change: (state: ReturnType<typeof JSON.parse>) => unknown) {
  const state = JSON.parse(text)
  delete state.checksum
  change(state)
  return JSON.stringify({ ...state, checksum: sha256(JSON.stringify(state)) })
}

async function savedLetter() {
  const stateDir = await scratchFolder()
  const sandbox = await bareSandbox('mailbox', { stateDir })
  const apiKey = (await sandbox.control.getSeed()).agentKey
  await mailboxClient({ baseUrl: sandbox.baseUrl, apiKey, instructionsVersion: 1 }).sendMail({ body: letter })
  return { stateDir, sandbox, files: join(stateDir, 'mailbox.files') }
}

test('a change is saved without a close, also one that touches no table', async () => {
  const stateDir = await scratchFolder()
  const { control, order } = await open(stateDir)
  await order()
  await expect
    .poll(() => readSaved(stateDir, 'mintbot'), { timeout: 30_000 })
    .toMatchObject({ account: { orders: [{ id: 1 }] } })
  await control.setDeployQuota(77)
  await expect
    .poll(() => readSaved(stateDir, 'mintbot'), { timeout: 30_000 })
    .toMatchObject({ account: { partner: { deployQuota: 77 } } })
})

test('a restart hands out the key that was rotated in, and a reset the seeded one', async () => {
  const stateDir = await scratchFolder()
  const first = await open(stateDir)
  const rotated = await first.control.rotateApiKey()
  await first.close()

  const second = await bareSandbox('mintbot', { stateDir })
  expect(second.credentials).toEqual(rotated)
  await second.reset()
  expect(second.credentials).toEqual(first.credentials)
})

test('what fell due during a stop has happened by the first request', async () => {
  const { stateDir } = await savedOrder()
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + DAY * 1000 })
  const { client } = await open(stateDir)
  expect((await client.getOrder({ id: 1 })).status).toBe('expired')
})

test('the clock does not go back on a machine whose own is behind', async () => {
  const before = Date.now()
  const { stateDir } = await savedOrder()
  vi.useFakeTimers({ toFake: ['Date'], now: before - DAY * 1000 })
  const { control } = await open(stateDir)
  expect(Date.parse(await control.getTime())).toBeGreaterThanOrEqual(before)
})

test('an attempt that a stop cut short is made again, by the next run that has a receiver', async () => {
  const stateDir = await scratchFolder()
  const receiver = await serve((_, response, index) => index > 0 && response.end())
  const first = await open(stateDir, { forwardTo: receiver.origin })
  await first.order()
  await eventually(() => receiver.requests.length === 1)
  await first.close()
  await (await open(stateDir)).close()

  const { control } = await open(stateDir, { forwardTo: receiver.origin })
  await control.flushWebhooks()
  expect(await control.listDeliveries()).toMatchObject([{ state: 'delivered', attempts: [{ status: 200 }] }])
})

test('a reset empties the saved state and its files at once', async () => {
  const { stateDir, sandbox, files } = await savedLetter()
  await eventually(async () => existsSync(files) && (await readdir(files)).length === 1)
  await sandbox.reset()
  expect((await readSaved(stateDir, 'mailbox')).account.letters).toEqual([])
  expect(await readdir(files)).toEqual([])
})

test.skipIf(process.platform === 'win32')('a new folder is kept from other users and from git', async () => {
  const stateDir = join(await scratchFolder(), 'a', 'state')
  await (await open(stateDir)).close()
  const modeOf = async (path: string) => (await stat(path)).mode & 0o777
  expect([await modeOf(stateDir), await modeOf(join(stateDir, 'mintbot.json'))]).toEqual([0o700, 0o600])
  expect(await readdir(stateDir)).toEqual(['.gitignore', 'mintbot.json'])
})

test.each<[string, (text: string) => string, string]>([
  ['empty', () => '', 'is damaged: it is empty'],
  ['cut short', (text) => text.slice(0, 500), 'is damaged: it is cut short'],
  ['other JSON', () => '[]', 'is damaged: it does not name its format'],
  ['changed', (text) => text.replace('"s1"', '"s2"'), 'is damaged: its content does not match its checksum'],
  [
    'of a later version',
    (text) => text.replace('"version":1', '"version":2'),
    'newer release of api-quartet: its format has version 2',
  ],
  [
    'with an unknown table',
    (text) => rewritten(text, ({ account }) => (account.coupons = [])),
    'newer release of api-quartet: it holds "coupons"',
  ],
  [
    'with an unknown task',
    (text) => rewritten(text, ({ core }) => (core.tasks[0].name = 'remind')),
    'newer release of api-quartet: it schedules "remind"',
  ],
  ["another service's", (text) => rewritten(text, (state) => (state.service = 'btelo')), 'belongs to btelo'],
])('a state that is %s is refused with the cause, and left as it is', async (_, spoil, cause) => {
  const { stateDir, file } = await savedOrder()
  const spoilt = spoil(await readFile(file, 'utf8'))
  await writeFile(file, spoilt)
  await expect(startSandbox('mintbot', { stateDir })).rejects.toMatchObject({
    name: 'UsageError',
    message: expect.stringContaining(cause),
  })
  expect([await readFile(file, 'utf8'), await readdir(stateDir)]).toEqual([spoilt, ['mintbot.json']])
})

test('a PDF that is changed or missing is damage too', async () => {
  const { stateDir, sandbox, files } = await savedLetter()
  await sandbox.close()
  const pdf = join(files, (await readdir(files))[0]!)
  await writeFile(pdf, 'other')
  await expect(startSandbox('mailbox', { stateDir })).rejects.toThrow(`its file ${pdf} has been changed`)
  await rm(pdf)
  await expect(startSandbox('mailbox', { stateDir })).rejects.toThrow(`its file ${pdf} is missing`)
})

test('a state that an editor has indented, with CRLF and a byte-order mark, opens', async () => {
  const { stateDir, file } = await savedOrder()
  const indented = JSON.stringify(JSON.parse(await readFile(file, 'utf8')), null, 2)
  await writeFile(file, `\ufeff${indented.replaceAll('\n', '\r\n')}`)
  expect((await (await open(stateDir)).order()).id).toBe(2)
})

test('a later release gives its new tables and fields their defaults, and an earlier one keeps such fields', async () => {
  const stateDir = await scratchFolder()
  async function runRelease(isLater: boolean) {
    const sandbox = await start(
      {
        ...mintbot,
        create(runtime) {
          const { store } = runtime
          store.record('settings', isLater ? { size: 1, colour: 'red' } : { size: 2 })
          store
            .table<{ id: number; tags?: string[] }>('things', { defaults: isLater ? { tags: [] } : {} })
            .insert({ id: isLater ? 8 : 7 })
          return mintbot.create(runtime)
        },
      },
      { stateDir },
    )
    await sandbox.close()
    const { settings, things, prices } = (await readSaved(stateDir, 'mintbot')).account
    return { settings, things, prices }
  }
  const { prices } = await runRelease(false)
  const file = join(stateDir, 'mintbot.json')
  await writeFile(
    file,
    rewritten(await readFile(file, 'utf8'), ({ account }) => delete account.prices),
  )

  const upgraded = { settings: { size: 2, colour: 'red' }, things: [{ id: 7, tags: [] }], prices }
  expect(await runRelease(true)).toEqual(upgraded)
  expect(await runRelease(false)).toEqual(upgraded)
})

test('a path that cannot be a folder is refused', async () => {
  const { file } = await savedOrder()
  await expect(startSandbox('mintbot', { stateDir: file })).rejects.toThrow(`The state folder ${file} cannot be used`)
  await expect(startSandbox('mintbot', { stateDir: '' })).rejects.toThrow('stateDir must be the path of a folder')
})

test('a save that fails is reported once, spares the last one, and is made up for', async () => {
  const { stateDir, file } = await savedOrder()
  const report = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { order } = await open(stateDir)
  await mkdir(`${file}.tmp`)
  await order()
  await eventually(() => report.mock.calls.length > 0)
  expect((await readSaved(stateDir, 'mintbot')).account.orders).toHaveLength(1)

  await rm(`${file}.tmp`, { recursive: true })
  await eventually(() => report.mock.calls.length > 1)
  expect(report.mock.calls.flat()).toEqual([
    expect.stringContaining(`could not be saved to ${file}: E`),
    expect.stringContaining('again'),
  ])
  expect((await readSaved(stateDir, 'mintbot')).account.orders).toHaveLength(2)
})

test('close rejects if the last save fails, and frees the folder', async () => {
  const { stateDir, file } = await savedOrder()
  const { control, close } = await startSandbox('mintbot', { stateDir })
  await mkdir(`${file}.tmp`)
  await control.setDeployQuota(1)
  await expect(close()).rejects.toThrow('The state could not be saved')
  expect(await readdir(stateDir)).toEqual(['mintbot.json', 'mintbot.json.tmp'])
})
