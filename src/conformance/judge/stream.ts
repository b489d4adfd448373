import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { StreamRules } from '../../client/stream-rules.js'
import type { Evidence, Stream } from '../../contract/operation.js'
import type { ReceivedReply } from './exchange.js'
import type { Judgement } from './finding.js'

/** Checks a whole event stream against its rules, and hands each event to `judgeEvent`. */
export function judgeStream(
  judgement: Judgement,
  { text, isAbandoned, isBrokenOff }: { text: string } & Pick<ReceivedReply, 'isAbandoned' | 'isBrokenOff'>,
  stream: Stream,
  evidence: Evidence,
  judgeEvent: (event: unknown, pointer: string) => void,
): void {
  const messages: EventSourceMessage[] = []
  const parser = createParser({ onEvent: (message) => messages.push(message) })
  parser.feed(text)
  const closedFrames = messages.length
  // The last frame may lack its blank line, because the connection closed right after it.
  parser.feed('\n\n')
  const add = (index: number, expected: string, received: string): void =>
    void judgement.add({ check: 'stream_conformance', evidence, pointer: `/${index}`, expected, received })

  const rules = new StreamRules(stream)
  let index = 0
  let closedCleanly = !isBrokenOff
  for (const [position, message] of messages.entries()) {
    const frame = rules.read(message)
    if (frame.kind === 'nothing') continue
    if (frame.kind === 'sentinel') return
    if (frame.kind === 'error') return add(index, 'an event', 'an error event')
    if (frame.kind === 'event') {
      judgeEvent(frame.event, `/${index++}`)
      if (frame.isLast) return
    } else if (position < closedFrames) add(index++, 'JSON', 'other text')
    else closedCleanly = false
  }
  if (isAbandoned || (rules.mayClose && closedCleanly)) return
  const ending = stream.sentinel ?? stream.terminalTypes?.join(' or ')
  add(index, `a stream that ends with ${ending}`, 'one that was cut short')
}
