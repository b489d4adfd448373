import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { Secrets } from '../../src/conformance/judge/secrets.js'
import { renderHtml } from '../../src/conformance/reports/html.js'
import { renderJunit } from '../../src/conformance/reports/junit.js'
import { renderSummary } from '../../src/conformance/reports/terminal.js'
import { curlArguments } from '../../src/spec/curl.js'
import { lacks } from '../support/tools.js'
import { externalHost, rewriting } from './support.js'

const everyForm = async (report) => [
  JSON.stringify(report),
  renderJunit(report),
  await renderHtml(report),
  renderSummary(report, (_style, text) => text),
]
const shell = async (script: string, env = {}) =>
  (await promisify(execFile)('sh', ['-c', script], { env: { PATH: process.env.PATH, ...env } })).stdout

test('neither a credential nor a secret in a reply reaches any report', async () => {
  const unmarked = 'hunter2-is-short'
  const host = await externalHost(
    'btelo',
    rewriting({
      listIntegrations([first]) {
        Object.assign(first, {
          disabled: first.secret,
          [first.secret]: 1,
          is_admin: unmarked,
          backup_password: unmarked,
        })
      },
      getProfile: (json) => void (json.owner_apps = host.env.BTELO_USER_TOKEN),
      getCurrentUser: (json) => void (json.owner_apps = 'sk_9fK2mQ7xLp4Rt8Vw1Zc5Bn3H'),
    }),
  )
  const { report, findings } = await host.check({ dredd: true })
  expect(findings.length).toBeGreaterThan(4)

  const signatures = host.requests.flatMap(({ headers }) => headers['btelo-sign'] ?? [])
  const { BTELO_SECRET, BTELO_USER_TOKEN, BTELO_SESSION_TOKEN } = host.env
  for (const text of await everyForm(report)) {
    for (const secret of [
      BTELO_SECRET,
      BTELO_USER_TOKEN,
      BTELO_SESSION_TOKEN,
      unmarked,
      'sk_9fK2mQ7x',
      ...signatures,
    ]) {
      expect(text).not.toContain(secret)
    }
  }
})

test("a host's text stays text in the page, the XML and the terminal", async () => {
  const { check } = await externalHost('mintbot', rewriting({ getPartner: (json) => void (json.id = 'one') }))
  const { report, findings } = await check()
  // The judge lets no such text through, and the reports do not count on that.
  Object.assign(findings[0], { received: '<script>x()</script>]]>&', pointer: '/\u001b[2J\u0000<img src=x>' })
  const [, xml, page, terminal] = await everyForm(new Secrets().redact(report))

  expect(page).toContain('&lt;script&gt;x()')
  for (const markup of [xml, page]) expect(markup).not.toMatch(/<script|<img|\]\]>/)
  for (const text of [xml, page, terminal]) expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u)
  expect(terminal).toContain('/\\u001b[2J\\u0000<img src=x>')
})

test('JUnit shows a run that checked nothing as an error', async () => {
  const { check } = await externalHost('mintbot')
  const xml = renderJunit((await check({ env: {} })).report)
  expect(xml).toMatch(/<testsuite name="mintbot" tests="\d+" failures="0" errors="1"/)
  expect(xml).toContain('<error message="there are no credentials: set MINTBOT_API_KEY"/>')
})

test.skipIf(lacks('curl', 'openssl')).each([
  ['mintbot', 'getPartner'],
  ['btelo', 'listScheduledEmails'],
  ['btelo', 'getCurrentUser'],
] as const)(
  "the curl line of a finding on %s %s repeats the request, from the user's variables",
  async (name, operationId) => {
    const { check, env } = await externalHost(name, rewriting({ [operationId]: (json) => void (json.surprise = true) }))
    const [{ curl }] = (await check()).findings
    expect(JSON.parse(await shell(`${curl} --silent --noproxy '*'`, env))).toMatchObject({ surprise: true })
  },
)

test.skipIf(lacks('sh'))(
  'any text survives the quoting of a curl line, and each secret becomes its variable',
  async () => {
    const nasty = `it's "$(echo no)" \`echo no\` \\ $HOME ! * @file\n`
    const request = {
      method: 'PUT',
      url: `http://127.0.0.1/[a]?q='$x`,
      headers: { 'x-key': 'a top-secret b' },
      body: `${nasty}top-secret${nasty}`,
    }
    const line = curlArguments(request, [['top-secret', 'KEY']]).join(' ')
    expect(line).not.toContain('top-secret')

    const words = await shell(`curl() { printf '%s\\0' "$@"; }; ${line}`, { KEY: 'top-secret' })
    expect(words.split('\0')).toEqual([
      '--globoff',
      '-X',
      'PUT',
      request.url,
      '-H',
      'X-Key: a top-secret b',
      '--data-raw',
      request.body,
      '',
    ])
  },
)
