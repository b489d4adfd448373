import { type Page, pageUrl } from '../../core/pages.js'
import { Refusal } from '../../core/refusal.js'
import { Reply } from '../../core/reply.js'
import { type ImageFormat, isImageFormat, parseSize, placeholderImage, type Size } from '../placeholders/image.js'
import { PLACEHOLDER_VIDEO } from '../placeholders/video.js'
import type { State } from '../state.js'

const VIDEO_NAME = 'placeholder.mp4'

export const videoUrl = ({ origin }: State): string => pageUrl(origin, 'download', VIDEO_NAME)

export const imageUrl = ({ origin }: State, { width, height }: Size, format: ImageFormat): string =>
  pageUrl(origin, 'download', `placeholder-${width}x${height}.${format}`)

/** Serves the files that replies link to. A file's content follows from its name, so nothing is stored. */
export const downloadPage: Page = {
  get(name) {
    if (name === VIDEO_NAME) return new Reply(PLACEHOLDER_VIDEO, { headers: { 'content-type': 'video/mp4' } })
    const [, dimensions = '', format = ''] = /^placeholder-(\w+)\.(\w+)$/.exec(name) ?? []
    const size = parseSize(dimensions)
    if (!size || !isImageFormat(format)) throw new Refusal(404, 'There is no such file.')
    return new Reply(placeholderImage(format, size), { headers: { 'content-type': `image/${format}` } })
  },
}
