import Anthropic from '@anthropic-ai/sdk'
import OpenAI from 'openai'
import { createSigningFetch } from '../../../src/services/btelo/index.js'
import { setUp } from './support.js'

export const model = 'MiniMax-M2.7'
export const messages = [{ role: 'user' as const, content: 'What is a cairn?' }]

/** The official packages, on a sandbox whose every reply is judged. */
export async function setUpSdks(auth = 'the user token') {
  const context = await setUp()
  const { baseUrl, userToken, product } = context.clientOptions
  const fetch =
    auth === 'a signature'
      ? createSigningFetch({ baseUrl, ...context.sandbox.credentials, fetch: context.fetch })
      : context.fetch
  const common = { fetch, maxRetries: 0, defaultHeaders: { 'Btelo-Product': product } }
  return {
    ...context,
    openai: new OpenAI({ ...common, baseURL: `${baseUrl}/v1`, apiKey: userToken }),
    anthropic: new Anthropic({ ...common, baseURL: baseUrl, apiKey: null, authToken: userToken }),
  }
}
