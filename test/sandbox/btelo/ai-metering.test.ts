import { expect, test } from 'vitest'
import { collect, DAY, refusal, setUp, USER_ID } from './support.js'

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

test('with the allowance used up the wallet pays, until it is empty too', async () => {
  const { client, control } = await setUp()
  await control.useUpAllowance()
  await control.setWallet(USER_ID, 1)
  expect([await refusal(client.searchWeb(search)), await refusal(client.searchWeb(search))]).toEqual(['accepted', 402])
  expect(await client.getAiQuota()).toMatchObject({ monthly_used: 4000, monthly_remaining: 0, wallet_balance: 0 })
})

test('an added model is listed, charged at its rates, and can be disabled', async () => {
  const { client, control } = await setUp()
  const chat = () => client.createChatCompletion({ body: { model: 'M3', messages: [{ role: 'user', content: 'Hi' }] } })
  expect(await refusal(chat())).toBe(400)
  await control.addModel('M3', { inputPer1k: 0, outputPer1k: 1000 })
  await control.addModel('Hailuo-3', { like: video.body.model })
  expect((await client.getAiPricing()).chat).toMatchObject([{}, { model: 'M3', output_per_1k: 1000 }])

  const { model, usage } = await chat()
  await client.generateVideo({ body: { ...video.body, model: 'Hailuo-3' } })
  expect((await client.listAiUsage()).usage).toMatchObject([
    { credits: 120 },
    { model, credits: usage!.completion_tokens },
  ])
  await control.setModelEnabled('M3', false)
  expect(await refusal(chat())).toBe(400)
  await expect(control.addModel('M3')).rejects.toThrow('There is a model M3 already.')
  await expect(control.addModel('tts-2', { like: 'tts-1', inputPer1k: 0 })).rejects.toThrow('Only a text model')
})

test('an inline image costs the same small amount whatever its size, in all three formats', async () => {
  const { client } = await setUp()
  for (const data of ['AAAA', 'A'.repeat(400_000)]) {
    const url = `data:image/png;base64,${data}`
    const turn = (part: { type: string }) => [{ role: 'user' as const, content: [part] }]
    await client.createChatCompletion({ body: { messages: turn({ type: 'image_url', image_url: { url } }) } })
    await collect(await client.createResponse({ body: { input: turn({ type: 'input_image', image_url: url }) } }))
    const source = { type: 'base64', media_type: 'image/png', data }
    await client.createMessage({
      body: { model: 'MiniMax-M2.7', max_tokens: 99, messages: turn({ type: 'image', source }) },
    })
  }
  const tokens = (await client.listAiUsage()).usage!.map(({ input_tokens }) => input_tokens!)
  expect(tokens.slice(0, 3)).toEqual(tokens.slice(3))
  expect(tokens.filter((count) => count > 85 && count < 110)).toHaveLength(6)
})

test('the readme lists the AI routes and no others', async () => {
  const paths = (await (await setUp()).client.getAiReadme()).endpoints!.map(({ path }) => path)
  expect(paths).toEqual(expect.arrayContaining(['/api/ai/quota', '/v1/messages', '/v1/coding_plan/vlm']))
  expect(paths).not.toContain('/api/v1/tiers')
})
