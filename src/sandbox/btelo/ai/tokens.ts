import { isRecord } from '../../../util/json.js'

export const CHARACTERS_PER_TOKEN = 4
const TOKENS_PER_ATTACHMENT = 85

// The parts that hold an image or a file, in the three formats. `base64` is the source of Anthropic's documents.
const ATTACHMENTS: readonly unknown[] = [
  'image',
  'image_url',
  'input_image',
  'input_audio',
  'file',
  'input_file',
  'base64',
]

export function countTokens(text: string): number {
  return Math.ceil(text.length / CHARACTERS_PER_TOKEN)
}

/** Counts what a model reads. An attachment costs the same whatever its size. */
export function countInput(input: unknown): number {
  let attachments = 0
  const text = JSON.stringify(input, (_, value: unknown) => {
    if (!isRecord(value) || !ATTACHMENTS.includes(value.type)) return value
    attachments++
    return null
  })
  return countTokens(text) + attachments * TOKENS_PER_ATTACHMENT
}
