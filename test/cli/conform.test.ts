import { readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createClient } from '../../src/services/mintbot/index.js'
import { loadSpec } from '../../src/spec/load.js'
import { externalHost, rewriting } from '../conformance/support.js'
import { runCli, scratchFolder, startCli } from '../support/cli.js'

test('with no target, it checks a sandbox and leaves the keys of the shell alone', async () => {
  const { code, stdout, stderr } = await runCli(['conform', 'mintbot'], { MINTBOT_API_KEY: 'mo_live_of_the_shell' })
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^Checking mintbot: \d+ checks\n$/)])
  const { size } = loadSpec('mintbot').operations
  expect(stdout).toMatch(
    RegExp(`^mintbot \\(sandbox\\): conforms\n.*\nConforms: ${size} of ${size} operations checked\\.\n$`, 's'),
  )
})

test('a failing host exits with 1, in plain text and three files, none of which has the key', async () => {
  const { proxy, env } = await externalHost('mintbot', rewriting({ getPartner: (json) => void (json.id = 'one') }))
  const folder = await scratchFolder()
  await writeFile(
    join(folder, '.env'),
    Buffer.from(`\ufeffexport MINTBOT_API_KEY="${env.MINTBOT_API_KEY}"\r\n`, 'utf16le'),
  )
  const files = ['json', 'junit', 'html'].map((kind) => [`--${kind}`, join(folder, 'new', kind)])

  const { code, stdout, stderr } = await runCli(
    ['conform', 'mintbot', '--base-url', proxy.baseUrl, '--dotenv', join(folder, '.env'), ...files.flat()],
    {
      MINTBOT_API_KEY: 'the-file-wins',
    },
  )
  expect(code).toBe(1)
  expect(stdout).toContain(
    [
      '  FAIL Partner.id is not as the contract has it: expected integer, received string.',
      '    in getPartner 200 /id',
      `    curl ${proxy.baseUrl}/partner -H "Authorization: Bearer $MINTBOT_API_KEY"`,
    ].join('\n'),
  )
  const written = await Promise.all(files.map(([, file]) => readFile(file, 'utf8')))
  expect(JSON.parse(written[0])).toMatchObject({ exitCode: 1 })
  for (const text of written) expect(text).toContain('/id')
  for (const text of [stdout, stderr, ...written]) expect(text).not.toContain(env.MINTBOT_API_KEY)
})

test('a dry run prints the plan and sends nothing', async () => {
  const { proxy, env, requests } = await externalHost('mintbot')
  const { code, stdout } = await runCli(
    ['conform', 'mintbot', '--base-url', proxy.baseUrl, '--allow', 'destroy', '--dry-run'],
    env,
  )
  expect([code, requests]).toEqual([0, []])
  expect(stdout).toContain(
    'scenario a DNS record is set, moved and deleted: listDnsRecords, upsertDnsRecord, deleteDnsRecord',
  )
  expect(stdout).toMatch(/would skip \d+ checks: it needs --allow spend/)
})

test('a dry run writes its plan for --json, and says that the other report flags write nothing', async () => {
  const folder = await scratchFolder()
  const flags = ['json', 'junit', 'html', 'learn'].flatMap((flag) => [`--${flag}`, join(folder, flag)])
  const { code, stderr } = await runCli(['conform', 'mintbot', '--dry-run', ...flags])
  expect([code, await readdir(folder)]).toEqual([0, ['json']])
  expect(stderr.match(/--\w+(?= wrote no file)/g)).toEqual(['--junit', '--html', '--learn'])

  const { dryRun, services } = JSON.parse(await readFile(join(folder, 'json'), 'utf8'))
  expect([dryRun, services]).toMatchObject([true, [{ service: 'mintbot', requests: expect.any(Number) }]])
  expect(services[0].checks).toContainEqual(expect.objectContaining({ name: 'getPartner', outcome: 'planned' }))
})

test('Ctrl-C in the middle of a write cleans up, reports, and exits with 2', async () => {
  const host = await externalHost('mintbot', async (request, forward) => {
    if (request.operation?.id === 'upsertDnsRecord') {
      cli.child.kill('SIGINT')
      await cli.printed('Cleaning up.')
    }
    return forward(request)
  })
  const cli = startCli(['conform', 'mintbot', '--base-url', host.proxy.baseUrl, '--allow', 'destroy'], host.env)
  expect(await cli.finished).toMatchObject({ code: 2, stdout: expect.stringContaining('the run was interrupted') })
  expect(host.requests.at(-1)?.operation?.id).toBe('deleteDnsRecord')
  expect((await createClient(host.clientOptions).listDnsRecords()).items).toEqual([])
})

test('a run that is killed in the middle of a change has already said how to undo it', async () => {
  const host = await externalHost('btelo', async (request, forward) => {
    const reply = await forward(request)
    if (request.operation?.id === 'updateProfile') cli.child.kill('SIGKILL')
    return reply
  })
  const profile = await (
    await host.sandbox.fetch(`${host.sandbox.baseUrl}/api/profile`, {
      headers: { authorization: `Bearer ${host.env.BTELO_USER_TOKEN}` },
    })
  ).json()
  const cli = startCli(['conform', 'btelo', '--base-url', host.proxy.baseUrl, '--allow', 'destroy'], host.env)
  const { code, stdout, stderr } = await cli.finished
  expect([code, stdout]).toEqual([null, ''])
  expect(stderr).toContain(`It was: {"name":"${profile.name}"}`)
  expect(stderr).toMatch(new RegExp(`curl .*PUT.*\\$BTELO_USER_TOKEN.*{"name":"${profile.name}"}`))
})

test('a reader that leaves early, as with 2>&1 | head, changes neither the run nor its exit code', async () => {
  const file = join(await scratchFolder(), 'report.json')
  const { child, finished } = startCli(['conform', 'mintbot', '--no-dredd', '--json', file])
  child.stdout.destroy()
  child.stderr.destroy()
  expect((await finished).code).toBe(0)
  expect(JSON.parse(await readFile(file, 'utf8')).verdict).toBe('conforms')
})
