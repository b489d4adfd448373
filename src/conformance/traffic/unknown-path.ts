import { basePathOf } from '../../contract/service.js'
import type { LoadedApi } from '../judge/api.js'
import { isInVocabulary, isToken } from '../judge/privacy.js'

const SEGMENTS_SHOWN = 8

/** Makes a path that the spec lacks safe to print, by putting `*` for each segment that may be personal data. */
export function createPathMasker({ spec, service }: LoadedApi, baseUrls: readonly string[]): (path: string) => string {
  const known = baseUrls.flatMap((baseUrl) =>
    Object.values(service.contract.operations).map(({ path }) => (basePathOf(baseUrl) + path).split('/').slice(1)),
  )
  return (path) => {
    let matching = known
    const segments = path.split('/').slice(1, SEGMENTS_SHOWN + 1)
    const masked = segments.map((segment, depth) => {
      const siblings = matching.flatMap((each) => each[depth] ?? [])
      const isLiteral = siblings.includes(segment)
      matching = matching.filter((each) => (isLiteral ? each[depth] === segment : each[depth]?.startsWith('{')))
      if (isLiteral || segment === '') return segment
      if (matching.length > 0 || !isToken(segment)) return '*'
      // Where the spec has other fixed segments, this is taken for a new resource. Elsewhere it could be a user's name,
      // so it is shown only if the spec uses that word.
      return (depth > 0 && siblings.length > 0) || isInVocabulary(spec.document, segment) ? segment : '*'
    })
    return `/${masked.join('/')}`
  }
}
