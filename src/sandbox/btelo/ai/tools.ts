import { figures } from '../../../../generated/btelo/contract.js'
import { Refusal } from '../../core/refusal.js'
import { invalid, requireText } from '../errors.js'
import { placeholderText } from '../placeholders/text.js'
import type { Handlers, State } from '../state.js'
import { requireImage } from './image-check.js'
import { MINIMAX_SUCCESS } from './media.js'
import { charge } from './meter.js'
import { TOOL_CREDITS } from './prices.js'

export const MAX_IMAGE_BYTES = figures.analyzedImageMaxMegabytes * 1024 * 1024

export const toolHandlers = (state: State) =>
  ({
    searchWeb(call) {
      const query = requireText('query', call.body.query)
      charge(state, call, { operation: 'searchWeb', credits: TOOL_CREDITS })
      const organic = [1, 2, 3].map((rank) => ({
        title: `Placeholder ${rank} for ${query}`,
        link: `https://example.com/placeholder/${rank}`,
        snippet: placeholderText('search result'),
      }))
      return { organic, ...MINIMAX_SUCCESS }
    },

    analyzeImage(call) {
      requireText('prompt', call.body.prompt)
      checkImageSource(call.body.image)
      charge(state, call, { operation: 'analyzeImage', credits: TOOL_CREDITS })
      return { content: placeholderText('image description'), ...MINIMAX_SUCCESS }
    },
  }) satisfies Partial<Handlers>

function checkImageSource(source: string): void {
  // The sandbox opens neither a URL nor a path.
  if (/^(https?:\/\/|\/)./i.test(source)) return
  const [prefix] = /^data:[^,]{0,255};base64,/i.exec(source) ?? []
  if (!prefix) throw invalid('image must be a URL, an absolute path or a base64 data: URI.')
  const file = Buffer.from(source.slice(prefix.length), 'base64')
  if (file.length > MAX_IMAGE_BYTES) {
    throw new Refusal(413, `The image is larger than ${figures.analyzedImageMaxMegabytes} MB.`)
  }
  requireImage(file, ['JPEG', 'PNG', 'GIF', 'WebP'])
}
