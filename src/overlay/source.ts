import { isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml'
import { UsageError } from '../errors.js'

/** A mistake in a spec or an overlay. Each line of its message gives a file, a line and the cause. */
export class SpecError extends UsageError {}

// Enough for any file that a person writes, and too few for one that is built to fill the memory.
const MOST_ALIASES = 10_000

export interface YamlSource {
  value: unknown
  /** The line of the node at this path, or of its nearest ancestor that is written in the file. */
  lineOf(path: readonly (string | number)[]): number
}

export function parseSource(file: string, text: string): YamlSource {
  const lineCounter = new LineCounter()
  // The parser does not take a lone carriage return for the end of a line.
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), {
    lineCounter,
    prettyErrors: false,
    merge: true,
    logLevel: 'error',
  })
  const [error] = document.errors
  if (error) throw new SpecError(`${file}:${lineCounter.linePos(error.pos[0]).line}: ${error.message}`)

  function lineOf(path: readonly (string | number)[]): number {
    if (path.length === 0) return 1
    const parent = document.getIn(path.slice(0, -1), true)
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === String(path.at(-1)))?.key
      : document.getIn(path, true)
    return isNode(node) && node.range ? lineCounter.linePos(node.range[0]).line : lineOf(path.slice(0, -1))
  }

  try {
    // The copy through JSON separates what aliases share, and refuses an alias that holds itself.
    return { value: JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: MOST_ALIASES }) ?? null)), lineOf }
  } catch (cause) {
    throw new SpecError(`${file}:1: Its aliases cannot be resolved. ${(cause as Error).message.split('\n')[0]}`)
  }
}
