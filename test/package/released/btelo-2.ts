import Anthropic from '@anthropic-ai/sdk'
import { createSigningFetch } from 'api-quartet/btelo'
import OpenAI from 'openai'

const fetch = createSigningFetch()

export const openai = new OpenAI({ baseURL: 'https://btelo.com/v1', apiKey: 'unused', fetch })
export const anthropic = new Anthropic({ baseURL: 'https://btelo.com', apiKey: 'unused', fetch })
