import { isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml'
import { SpecError } from './project.js'

interface YamlSource {
  value: unknown
  /** The line of the node at this path, or of its nearest ancestor that is written in the file. */
  lineOf(path: readonly (string | number)[]): number
}

export function parseSource(file: string, text: string): YamlSource {
  const lineCounter = new LineCounter()
  const document = parseDocument(text, { lineCounter, prettyErrors: false })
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

  return { value: document.toJS({ maxAliasCount: -1 }), lineOf }
}
