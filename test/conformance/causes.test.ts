import { expect, test } from 'vitest'
import { renderJunit } from '../../src/conformance/reports/junit.js'
import { renderMarkdown } from '../../src/conformance/reports/markdown.js'
import { renderSummary } from '../../src/conformance/reports/terminal.js'
import { externalHost, rewriting } from './support.js'

const plain = (report) => renderSummary(report, (_style, text) => text)
const withJson = (reply, body) => ({ ...reply, body: Buffer.from(JSON.stringify(body)) })

test('errors in another envelope are one cause, and the report says what was fine', async () => {
  const { check } = await externalHost('mandate', async (request, forward) => {
    const reply = await forward(request)
    return reply.status < 400 ? reply : withJson(reply, { detail: 'No.' })
  })
  const { causes, findings, report } = await check()
  expect(findings.length).toBeGreaterThan(50)
  expect(causes).toMatchObject([
    {
      id: 'other_shape:detail',
      severity: 'failure',
      summary: "Errors have detail, and none of the contract's fields.",
    },
  ])
  expect(plain(report)).toContain('FINE every successful reply matched')
  expect(plain(report).split('\n').length).toBeLessThan(15)
})

test('a wrong guess comes before a failure, and a shared schema or a lax query is one cause', async () => {
  const rewrite = rewriting({
    getProfile: (profile) => void (profile.provider = 1),
    getCurrentUser: (profile) => void (profile.provider = 1),
    listTiers: (tiers, reply) => withJson(reply, { data: tiers }),
    getAiQuota: (quota, reply) => withJson(reply, { data: quota }),
  })
  const { check } = await externalHost('btelo', (request, forward) => {
    if (request.url.searchParams.get('month')?.includes('%')) request.url.searchParams.delete('month')
    return rewrite(request, forward)
  })
  const { causes, report } = await check()
  expect(causes.map(({ id, severity, operations }) => [id, severity, operations])).toEqual([
    ['wrapped:data', 'drift', ['getAiQuota', 'listTiers']],
    ['wrong_value:Profile.provider:number', 'failure', ['getCurrentUser', 'getProfile']],
    ['accepts_invalid:query', 'drift', ['listAiUsage']],
  ])
  expect(plain(report)).toMatch(/\nDoes not conform, and the contract is wrong in 2 operations: /)
})

test('under a rate limit, the reads are reported within a minute and before any probe', async () => {
  const { check, clock } = await externalHost(
    'mailbox',
    rewriting({ listRules: ({ rules }, reply) => withJson(reply, { items: rules }) }),
  )
  const early = []
  const { checks } = await check({
    onProgress: ({ causes }) => causes && early.push([clock.now(), causes.map(({ id }) => id)]),
  })
  expect(early).toEqual([[0, ['wrong_guess:RuleList.rules']]])
  expect(clock.now()).toBeGreaterThan(60_000)
  const stages = checks.map(({ stage }) => stage)
  expect(stages.lastIndexOf('read')).toBeLessThan(stages.indexOf('probe'))
})

test.each([
  ['mailbox', 100_000],
  ['btelo', 50],
] as const)("for %s, a rate of %i takes the place of the vendor's limit", async (name, rate) => {
  const { check, clock, requests } = await externalHost(name)
  await check({ rate })
  expect(Math.floor(clock.now() / 61_000)).toBe(Math.floor((requests.length - 1) / rate))
})

test('the Markdown keeps text as text, and JUnit has times', async () => {
  const { report, causes, checks } = await (
    await externalHost('mintbot', rewriting({ getPartner: (json) => void (json.id = 'one') }))
  ).check()
  causes[0].summary = '<img src=x> | [a](https://example.com) `b` @c\n# d'
  expect(renderMarkdown(report)).toContain(
    '| failure | \\<img src=x\\> \\| \\[a\\](https\\://example.com) \\`b\\` \\@c \\# d | in getPartner |',
  )

  checks.forEach((each, index) => (each.durationMs = index === 0 ? 1500 : 0))
  const tags = renderJunit(report).match(/<test(suites?|case) [^>]*>/g)
  expect(tags.map((tag) => /time="([^"]*)"/.exec(tag)[1]).slice(0, 4)).toEqual(['1.500', '1.500', '1.500', '0.000'])
})
