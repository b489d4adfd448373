import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { isErrorEvent, isTerminalEvent } from '../../client/stream.js'
import { parseJson } from '../../contract/json.js'
import type { Evidence, Stream } from '../../contract/operation.js'
import type { Judgement } from './judgement.js'

/** Holds a whole event stream to its rules, and hands each event to `judgeEvent`. */
export function judgeStream(
  judgement: Judgement,
  { text, isAbandoned }: { text: string; isAbandoned: boolean | undefined },
  stream: Stream,
  evidence: Evidence,
  judgeEvent: (event: unknown, pointer: string) => void,
): void {
  const messages: EventSourceMessage[] = []
  createParser({ onEvent: (message) => void (message.data && messages.push(message)) }).feed(text)
  const add = (index: number, expected: string, received: string): void =>
    judgement.add({ check: 'stream_conformance', evidence, pointer: `/${index}`, expected, received })

  for (const [index, { event: name, data }] of messages.entries()) {
    if (data === stream.sentinel) return
    const event = parseJson(data)
    if (isErrorEvent(stream, name, event)) return add(index, 'an event', 'an error event')
    if (event === undefined) add(index, 'JSON', 'other text')
    else judgeEvent(event, `/${index}`)
    if (isTerminalEvent(stream, event)) return
  }
  if (isAbandoned) return
  const ending = stream.sentinel ?? stream.terminalTypes?.join(' or ')
  add(messages.length, `a stream that ends with ${ending}`, 'one that was cut short')
}
