// Compiled, never run.

import Anthropic from '@anthropic-ai/sdk'
import { createClient, createSigningFetch } from 'api-quartet/btelo'
import { createOAuthClient, createTokenVerifier } from 'api-quartet/btelo/oauth'
import { startSandbox } from 'api-quartet/sandbox'
import OpenAI from 'openai'
import { expectTypeOf } from 'vitest'

const sandbox = await startSandbox('mintbot')
const signingFetch = createSigningFetch({ fetch: sandbox.fetch })

createClient({ fetch })
createClient({ fetch: sandbox.fetch })
createClient({ fetch: signingFetch })
createSigningFetch({ fetch })
createOAuthClient({ redirectUri: '', fetch: sandbox.fetch })
new OpenAI({ fetch: signingFetch })
new OpenAI({ fetch: sandbox.fetch })
new Anthropic({ fetch: signingFetch })
new Anthropic({ fetch: sandbox.fetch })

const claims = await createTokenVerifier({ fetch })('')
expectTypeOf(claims.sub).toBeString()
expectTypeOf(claims.email).toBeUnknown()
