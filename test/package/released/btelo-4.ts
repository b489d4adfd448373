import { createTokenVerifier, TokenVerificationError } from 'api-quartet/btelo/oauth'

const verify = createTokenVerifier() // make it once: it holds the keys

export async function userOf(token: string): Promise<string | undefined> {
  try {
    return (await verify(token)).sub
  } catch (error) {
    if (error instanceof TokenVerificationError) return undefined
    throw error // the keys could not be fetched, which says nothing of the token
  }
}
