import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { isErrorEvent, isTerminalEvent } from '../../client/stream.js'
import { parseJson } from '../../contract/json.js'
import type { Evidence, Stream } from '../../contract/operation.js'
import { type Remark, severityOf } from './body.js'

/** Holds a whole event stream to its rules, and each event to `judgeEvent`. */
export function judgeStream(
  text: string,
  stream: Stream,
  evidence: Evidence,
  judgeEvent: (event: unknown, pointer: string) => Remark[],
): Remark[] {
  const messages: EventSourceMessage[] = []
  createParser({ onEvent: (message) => void (message.data && messages.push(message)) }).feed(text)
  const remark = (pointer: string, expected: string, received: string): Remark => ({
    check: 'stream_conformance',
    severity: severityOf(evidence),
    evidence,
    pointer,
    expected,
    received,
  })

  const remarks: Remark[] = []
  for (const [index, { event: name, data }] of messages.entries()) {
    if (data === stream.sentinel) return remarks
    const event = parseJson(data)
    if (isErrorEvent(stream, name, event)) return [...remarks, remark(`/${index}`, 'an event', 'an error event')]
    if (event === undefined) remarks.push(remark(`/${index}`, 'JSON', 'other text'))
    else for (const each of judgeEvent(event, `/${index}`)) remarks.push(each)
    if (isTerminalEvent(stream, event)) return remarks
  }
  const ending = stream.sentinel ?? stream.terminalTypes?.join(' or ')
  return [...remarks, remark(`/${messages.length}`, `a stream that ends with ${ending}`, 'one that was cut short')]
}
