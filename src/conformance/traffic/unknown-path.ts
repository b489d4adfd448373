import { basePathOf } from '../../contract/service.js'
import type { LoadedApi } from '../judge/api.js'
import { isInVocabulary, isToken } from '../judge/privacy.js'

const SEGMENTS_SHOWN = 8

/** Makes the function that writes a path that the spec lacks, with `*` for each segment that may be data. */
export function createPathWriter({ spec, service }: LoadedApi, baseUrls: readonly string[]): (path: string) => string {
  const known = baseUrls.flatMap((baseUrl) =>
    Object.values(service.contract.operations).map(({ path }) => (basePathOf(baseUrl) + path).split('/').slice(1)),
  )
  return (path) => {
    let alike = known
    const segments = path.split('/').slice(1, SEGMENTS_SHOWN + 1)
    const written = segments.map((segment, depth) => {
      const siblings = alike.flatMap((each) => each[depth] ?? [])
      const isLiteral = siblings.includes(segment)
      alike = alike.filter((each) => (isLiteral ? each[depth] === segment : each[depth]?.startsWith('{')))
      if (isLiteral || segment === '') return segment
      if (alike.length > 0 || !isToken(segment)) return '*'
      // Beside the API's other resources it is a new one. At a site's root, or further down, it could be a user's name.
      return (depth > 0 && siblings.length > 0) || isInVocabulary(spec.document, segment) ? segment : '*'
    })
    return `/${written.join('/')}`
  }
}
