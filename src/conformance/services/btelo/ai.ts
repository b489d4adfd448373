import { figures } from '../../../../generated/btelo/contract.js'
import { type BteloTools, newUser, sandboxScenario, scenario } from './define.js'

// On a real account each of these calls costs credits, so each asks for the least that it can.

const prompt = 'Say hi.'
const messages = [{ role: 'user' as const, content: prompt }]
// The lowest limit that the Responses format takes.
const FEW_TOKENS = 16
const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg=='

const iconSource = { body: { image: new File([Buffer.from(PIXEL, 'base64')], 'pixel.png', { type: 'image/png' }) } }

function cheapest<Row extends { model?: string }>(
  t: BteloTools,
  rows: Row[] | undefined,
  priceOf: (row: Row) => number | undefined,
): Row & { model: string } {
  const [row] = rows?.toSorted((a, b) => (priceOf(a) ?? Infinity) - (priceOf(b) ?? Infinity)) ?? []
  return { ...t.need(row, 'a price list'), model: t.need(row?.model, "a model's name") }
}

async function textModel(t: BteloTools): Promise<string> {
  return cheapest(t, (await t.client.getAiPricing()).chat, (row) => row.output_per_1k).model
}

async function collect<Event>(stream: AsyncIterable<Event>): Promise<Event[]> {
  const events: Event[] = []
  for await (const event of stream) events.push(event)
  return events
}

/** The vendor does not say which row of its price list fits which route, or how small an input may be. */
const guessedScenario: typeof scenario = (name, uses, play) => scenario(name, uses, (t) => t.guessing(() => play(t)))

export const aiScenarios = [
  scenario('a chat completion comes whole and streamed', ['createChatCompletion'], async (t) => {
    const body = { messages, max_tokens: FEW_TOKENS }
    const { usage } = await t.client.createChatCompletion({ body })
    const { prompt_tokens: sent, completion_tokens: generated } = usage ?? {}
    if (sent && generated)
      t.expect(
        'totals_add_up',
        usage,
        { total_tokens: sent + generated },
        '/usage',
        "the sum of the prompt's and the completion's tokens",
      )

    const chunks = await collect(await t.client.createChatCompletion({ body: { ...body, stream: true } }))
    const hasEnded = chunks.some(({ choices }) => choices.some((choice) => choice.finish_reason))
    t.ensure('state_transition', hasEnded, 'a stream that says why it ended')
  }),

  guessedScenario('a message comes whole and streamed', ['getAiPricing', 'createMessage'], async (t) => {
    const body = { model: await textModel(t), messages, max_tokens: FEW_TOKENS }
    const { stop_reason } = await t.client.createMessage({ body })
    t.ensure('state_transition', !!stop_reason, 'a reason for the end of the message', '/stop_reason')

    const events = await collect(await t.client.createMessage({ body: { ...body, stream: true } }))
    t.expect('state_transition', events.find(({ type }) => type !== 'ping')?.type, 'message_start')
  }),

  guessedScenario('a response is streamed from its start', ['getAiPricing', 'createResponse'], async (t) => {
    const input = [{ type: 'message', role: 'user', content: [{ type: 'input_text', text: prompt }] }]
    const body = { model: await textModel(t), input, max_output_tokens: FEW_TOKENS, stream: true }
    const [first] = await collect(await t.client.createResponse({ body }))
    t.expect('state_transition', first?.type, 'response.created', '/0/type')
  }),

  guessedScenario('the cheapest image on the price list can be made', ['getAiPricing', 'createImage'], async (t) => {
    const { model, size, quality } = cheapest(t, (await t.client.getAiPricing()).image, (row) => row.credits)
    const { data } = await t.client.createImage({ body: { model, size, quality, prompt: 'A grey square' } })
    t.expect('totals_add_up', data?.length, 1, '/data', 'one image')
  }),

  guessedScenario('the cheapest voice on the price list speaks', ['getAiPricing', 'createSpeech'], async (t) => {
    const { model } = cheapest(t, (await t.client.getAiPricing()).tts, (row) => row.credits_per_1k_chars)
    const audio = await t.client.createSpeech({ body: { model, voice: 'alloy', input: 'Hi.' } })
    t.ensure('ensure_resource_availability', audio.size > 0, 'some audio')
  }),

  guessedScenario('the cheapest video on the price list can be made', ['getAiPricing', 'generateVideo'], async (t) => {
    const { model, ...row } = cheapest(t, (await t.client.getAiPricing()).video, (each) => each.credits)
    const resolution = t.need(
      (['512P', '768P', '1080P'] as const).find((each) => each === row.resolution),
      'a resolution',
    )
    const duration = t.need(
      ([6, 10] as const).find((each) => each === row.duration),
      'a duration',
    )
    const video = await t.client.generateVideo({ body: { model, resolution, duration, prompt: 'A grey square' } })
    const url = t.need(video.download_url, "the video's address")
    t.ensure('ensure_resource_availability', URL.canParse(url), 'an address to download from', '/download_url')
  }),

  guessedScenario('written lyrics can be sung', ['getAiPricing', 'generateLyrics', 'generateMusic'], async (t) => {
    const songs = (await t.client.getAiPricing()).music?.filter((row) => row.model !== figures.lyricsModel)
    const { model } = cheapest(t, songs, (row) => row.credits)
    const { lyrics } = await t.client.generateLyrics({ body: { mode: 'write_full_song', prompt: 'A short greeting' } })
    const { data } = await t.client.generateMusic({ body: { model, prompt: 'Folk', lyrics: t.need(lyrics, 'lyrics') } })
    t.ensure('ensure_resource_availability', t.need(data?.audio, 'a track') !== '', 'some audio', '/data/audio')
  }),

  guessedScenario('an icon pack holds the macOS and iOS files', ['createIconPack'], async (t) => {
    const zip = Buffer.from(await (await t.client.createIconPack(iconSource)).arrayBuffer())
    // A zip keeps its file names uncompressed, so a host's archive need not be unpacked.
    for (const name of ['macos/icon.icns', 'ios/AppIcon.appiconset/Contents.json', 'README.txt']) {
      t.ensure('ensure_resource_availability', zip.includes(name), `an archive with ${name}`)
    }
  }),

  guessedScenario('the coding tools search and look', ['searchWeb', 'analyzeImage'], async (t) => {
    const image = `data:image/png;base64,${PIXEL}`
    const { content } = await t.client.analyzeImage({ body: { prompt: 'Name the colour.', image } })
    t.ensure('ensure_resource_availability', content !== '', 'an answer', '/content')
    const { organic } = await t.client.searchWeb({ body: { query: 'openapi specification' } })
    t.ensure('ensure_resource_availability', t.need(organic, 'a list of results').length > 0, 'a result', '/organic')
  }),

  sandboxScenario(
    'AI calls drain the allowance, then the wallet, and the usage adds up',
    ['getAiQuota', 'createIconPack', 'listAiUsage'],
    async (t) => {
      const { userId, client } = await newUser(t)
      const allowance = t.need((await client.getAiQuota()).monthly_remaining, 'the allowance')
      const price = figures.iconPackCredits
      const calls = Math.floor(allowance / price) + 1
      await t.control.setWallet(userId, calls * price - allowance)

      for (let call = 0; call < calls; call++) await client.createIconPack(iconSource)
      await t.refused('limit_enforced', client.createIconPack(iconSource), 402)
      await client.createIconPack(iconSource, { headers: { 'Btelo-Product': figures.iconPackFreeProduct } })

      const drained = { monthly_used: allowance, monthly_remaining: 0, wallet_balance: 0 }
      t.expect('totals_add_up', await client.getAiQuota(), drained)
      const rows = t.need((await client.listAiUsage()).usage, 'usage rows')
      const booked = rows.reduce((sum, { credits = 0 }) => sum + credits, 0)
      t.expect('totals_add_up', booked, calls * price, '/usage')
    },
  ),
]
