import { Blob } from 'node:buffer'
import { figures } from '../../../../generated/btelo/contract.js'
import { SECOND } from '../../core/clock.js'
import { invalid, requireText } from '../errors.js'
import { AUDIO_SECONDS, audioMediaType, placeholderAudio, SAMPLE_RATE } from '../placeholders/audio.js'
import { placeholderIconPack } from '../placeholders/icon-pack.js'
import { isImageFormat, MAX_SIDE, parseSize, placeholderImage, type Size } from '../placeholders/image.js'
import { placeholderText } from '../placeholders/text.js'
import { type Handlers, newId, type State } from '../state.js'
import { unixSeconds } from '../time.js'
import { imageUrl, videoUrl } from './downloads.js'
import { requireImage } from './image-check.js'
import { charge } from './meter.js'
import { DEFAULT_IMAGE_MODEL, findPrice, IMAGE_SIZES } from './prices.js'

/** How MiniMax marks a success inside a reply. */
export const MINIMAX_SUCCESS = { base_resp: { status_code: 0, status_msg: 'success' } }

const SONG_FORMATS = ['mp3', 'wav', 'pcm'] as const

export const mediaHandlers = (state: State) =>
  ({
    createImage(call) {
      const { prompt, n, response_format: delivery, ...settings } = call.body
      requireText('prompt', prompt)
      const size = parseSize(unlessAuto(settings.size) ?? IMAGE_SIZES.square)
      if (!size) throw invalid(`size must be auto, or a width and a height of up to ${MAX_SIDE}, as in 800x600.`)
      const format = settings.output_format ?? 'png'
      if (!isImageFormat(format)) throw invalid('output_format must be png, jpeg or webp.')
      const { model, credits } = findPrice(state, 'image', {
        model: settings.model ?? DEFAULT_IMAGE_MODEL,
        size: pricedSize(size),
        quality: unlessAuto(settings.quality) ?? 'medium',
      })

      const count = n ?? 1
      charge(state, call, { operation: 'createImage', model, credits: credits * count })
      const file =
        delivery === 'url'
          ? { url: imageUrl(state, size, format) }
          : { b64_json: placeholderImage(format, size).toString('base64') }
      const image = { ...file, revised_prompt: placeholderText('image') }
      return { created: unixSeconds(state.clock.now()), data: Array.from({ length: count }, () => image) }
    },

    async createIconPack(call) {
      requireImage(Buffer.from(await call.body.image.arrayBuffer()), ['PNG', 'JPEG'])
      const isFree = call.params['Btelo-Product'] === figures.iconPackFreeProduct
      charge(state, call, { operation: 'createIconPack', credits: isFree ? 0 : figures.iconPackCredits })
      return new Blob([await placeholderIconPack()])
    },

    createSpeech(call) {
      const { model, input, response_format: format } = call.body
      const characters = [...requireText('input', input)].length
      const rate = findPrice(state, 'tts', { model }).credits_per_1k_chars
      const credits = (characters * rate) / figures.speechCharactersPerPriceUnit
      charge(state, call, { operation: 'createSpeech', model, credits })
      return new Blob([placeholderAudio(format)], { type: audioMediaType(format) })
    },

    generateVideo(call) {
      const { model, prompt, resolution, duration } = call.body
      requireText('prompt', prompt)
      const { credits, ...clip } = findPrice(state, 'video', { model, resolution, duration })
      charge(state, call, { operation: 'generateVideo', model, credits })
      return { download_url: videoUrl(state), task_id: newId(state), file_id: newId(state), ...clip }
    },

    generateMusic(call) {
      const { model, audio_setting: setting } = call.body
      const format = SONG_FORMATS.find((each) => each === (setting?.format ?? 'mp3'))
      if (!format) throw invalid(`The audio format must be one of ${SONG_FORMATS.join(', ')}.`)
      charge(state, call, { operation: 'generateMusic', ...findPrice(state, 'music', { model }) })
      return {
        data: { audio: placeholderAudio(format).toString('hex'), status: 2 },
        extra_info: { music_duration: AUDIO_SECONDS * SECOND, music_sample_rate: SAMPLE_RATE },
        trace_id: `placeholder-${newId(state)}`,
        ...MINIMAX_SUCCESS,
      }
    },

    generateLyrics(call) {
      charge(state, call, { operation: 'generateLyrics', ...findPrice(state, 'music', { model: figures.lyricsModel }) })
      return {
        song_title: call.body.title || 'Placeholder',
        style_tags: 'placeholder',
        lyrics: `[Verse]\n${placeholderText('song')}`,
        ...MINIMAX_SUCCESS,
      }
    },
  }) satisfies Partial<Handlers>

function unlessAuto(setting: string | null | undefined): string | null | undefined {
  return setting === 'auto' ? undefined : setting
}

/** btelo resizes images, so any size is accepted. It costs as much as the model's size with the same orientation. */
function pricedSize({ width, height }: Size): string {
  if (width === height) return IMAGE_SIZES.square
  return width > height ? IMAGE_SIZES.landscape : IMAGE_SIZES.portrait
}
