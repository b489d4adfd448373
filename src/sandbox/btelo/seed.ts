import { figures } from '../../../generated/btelo/contract.js'
import { publish } from './announcements.js'
import { buyFromApple } from './apple.js'
import { PRO } from './catalog.js'
import { post } from './email.js'
import { addMessage } from './feedback.js'
import { register } from './integrations.js'
import { storeMeta } from './meta.js'
import { SEEDED_USER_TOKEN } from './signing-key.js'
import { newId, type State } from './state.js'
import { FULL_SCOPE } from './tokens.js'
import { addUser } from './users.js'

// The ids and names here are those of the spec's request examples, so that the examples work as they stand.

export const SEED = {
  app: 'trailnotes',
  userId: '7c1e4b9a02d84f6fa3b5c8d17e60f942',
  email: 'user@example.com',
  redirectUri: 'https://app.example.com/oauth/return',
}

export const CREDENTIALS = {
  integrationId: SEED.app,
  secret: `${figures.secretPrefix}5a4db0c5000000000000000000000000`,
  userToken: SEEDED_USER_TOKEN,
  sessionToken: 'btelo_sandbox_session_000000000000000000',
  product: SEED.app,
}

const { app, userId, email, redirectUri } = SEED

export function seed(state: State): void {
  seedAccounts(state)
  seedLogins(state)
  seedStore(state)
  seedContent(state)
}

function seedAccounts(state: State): void {
  register(state, { id: app, name: 'Trailnotes', redirectUris: [redirectUri], isAdmin: true }, CREDENTIALS.secret)
  register(state, { id: figures.iconPackFreeProduct, name: "btelo's own product", redirectUris: [], isAdmin: false })
  addUser(state, {
    id: userId,
    email,
    name: 'Sandbox Admin',
    inviteCode: 'sandbox-admin',
    isAdmin: true,
    ownedApps: [app],
    subscriptions: [{ tier: PRO.slug, plan: 'month', source: 'stripe', startedAt: state.clock.now() }],
    walletCredits: 1_000_000,
  })
  addUser(state, { email: 'inviter@example.com', name: 'Sandbox Inviter', inviteCode: 'ridge-runner' })
}

function seedLogins({ sessions, accessTokens, codes }: State): void {
  const grant = { userId, clientId: app, scope: FULL_SCOPE, expiresAt: Infinity }
  const codeChallenge = 'sbgtjSWgXCzye95fp63KwKcTxuhNq7-FGfeaygrCcls'
  sessions.insert({ id: CREDENTIALS.sessionToken, userId })
  accessTokens.insert({ id: CREDENTIALS.userToken, ...grant })
  codes.insert({ id: '5d0c83f1a97b4e26', ...grant, redirectUri, clientState: undefined, codeChallenge })
}

function seedStore(state: State): void {
  const bundleId = 'com.example.trailnotes'
  const productId = `${bundleId}.pro.monthly`
  state.apps.insert({ id: app, name: 'Trailnotes', bundleId, disabled: false })
  state.products.insert({
    id: newId(state),
    appId: app,
    platform: 'apple',
    storeProductId: productId,
    goods: { kind: 'subscription', tier: PRO.slug, plan: 'month' },
    cents: PRO.cents.month,
  })
  buyFromApple(state, { bundleId, productId, buyerId: undefined })
}

function seedContent(state: State): void {
  storeMeta(state, userId, 'map.layers', '{"contours":true,"units":"metric"}')
  post(state, {
    id: '4be1907c6a3d42f8',
    integrationId: app,
    userId,
    to: email,
    subject: 'Your spring routes',
    html: '<p>Three new trails opened near you.</p>',
    sendAt: Date.UTC(2100, 0),
  })
  publish(state, {
    id: 'welcome',
    apps: [app],
    audience: 'all',
    titles: { en: 'Welcome' },
    bodies: { en: 'This notice comes from the sandbox.' },
    enabled: true,
    lastDay: undefined,
  })
  const author = { product: app, userId: 'member-4471', userName: null, systemInfo: null }
  const thread = state.threads.insert({ id: 'c58f21e7d90a4b63', ...author, messages: [], createdAt: state.clock.now() })
  addMessage(state, thread, 'user', 'The elevation chart stops at ten kilometres.')
}
