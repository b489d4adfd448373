import { setImmediate } from 'node:timers/promises'
import type { TrafficJudge } from '../traffic-judge.js'
import { readEntry, readHead } from './entry.js'
import { checkHarFile, readHarEntries } from './read-file.js'

const ENTRIES_BETWEEN_PAUSES = 200

/** Hands each entry of the files to the judge of its service, and counts those that have none. */
export async function judgeHarFiles(
  files: readonly string[],
  judges: readonly TrafficJudge[],
  signal: AbortSignal | undefined,
): Promise<{ entries: number; ignored: number }> {
  for (const file of files) await checkHarFile(file)
  const counts = { entries: 0, ignored: 0 }

  for (const file of files) {
    for (const entry of await readHarEntries(file)) {
      // Ctrl-C is noticed only between turns of the event loop.
      if (counts.entries % ENTRIES_BETWEEN_PAUSES === 0) await setImmediate()
      if (signal?.aborted) return counts
      counts.entries++
      if (!(await judgeEntry(entry, file, judges))) counts.ignored++
    }
  }
  return counts
}

async function judgeEntry(entry: unknown, file: string, judges: readonly TrafficJudge[]): Promise<boolean> {
  const head = readHead(entry)
  if (!head) return false
  const url = new URL(head.url)
  const sender = judges.find((judge) => judge.isSignedByVendor(head))
  const host = judges.find((judge) => judge.isOnHost(url))
  if (sender) await sender.observeWebhook((await readEntry(entry, head, file)).request)
  else if (host) await host.observeCall(await readEntry(entry, head, file))
  return (sender ?? host) !== undefined
}
