import { describe, expect, it } from 'vitest'
import { judged } from '../conformance/judged.js'
import { collect, stubbed } from './support.js'

const SSE = { 'content-type': 'text/event-stream' }
const head = { id: 'c', object: 'chat.completion.chunk', created: 1, model: 'm' }
const frame = (...choices: [index: number, reason: string | null][]) =>
  `data: ${JSON.stringify({ ...head, choices: choices.map(([index, finish_reason]) => ({ index, delta: {}, finish_reason })) })}\n\n`
const [going, stopped] = [frame([0, null]), frame([0, 'stop'])]
const NO_EVENTS = [
  ': hi',
  'data:',
  'data: \ndata:',
  'data: null',
  'data: {}',
  'data: : hi',
  'event: ping\ndata: 1',
  'data: keep-alive',
  'data: {"type":"ping"}',
  'id: 1',
]

function read(events: string) {
  const respond = () => new Response(events, { headers: SSE })
  return collect(
    stubbed('btelo', respond, { validate: 'strict' }).client.createChatCompletion({
      body: { messages: [], stream: true },
    }),
  )
}

const judge = async (events: string) => (await judged('btelo', 'createChatCompletion', 200, events, SSE)).findings

describe.each<[string, string, number]>([
  ['its finish_reason and no [DONE]', going + stopped, 2],
  ['a last chunk without choices', stopped + frame(), 2],
  ['two choices that have both stopped', frame([0, null], [1, null]) + stopped + frame([1, 'length']), 3],
  ['no blank line after its last frame', going + stopped.trim(), 2],
  ['a space after [DONE]', `${going}data: [DONE] \n\n`, 1],
  ['frames that carry no event', [going.trim(), ...NO_EVENTS, stopped].join('\n\n'), 2],
])('a chat stream with %s', (_, events, count) => {
  it('is complete', async () => expect(await read(events)).toHaveLength(count))
  it('is complete for the judge', async () => expect(await judge(events)).toEqual([]))
})

describe.each([
  ['no finish_reason', going],
  ['an empty finish_reason', frame([0, ''])],
  ['one choice of two still going', frame([1, null]) + stopped],
  ['half a frame after its finish_reason', stopped + going.slice(0, 30)],
  ['nothing but frames that carry no event', NO_EVENTS.join('\n\n')],
])('a chat stream with %s', (_, events) => {
  it('was cut short', () => expect(read(events)).rejects.toMatchObject({ name: 'ConnectionError' }))
  it('was cut short for the judge', async () =>
    expect(await judge(events)).toMatchObject([{ received: 'one that was cut short' }]))
})

it('throws on an error frame that has no data', async () => {
  await expect(read(`${stopped}event: error\ndata:\n\n`)).rejects.toMatchObject({ name: 'ApiError' })
})
