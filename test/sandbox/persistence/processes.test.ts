import { statSync, watch } from 'node:fs'
import { readdir, rm, utimes, writeFile } from 'node:fs/promises'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { lock } from '../../../src/sandbox/core/persistence/lock.js'
import { startSandbox } from '../../../src/sandbox/index.js'
import { createClient } from '../../../src/services/mintbot/index.js'
import { eventually, scratchFolder, startCli } from '../../support/cli.js'
import { bareSandbox } from '../core/support.js'
import { purchase } from '../mintbot/support.js'
import { readSaved } from './live-in.js'

test('a second process is refused, and after kill -9 during a save the state opens whole', async () => {
  const stateDir = await scratchFolder()
  const { credentials } = await bareSandbox('mintbot')
  const { child, output, printed, finished } = startCli(['sandbox', 'mintbot', '--port', '0', '--state', stateDir])
  await printed('Ready.')
  for (const name of ['mintbot', 'btelo'] as const) {
    await expect(startSandbox(name, { stateDir })).rejects.toThrow(`is in use by process ${child.pid} on`)
  }

  const baseUrl = /http:\/\/[\d.:]+\/api\/v1/.exec(output.stdout)![0]
  await fetch(new URL('/__sandbox/setDeployQuota', baseUrl), { method: 'POST', body: '[1000000]' })
  // The kill comes as the third save begins to write.
  let saves = 0
  const watcher = watch(stateDir, (event, name) => {
    if (name === 'mintbot.json' && event === 'rename') saves++
    else if (name === 'mintbot.json.tmp' && event === 'change' && saves >= 2) child.kill('SIGKILL')
  })
  onTestFinished(() => watcher.close())
  const doomed = createClient({ baseUrl, ...credentials, maxRetries: 0 })
  const place = (client: typeof doomed, n: number) =>
    client.createOrder(
      { body: { ...purchase, success_url: `https://example.com/${'a'.repeat(1900)}` } },
      { idempotencyKey: `order-${n}` },
    )
  await expect(async () => {
    for (let n = 1; ; n++) await place(doomed, n)
  }).rejects.toMatchObject({ name: 'ConnectionError' })
  await finished

  const sandbox = await bareSandbox('mintbot', { stateDir })
  const client = createClient({ baseUrl: sandbox.baseUrl, ...credentials })
  const kept = (await client.listOrders()).items[0]!.id
  const { account, core } = await readSaved(stateDir, 'mintbot')
  // Each order's slot, expiry and idempotency key were saved with it.
  expect([account.counters, core.tasks, core.replays]).toMatchObject([
    { deploysUsed: kept },
    { length: kept },
    { length: kept },
  ])
  expect([(await place(client, kept)).id, (await place(client, kept + 1)).id]).toEqual([kept, kept + 1])
})

test('within a process, different services share a folder, and the same one is refused', async () => {
  const stateDir = await scratchFolder()
  await Promise.all([bareSandbox('mintbot', { stateDir }), bareSandbox('mandate', { stateDir })])
  await expect(startSandbox('mintbot', { stateDir })).rejects.toThrow(
    'in use by another mintbot sandbox in this process',
  )
})

test.each([
  ['another machine or container', JSON.stringify({ pid: 1, host: 'elsewhere' })],
  ['a process whose id was given to another', JSON.stringify({ pid: process.pid, host: hostname() })],
  ['a process that died while writing it', ''],
])('a claim that was left by %s is cleared once it has lain still', async (_, owner) => {
  const folder = await scratchFolder()
  await writeFile(join(folder, 'mintbot.0123456789ab.lock'), owner)
  await (await lock(folder, 'mintbot', 1)).release()
  expect(await readdir(folder)).toEqual([])
})

test('a sandbox whose claim was taken away writes no more', async () => {
  const stateDir = await scratchFolder()
  const { control, close } = await startSandbox('mintbot', { stateDir })
  for (const name of await readdir(stateDir)) await rm(join(stateDir, name))
  await control.setDeployQuota(1)
  await expect(close()).rejects.toThrow('another process has taken it over')
  expect(await readdir(stateDir)).toEqual([])
})

test('a claim is rewritten only while another process is waiting for a sign of life', async () => {
  const folder = await scratchFolder()
  const held = await lock(folder, 'mintbot')
  onTestFinished(held.release)
  const claim = join(folder, (await readdir(folder))[0]!)
  await utimes(claim, 0, 0)

  // The claim in a second folder shows that a round of checks has passed, as its timer started later.
  const contested = await scratchFolder()
  onTestFinished((await lock(contested, 'mintbot')).release)
  const contestedClaim = join(contested, (await readdir(contested))[0]!)
  // Every release writes its own claim, and then watches the time of the others'.
  await writeFile(join(contested, 'btelo.0123456789ab.lock'), '')
  for (let round = 0; round < 2; round++) {
    await utimes(contestedClaim, 0, 0)
    await eventually(() => statSync(contestedClaim).mtimeMs > 0)
  }
  expect(statSync(claim).mtimeMs).toBe(0)
})
