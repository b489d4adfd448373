import { createClient } from 'api-quartet/btelo'

const btelo = createClient({ integrationId: 'trailnotes', secret: process.env.SECRET, userToken: process.env.TOKEN })

await btelo.getSubscription() // the token's user
await btelo.getSubscription({ user_id: '7c1e4b9a02d84f6fa3b5c8d17e60f942' }) // signed
await btelo.listTiers({}, { auth: 'hmac' })
