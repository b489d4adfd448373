import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { sampleFile } from '../../src/spec/sample-files.js'
import { externalHost } from '../conformance/support.js'
import { example, ORDER } from '../conformance/traffic/support.js'
import { runCli, scratchFolder, startCli } from '../support/cli.js'
import { sendJson, serve } from '../support/server.js'

const body = JSON.stringify(ORDER)
const KEY = { MINTBOT_API_KEY: 'mo_live_0123456789' }

test("it lists a service's operations, and one operation's flags and fields", async () => {
  const [list, read, write] = await Promise.all(
    [[], ['listOrders', '--help'], ['createOrder', '--help']].map((words) => runCli(['call', 'mintbot', ...words])),
  )
  expect(list.stdout).toMatch(/^createOrder +spend +\w/m)
  expect(read).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/GET \/orders \(read\)[^]*--status <value>[^]*--all[^]*--base-url/),
  })
  expect(write.stdout).toMatch(/--body <json>[^]*duration_months .*\(required; 1 \| 3 \| 12\)/)
})

test('on a sandbox it writes without --allow, from JSON, a file or standard input, and reads every page', async () => {
  const { sandbox } = await externalHost('mintbot')
  const folder = await scratchFolder()
  const [file, dotenv] = [join(folder, 'order.json'), join(folder, '.env')]
  await writeFile(file, Buffer.from(`\ufeff${body}`, 'utf16le'))
  await writeFile(dotenv, `MINTBOT_BASE_URL=${sandbox.baseUrl}\nMINTBOT_API_KEY=${sandbox.credentials.apiKey}`)
  async function call(words: string[], input = '') {
    const { child, finished } = startCli(['call', 'mintbot', '--dotenv', dotenv, ...words])
    child.stdin.end(input)
    const { code, stdout, stderr } = await finished
    expect([code, stderr]).toEqual([0, ''])
    return JSON.parse(stdout)
  }
  const made = await Promise.all([body, `@${file}`, '-'].map((given) => call(['createOrder', '--body', given], body)))
  const [one, all] = await Promise.all([call(['getOrder', '--id', String(made[0].id)]), call(['listOrders', '--all'])])
  expect(one).toMatchObject({ id: made[0].id, tier: 's1' })
  expect(all.map(({ id }) => id)).toEqual(expect.arrayContaining(made.map(({ id }) => id)))
})

test('elsewhere a write needs --allow for its own effect, and drift goes to standard error', async () => {
  const host = await serve(({ method }, response) =>
    sendJson(response, method === 'POST' ? 201 : 404, { ...example('mintbot', 'createOrder'), amount_cents: 'many' }),
  )
  const call = (...flags) =>
    runCli(['call', 'mintbot', 'createOrder', '--body', body, '--base-url', host.origin, ...flags], KEY)
  const writes = () => host.requests.filter(({ method }) => method === 'POST')

  expect(await call('--allow', 'write,destroy')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('add --allow spend'),
  })
  expect([writes(), host.requests[0].headers.authorization]).toEqual([[], undefined])
  const { code, stdout, stderr } = await call('--allow', 'spend', '--idempotency-key', 'mine')
  expect([code, JSON.parse(stdout).amount_cents, stderr]).toEqual([
    0,
    'many',
    'drift: at /amount_cents, expected integer, received string\n',
  ])
  expect(writes().map(({ headers }) => headers['idempotency-key'])).toEqual(['mine'])
})

test("a refusal exits with 1 and prints the host's body, and a bad flag sends nothing", async () => {
  const refusal = { error: { code: 'not_found', message: 'No such order.' } }
  const host = await serve((_request, response) => sendJson(response, 404, refusal))
  const call = (...words) => runCli(['call', 'mintbot', ...words], { ...KEY, MINTBOT_BASE_URL: host.origin })
  const [refused, ...bad] = await Promise.all([
    call('getOrder', '--id', '7'),
    call('getOrder', '--id', 'seven'),
    call('listOrders', '--staus', 'x'),
    call('createOrder', '--body', '{secret'),
  ])

  expect([refused.code, JSON.parse(refused.stdout), host.requests.length]).toEqual([1, refusal, 1])
  expect(bad.map(({ code, stderr }) => [code, stderr])).toEqual([
    [2, 'error: --id takes a number.\n'],
    [2, expect.stringContaining('Did you mean --status?')],
    [2, 'error: --body is not valid JSON. For a file, write @FILE.\n'],
  ])
})

test('it uploads a file, and prints a stream as a line for each event', async () => {
  const [mailbox, btelo] = await Promise.all([externalHost('mailbox'), externalHost('btelo')])
  const { agentKey } = await mailbox.sandbox.control.getSeed()
  const pdf = join(await scratchFolder(), 'a letter.pdf')
  await writeFile(pdf, Buffer.from(await sampleFile('a.pdf', 'application/pdf').arrayBuffer()))
  const address = {
    recipient_name: 'A',
    recipient_line1: '1 Main St',
    recipient_city: 'Austin',
    recipient_state: 'TX',
    recipient_zip: '78701',
  }
  const chat = {
    messages: [{ role: 'user', content: 'Hi' }],
    model: example('btelo', 'createChatCompletion').model,
    stream: true,
  }

  const [letter, stream] = await Promise.all([
    runCli(
      [
        'call',
        'mailbox',
        'sendMail',
        '--file',
        `document=${pdf}`,
        '--body',
        JSON.stringify(address),
        '--x-mailbox-md-version',
        '1',
      ],
      { MAILBOX_API_KEY: agentKey, MAILBOX_BASE_URL: mailbox.sandbox.baseUrl },
    ),
    runCli(
      ['call', 'btelo', 'createChatCompletion', '--body', JSON.stringify(chat), '--base-url', btelo.sandbox.baseUrl],
      btelo.env,
    ),
  ])
  expect([letter.stderr, stream.stderr]).toEqual(['', ''])
  expect(JSON.parse(letter.stdout).outbound_mail).toMatchObject({ recipient_name: 'A', page_count: 1 })
  const kinds = stream.stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).object)
  expect([kinds.length > 1, new Set(kinds)]).toEqual([true, new Set(['chat.completion.chunk'])])
})
