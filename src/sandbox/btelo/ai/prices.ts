import { figures } from '../../../../generated/btelo/contract.js'
import type {
  ChatPrice,
  ImagePrice,
  MusicPrice,
  SpeechPrice,
  VideoPrice,
} from '../../../../generated/btelo/stock/schemas.js'
import { invalid } from '../errors.js'
import type { State } from '../state.js'

// btelo publishes its prices only on the live host, so these are the sandbox's own.

// The fields are listed by name, so that a field added to the spec later needs no price here.
type Rows<Price, Field extends keyof Price> = Required<Pick<Price, Field>>[]

interface PriceList {
  chat: Rows<ChatPrice, 'model' | 'input_per_1k' | 'output_per_1k' | 'cache_read_per_1k' | 'cache_write_per_1k'>
  image: Rows<ImagePrice, 'model' | 'size' | 'quality' | 'credits'>
  tts: Rows<SpeechPrice, 'model' | 'credits_per_1k_chars'>
  video: Rows<VideoPrice, 'model' | 'resolution' | 'duration' | 'credits'>
  music: Rows<MusicPrice, 'model' | 'credits'>
}

export const DEFAULT_CHAT_MODEL = 'MiniMax-M2.7'
export const DEFAULT_IMAGE_MODEL = 'gpt-image-1'
export const IMAGE_SIZES = { square: '1024x1024', landscape: '1536x1024', portrait: '1024x1536' }
export const TOOL_CREDITS = 1

const SQUARE_IMAGE_CREDITS = { low: 4, medium: 16, high: 64 }

const CLIPS = [
  { resolution: '768P', duration: 6, credits: 60 },
  { resolution: '768P', duration: 10, credits: 100 },
  { resolution: '1080P', duration: 6, credits: 120 },
]

const PRICES: PriceList = {
  chat: [
    { model: DEFAULT_CHAT_MODEL, input_per_1k: 0.5, output_per_1k: 2, cache_read_per_1k: 0.1, cache_write_per_1k: 0.6 },
  ],
  image: Object.values(IMAGE_SIZES).flatMap((size) =>
    Object.entries(SQUARE_IMAGE_CREDITS).map(([quality, credits]) => ({
      model: DEFAULT_IMAGE_MODEL,
      size,
      quality,
      credits: size === IMAGE_SIZES.square ? credits : credits * 1.5,
    })),
  ),
  tts: [
    { model: 'tts-1', credits_per_1k_chars: 3 },
    { model: 'tts-1-hd', credits_per_1k_chars: 6 },
  ],
  video: [
    { model: 'MiniMax-Hailuo-02', resolution: '512P', duration: 6, credits: 30 },
    { model: 'MiniMax-Hailuo-02', resolution: '512P', duration: 10, credits: 50 },
    ...['MiniMax-Hailuo-02', 'MiniMax-Hailuo-2.3', 'MiniMax-Hailuo-2.3-Fast'].flatMap((model) =>
      CLIPS.map((clip) => ({ model, ...clip })),
    ),
  ],
  music: [
    ...['music-2.6', 'music-2.5+', 'music-2.5', 'music-2.0'].map((model) => ({ model, credits: 30 })),
    { model: figures.lyricsModel, credits: 2 },
  ],
}

export const MODELS = [...new Set(Object.values({ ...PRICES }).flatMap((rows) => rows.map(({ model }) => model)))]

export function hasModel({ addedModels }: State, model: string): boolean {
  return MODELS.includes(model) || addedModels.get(model) !== undefined
}

export function enabledPrices<Kind extends keyof PriceList>(state: State, kind: Kind): PriceList[Kind][number][] {
  const builtIn: PriceList[Kind][number][] = PRICES[kind]
  const added = [...state.addedModels].flatMap(({ id, like, inputPer1k, outputPer1k }) => {
    const rates = {
      ...(inputPer1k !== null && { input_per_1k: inputPer1k }),
      ...(outputPer1k !== null && { output_per_1k: outputPer1k }),
    }
    return builtIn.filter(({ model }) => model === like).map((row) => ({ ...row, model: id, ...rates }))
  })
  return [...builtIn, ...added].filter(({ model }) => !state.disabledModels.get(model))
}

export function findPrice<Kind extends keyof PriceList, Row extends PriceList[Kind][number]>(
  state: State,
  kind: Kind,
  wanted: Partial<Row>,
): PriceList[Kind][number] {
  const fields = Object.keys(wanted) as (keyof Row & string)[]
  const price = enabledPrices(state, kind).find((row) => fields.every((field) => (row as Row)[field] === wanted[field]))
  if (!price) throw invalid(`No ${kind} row of /api/ai/pricing has this ${fields.join(', ')}.`)
  return price
}
