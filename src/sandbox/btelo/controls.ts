import * as v from 'valibot'
import type { FeedbackThread } from '../../../generated/btelo/stock/schemas.js'
import { UsageError } from '../../errors.js'
import { timestamp } from '../core/clock.js'
import { control, type Declared } from '../core/controls.js'
import { aiControls, type AiControls } from './ai/controls.js'
import { publish } from './announcements.js'
import { buyFromApple, signNotification } from './apple.js'
import { findTier, MAX_AMOUNT, type Plan } from './catalog.js'
import { closeCheckout } from './checkout.js'
import { addMessage, findThread } from './feedback.js'
import { finishLogin } from './login.js'
import { SEED } from './seed.js'
import { newId, type AppleNotificationType, type State, type StoredAnnouncement } from './state.js'
import { FULL_SCOPE, issueAccessToken } from './tokens.js'
import { addUser, findUser, openSession } from './users.js'

export interface NewUser {
  email?: string
  name?: string
  inviteCode?: string
  /** 0 by default. */
  walletCredits?: number
  /** Lets the user's session call the admin operations. */
  isAdmin?: boolean
  /** Makes the user's invite code an affiliate's. */
  isAffiliate?: boolean
}

export interface NewAnnouncement extends Pick<StoredAnnouncement, 'apps' | 'titles' | 'bodies'> {
  /** That of an earlier announcement, to replace it. By default, a new one. */
  id?: string
  /** `all` by default. */
  audience?: 'all' | 'paid'
  /** True by default. */
  enabled?: boolean
  /** The last day on which it is listed, as `YYYY-MM-DD` in UTC. */
  expiresAt?: string
}

export interface AppleOrder {
  bundleId: string
  productId: string
  /** Stands for `appAccountToken`, by which a notification finds its user before any sync. */
  userId?: string
}

export interface SentEmail {
  id: string
  to: string
  subject: string
  html: string
  sentAt: string
}

export type BteloControls = AiControls & {
  /** Gives the app and the user that the sandbox starts with. */
  getSeed: () => typeof SEED
  /** Signs a user up on the free tier. `userToken` and `sessionToken` are options of `createClient`. */
  createUser: (
    user?: NewUser,
  ) => Promise<{ userId: string; email: string; inviteCode: string; userToken: string; sessionToken: string }>
  /** Logs in on the page that `authorizeUser` sent the browser to, by default as the seeded user. */
  completeLogin: (loginUrl: string, userId?: string) => { callbackUrl: string }
  /** Pays on the page that `createCreditCheckout` gave. */
  payCheckout: (checkoutUrl: string) => { walletCredits: number }
  /** Sets the credits in a user's wallet. */
  setWallet: (userId: string, credits: number) => void
  /** Starts a Stripe subscription that renews by itself, or ends any subscription with null. */
  setSubscription: (userId: string, subscription: { tier: string; plan: Plan } | null) => void
  /** Sets the apps that a user has bought. */
  setOwnedApps: (userId: string, apps: string[]) => void
  /** Publishes an announcement, or replaces the one with the given id. */
  publishAnnouncement: (announcement: NewAnnouncement) => { id: string }
  /** Answers a thread as an admin. */
  replyToFeedback: (threadId: string, content: string) => FeedbackThread
  /** Gives the `system_info` of a thread, which only admins see. */
  getFeedbackSystemInfo: (threadId: string) => unknown
  /** Gives the emails that have gone out, in the order in which they were requested. None leaves the sandbox. */
  listSentEmails: () => SentEmail[]
  /** Buys in the App Store. btelo learns of it from `syncAppleTransaction` or from a notification. */
  buyFromApple: (order: AppleOrder) => { transactionId: string }
  /** Gives the body that Apple would send to `deliverAppleNotification`. */
  signAppleNotification: (transactionId: string, type: AppleNotificationType) => Promise<{ signedPayload: string }>
}

const ISSUED_TOKEN_SECONDS = 100 * 365 * 24 * 60 * 60

const text = v.pipe(v.string(), v.trim(), v.nonEmpty())
const flag = v.optional(v.boolean())
const url = v.pipe(v.string(), v.url())
const credits = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_AMOUNT))
const slugs = v.array(v.pipe(text, v.toLowerCase()))
const localized = v.pipe(
  v.objectWithRest({ en: text }, v.string()),
  v.check((texts) => Object.keys(texts).every((tag) => tag === tag.toLowerCase()), 'Locale tags are in lower case.'),
)
const day = v.pipe(
  v.string(),
  v.isoDate(),
  v.check((date) => new Date(date).getUTCDate() === Number(date.slice(-2)), 'The month has no such day.'),
)

const newUser = v.strictObject({
  email: v.optional(v.pipe(text, v.email())),
  name: v.optional(text),
  inviteCode: v.optional(text),
  walletCredits: v.optional(credits),
  isAdmin: flag,
  isAffiliate: flag,
})

const newAnnouncement = v.strictObject({
  id: v.optional(text),
  apps: v.pipe(slugs, v.minLength(1)),
  titles: localized,
  bodies: localized,
  audience: v.optional(v.picklist(['all', 'paid'])),
  enabled: flag,
  expiresAt: v.optional(day),
})

function pageId(pageUrl: string): string {
  const id = /^\/__pages\/\w+\/([^/]+)$/.exec(new URL(pageUrl).pathname)?.[1]
  if (!id)
    throw new UsageError("Give the page's own URL: the Location that authorizeUser redirects to, or a checkout's.")
  return id
}

export function createControls(state: State): Declared<BteloControls> {
  const { users, clock } = state
  return {
    getSeed: control([], () => SEED),
    createUser: control([{ user: v.optional(newUser) }], async (fields) => {
      const user = addUser(state, { ...fields })
      const { id: userId, email, inviteCode } = user
      const grant = { userId, clientId: SEED.app, scope: FULL_SCOPE }
      const userToken = await issueAccessToken(state, grant, ISSUED_TOKEN_SECONDS)
      return { userId, email, inviteCode, userToken, sessionToken: openSession(state, user) }
    }),
    completeLogin: control([{ loginUrl: url }, { userId: v.optional(text) }], (loginUrl, userId) => ({
      callbackUrl: finishLogin(state, pageId(loginUrl), findUser(state, userId ?? SEED.userId)),
    })),
    payCheckout: control([{ checkoutUrl: url }], (checkoutUrl) => {
      const { userId } = closeCheckout(state, pageId(checkoutUrl), 'paid')
      return { walletCredits: findUser(state, userId).walletCredits }
    }),
    setWallet: control([{ userId: text }, { credits }], (userId, walletCredits) => {
      users.update(findUser(state, userId), { walletCredits })
    }),
    setSubscription: control(
      [
        { userId: text },
        { subscription: v.nullable(v.strictObject({ tier: text, plan: v.picklist(['month', 'year']) })) },
      ],
      (userId, terms) => {
        const started = terms && { ...terms, tier: findTier(terms.tier).slug, startedAt: clock.now() }
        users.update(findUser(state, userId), { subscriptions: started ? [{ ...started, source: 'stripe' }] : [] })
      },
    ),
    setOwnedApps: control([{ userId: text }, { apps: slugs }], (userId, ownedApps) => {
      users.update(findUser(state, userId), { ownedApps })
    }),
    ...aiControls(state),
    publishAnnouncement: control([{ announcement: newAnnouncement }], (announcement) => {
      const { id = newId(state), audience = 'all', enabled = true, expiresAt: lastDay, ...content } = announcement
      publish(state, { ...content, id, audience, enabled, lastDay })
      return { id }
    }),
    replyToFeedback: control([{ threadId: text }, { content: text }], (threadId, content) =>
      addMessage(state, findThread(state, threadId), 'admin', content),
    ),
    getFeedbackSystemInfo: control([{ threadId: text }], (threadId) => findThread(state, threadId).systemInfo),
    listSentEmails: control([], () =>
      state.emails
        .where({ status: 'sent' })
        .oldest()
        .map(({ id, to, subject, html, sendAt }) => ({ id, to, subject, html, sentAt: timestamp(sendAt) })),
    ),
    buyFromApple: control(
      [{ order: v.strictObject({ bundleId: text, productId: text, userId: v.optional(text) }) }],
      ({ userId, ...product }) => ({
        transactionId: buyFromApple(state, { ...product, buyerId: userId && findUser(state, userId).id }),
      }),
    ),
    signAppleNotification: control(
      [
        { transactionId: text },
        { type: v.picklist(['SUBSCRIBED', 'ONE_TIME_CHARGE', 'DID_RENEW', 'EXPIRED', 'REFUND']) },
      ],
      async (transactionId, type) => ({
        signedPayload: await signNotification(state, transactionId, type),
      }),
    ),
  }
}
