import { once } from 'node:events'
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'

// PDF.js runs in a thread of its own. It adds globals (navigator, DOMMatrix, polyfills) that must not reach the user's
// process, and it can spend seconds on a damaged file, during which the sandbox has to keep answering.
const READER = `
  const { parentPort, workerData } = require('node:worker_threads')

  async function count(unpdf, bytes) {
    const pdf = await unpdf.getDocumentProxy(bytes, { verbosity: 0 })
    try {
      await pdf.getPage(pdf.numPages)
      return pdf.numPages
    } finally {
      await pdf.loadingTask.destroy()
    }
  }

  const loading = import(workerData).then(async (unpdf) => {
    await unpdf.getResolvedPDFJS()
    // On a damaged file, PDF.js also rejects promises that it has stopped waiting for.
    process.on('unhandledRejection', () => {})
    return unpdf
  })

  // Before PDF.js has loaded, because Deno can drop a message that nothing listens for yet.
  parentPort.on('message', async (bytes) => {
    parentPort.postMessage(await count(await loading, bytes).catch(() => undefined))
  })`

const LONGEST_READ_MS = 20_000

let reader: Worker | undefined
let turn: Promise<unknown> = Promise.resolve()

/** Returns undefined for anything but a PDF that opens without a password and has a page. */
export function countPages(bytes: Uint8Array): Promise<number | undefined> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  // Without this check, PDF.js would search the whole of a file that is no PDF, or try to repair a truncated one.
  if (!file.subarray(0, 1024).includes('%PDF-') || !file.includes('%%EOF')) return Promise.resolve(undefined)
  const count = turn.then(() => askReader(bytes))
  turn = count.catch(() => undefined)
  return count
}

async function askReader(bytes: Uint8Array): Promise<number | undefined> {
  const worker = (reader ??= startReader())
  const signal = AbortSignal.timeout(LONGEST_READ_MS)
  try {
    worker.postMessage(bytes)
    const [pages] = (await once(worker, 'message', { signal })) as [number | undefined]
    return pages
  } catch (error) {
    reader = undefined
    await worker.terminate()
    if (signal.aborted) return undefined
    throw error
  } finally {
    // An idle reader keeps no process alive.
    worker.unref()
  }
}

function startReader(): Worker {
  const unpdf = pathToFileURL(createRequire(import.meta.url).resolve('unpdf')).href
  return new Worker(READER, { eval: true, workerData: unpdf, execArgv: [] })
}
