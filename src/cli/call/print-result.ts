import { mkdtemp, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { WithResponse } from '../../client/results.js'

/** Writes JSON as JSON, a stream as a line of JSON for each event, and text or bytes as they are. */
export async function printResult({ data, response }: WithResponse<unknown>): Promise<void> {
  if (data instanceof Blob) return printBytes(new Uint8Array(await data.arrayBuffer()))
  if (typeof data === 'object' && data !== null && Symbol.asyncIterator in data) {
    for await (const event of data as AsyncIterable<unknown>) console.log(JSON.stringify(event))
  } else if (typeof data === 'string' && response.headers.get('content-type')?.startsWith('text/')) {
    process.stdout.write(data)
  } else {
    const location = response.headers.get('location')
    printJson(data ?? (location === null ? null : { location }))
  }
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2))
}

// Bytes would garble a terminal, but the reply may have cost money, so there it is saved to a file.
async function printBytes(bytes: Uint8Array): Promise<void> {
  if (!process.stdout.isTTY) return void process.stdout.write(bytes)
  const file = join(await mkdtemp(join(tmpdir(), 'api-quartet-')), 'reply')
  await writeFile(file, bytes)
  console.error(`The reply is not text, so it is in ${file}. Next time, end the command with > FILE.`)
}
