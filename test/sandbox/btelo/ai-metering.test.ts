import { expect, test } from 'vitest'
import { DAY, refusal, setUp } from './support.js'

const video = { body: { model: 'MiniMax-Hailuo-02', prompt: 'Fog', resolution: '1080P', duration: 6 } } as const
const search = { body: { query: 'cairns' } }

test('calls draw on the allowance, then on the wallet, and never overdraw when they come at once', async () => {
  const { client } = await (await setUp()).newUser({ walletCredits: 100 })
  const outcomes = await Promise.all([1, 2, 3].map(() => refusal(client.generateVideo(video))))
  expect(outcomes.sort()).toEqual([402, 'accepted', 'accepted'])
  expect(await client.getAiQuota()).toMatchObject({ monthly_used: 200, monthly_remaining: 0, wallet_balance: 60 })
  expect((await client.listAiUsage()).usage).toMatchObject([{ credits: 120 }, { credits: 120 }])
})

test('a new month brings a new allowance, and keeps the usage of the last', async () => {
  const { client, control } = await setUp()
  await client.searchWeb(search)
  const { month } = await client.getAiQuota()
  await control.advanceClock(31 * DAY)
  expect(await client.getAiQuota()).toMatchObject({ monthly_used: 0, monthly_remaining: 4000 })
  expect((await client.listAiUsage()).usage).toEqual([])
  expect((await client.listAiUsage({ month })).usage).toMatchObject([{ endpoint: '/v1/coding_plan/search' }])
})

test('text is charged by its tokens at the listed rates, rounded up', async () => {
  const { client } = await setUp()
  const { usage } = await client.createChatCompletion({
    body: { messages: [{ role: 'user', content: 'x'.repeat(40_000) }] },
  })
  const [{ input_per_1k, output_per_1k }] = (await client.getAiPricing()).chat!
  const { prompt_tokens: input_tokens, completion_tokens: output_tokens } = usage!
  const credits = Math.ceil((input_tokens! * input_per_1k! + output_tokens! * output_per_1k!) / 1000)
  expect(credits).toBe(6)
  expect((await client.listAiUsage()).usage).toMatchObject([
    { product: 'trailnotes', input_tokens, output_tokens, credits },
  ])
})

test('a token needs a registered product, and a signed call is not metered', async () => {
  const { client, clientWith } = await setUp()
  expect(await refusal(clientWith({ product: 'constructor' }).generateVideo(video))).toBe(400)
  expect(await refusal(client.generateVideo(video, { headers: { 'Btelo-Product': '' } }))).toBe(400)
  await client.generateVideo(video, { auth: 'hmac' })
  expect((await client.getAiQuota()).monthly_used).toBe(0)
})

test.each([502, 504])('a video that ends in %i costs nothing', async (status) => {
  const { client, control } = await setUp()
  await control.injectFault({ operation: 'generateVideo', mode: 'fail', status })
  expect(await refusal(client.generateVideo(video))).toBe(status)
  expect((await client.getAiQuota()).monthly_used).toBe(0)
})

test('a model that an admin disables leaves the price list and is refused', async () => {
  const { client, control } = await setUp()
  await control.setModelEnabled(video.body.model, false)
  expect((await client.getAiPricing()).video!.map(({ model }) => model)).not.toContain(video.body.model)
  expect(await refusal(client.generateVideo(video))).toBe(400)
  await control.setModelEnabled(video.body.model, true)
  expect(await refusal(client.generateVideo(video))).toBe('accepted')
})

test('the readme lists the AI routes and no others', async () => {
  const paths = (await (await setUp()).client.getAiReadme()).endpoints!.map(({ path }) => path)
  expect(paths).toEqual(expect.arrayContaining(['/api/ai/quota', '/v1/messages', '/v1/coding_plan/vlm']))
  expect(paths).not.toContain('/api/v1/tiers')
})
